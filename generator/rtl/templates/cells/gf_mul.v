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

  genvar i;
  generate
    for (i = 0; i < M; i = i + 1) begin : g_row
      assign product[i] = ^(matrix[i*M +: M] & b);
    end
  endgenerate

endmodule
