// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// The second half of a multiplier in GF(2^M): b times the operand whose matrix is given.
// Combinational. Each bit is one row of ANDs and one XOR tree, with no reduction behind it.

`default_nettype none

module dvb_x8_gf_mul #(
  parameter M = 8
) (
  input  wire [M*M-1:0] matrix,  // from dvb_x8_gf_matrix
  input  wire [M-1:0]   b,
  output wire [M-1:0]   product
);

  function [M-1:0] row_sums(input [M*M-1:0] rows, input [M-1:0] operand);
    integer product_bit;
    for (product_bit = 0; product_bit < M; product_bit = product_bit + 1)
      row_sums[product_bit] = ^(rows[product_bit*M +: M] & operand);
  endfunction

  assign product = row_sums(matrix, b);

endmodule

`default_nettype wire
