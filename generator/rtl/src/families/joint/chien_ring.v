// Chien search registers for WAYS time-multiplexed polynomials of SYMBOLS terms each. The polynomials
// rotate through a ring, one per clock, and each term is multiplied by its STEP once per revolution.

module {{ core }}_chien_ring #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter SYMBOLS = 1,
  parameter WAYS = 2,
  parameter [SYMBOLS*M-1:0] STEP = 2
) (
  input  wire clk,
  input  wire load,
  input  wire [WAYS*SYMBOLS*M-1:0] coefficient,
  output wire [SYMBOLS*M-1:0] term
);

  generate
    if (WAYS < 2) begin : g_check_ways WAYS_must_be_2_or_more error (); end
  endgenerate

  reg  [WAYS*SYMBOLS*M-1:0] ring_q;
  wire [SYMBOLS*M-1:0] stepped;

  {{ core }}_gf_scale #(.M(M), .POLY(POLY), .SYMBOLS(SYMBOLS), .FACTOR(STEP)) scale (.x(term), .scaled(stepped));

  always @(posedge clk) begin
    ring_q <= load ? coefficient : {stepped, ring_q[WAYS*SYMBOLS*M-1:SYMBOLS*M]};
  end

  assign term = ring_q[SYMBOLS*M-1:0];

endmodule
