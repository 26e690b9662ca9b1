// Syndrome accumulators for WAYS time-multiplexed words, SYMBOLS each: sum = sum * STEP + term. The sums
// rotate through a ring, and are back in word order after every WAYS enabled clocks. `first` starts a new
// sum.

module {{ core }}_syndrome_ring #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter SYMBOLS = 1,
  parameter WAYS = 2,
  parameter [SYMBOLS*M-1:0] STEP = 2
) (
  input  wire clk,
  input  wire enable,
  input  wire first,
  input  wire [SYMBOLS*M-1:0] term,
  output reg  [WAYS*SYMBOLS*M-1:0] sum
);

  generate
    if (WAYS < 2) begin : g_check_ways WAYS_must_be_2_or_more error (); end
  endgenerate

  wire [SYMBOLS*M-1:0] carried;

  {{ core }}_gf_scale #(.M(M), .POLY(POLY), .SYMBOLS(SYMBOLS), .FACTOR(STEP)) scale (.x(sum[SYMBOLS*M-1:0]), .scaled(carried));

  always @(posedge clk) begin
    if (enable) sum <= {term ^ (first ? {(SYMBOLS*M){1'b0}} : carried), sum[WAYS*SYMBOLS*M-1:SYMBOLS*M]};
  end

endmodule
