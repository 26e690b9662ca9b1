// SYMBOLS terms of polynomials, as their point moves along the frame. Each is loaded with its
// coefficient, and then multiplied by its STEP on every enabled clock.

module {{ core }}_chien_cell #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter SYMBOLS = 1,
  parameter [SYMBOLS*M-1:0] STEP = 2
) (
  input  wire                 clk,
  input  wire                 enable,
  input  wire                 load,
  input  wire [SYMBOLS*M-1:0] coefficient,
  output reg  [SYMBOLS*M-1:0] term
);

  wire [SYMBOLS*M-1:0] stepped;

  {{ core }}_gf_scale #(.M(M), .POLY(POLY), .SYMBOLS(SYMBOLS), .FACTOR(STEP)) scale (.x(term), .scaled(stepped));

  // Gates and not `?:`, from which synthesis would make a second, slower enable for a STEP of 1.
  wire [SYMBOLS*M-1:0] loaded = {SYMBOLS{ {M{load}} }};

  always @(posedge clk) begin
    if (enable) term <= (coefficient & loaded) | (stepped & ~loaded);
  end

endmodule
