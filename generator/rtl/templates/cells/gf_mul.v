{%- import "parts.v" as parts -%}
// The second half of a multiplier in GF(2^M): b times the operand whose matrix is given.
// Combinational. Each bit is one row of ANDs and one XOR tree, with no reduction behind it.

{{ parts::strict() }}

module {{ c.name }}_gf_mul #(
  parameter M = {{ c.m }}
) (
  input  wire [M*M-1:0] matrix,  // from {{ c.name }}_gf_matrix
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
