// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// One term of a polynomial, as its point moves along the frame: loaded with the coefficient, then
// multiplied by STEP on every clock.

`default_nettype none

module memory_36_32_chien_cell #(
  parameter M = 8,
  parameter [M-1:0] STEP = 8'h02
) (
  input  wire         clk,
  input  wire         load,
  input  wire [M-1:0] coefficient,
  output reg  [M-1:0] term
);

  wire [M-1:0] stepped;

  memory_36_32_gf_scale #(.M(M), .FACTOR(STEP)) scale (.x(term), .scaled(stepped));

  always @(posedge clk) begin
    term <= load ? coefficient : stepped;
  end

endmodule

`default_nettype wire
