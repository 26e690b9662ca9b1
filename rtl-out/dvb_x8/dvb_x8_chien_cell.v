// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// One term of a polynomial, as its point moves along the frame: loaded with the coefficient, then
// multiplied by STEP on every clock.

`default_nettype none

module dvb_x8_chien_cell #(
  parameter M = 8,
  parameter [M-1:0] STEP = 8'h02
) (
  input  wire         clk,
  input  wire         load,
  input  wire [M-1:0] coefficient,
  output reg  [M-1:0] term
);

  wire [M-1:0] stepped;

  dvb_x8_gf_scale #(.M(M), .FACTOR(STEP)) scale (.x(term), .scaled(stepped));

  always @(posedge clk) begin
    term <= load ? coefficient : stepped;
  end

endmodule

`default_nettype wire
