// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// One step of Horner's rule, with a general multiplier: sum = operand * point + coefficient.
//
// The point and the operand are registered, so they come one clock before the coefficient. `sum` is valid
// with the coefficient. The operand is `start_value` with `start`, and otherwise the previous sum.

module dvb_x8_horner_cell #(
  parameter M = 8,
  parameter POLY = 'h11d
) (
  input  wire         clk,
  input  wire         start,
  input  wire [M-1:0] start_value,
  input  wire [M-1:0] point,
  input  wire [M-1:0] coefficient,
  output wire [M-1:0] sum
);

  reg  [M*M-1:0] matrix_q;
  reg  [M-1:0]   operand_q;
  wire [M*M-1:0] matrix_d;
  wire [M-1:0]   product;

  dvb_x8_gf_matrix #(.M(M), .POLY(POLY)) expand (.a(point), .matrix(matrix_d));
  dvb_x8_gf_mul #(.M(M)) multiply (.matrix(matrix_q), .b(operand_q), .product(product));

  assign sum = product ^ coefficient;

  always @(posedge clk) begin
    matrix_q  <= matrix_d;
    operand_q <= start ? start_value : sum;
  end

endmodule

`default_nettype wire
