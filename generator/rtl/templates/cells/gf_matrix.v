{%- import "parts.v" as parts -%}
// The first half of a multiplier in GF(2^M): the matrix over GF(2) that multiplies by a.
//
// Column j is a * alpha^j, and row i is matrix[i*M +: M]. Most entries are copies of one another,
// so a register that holds the matrix is far smaller than M * M bits. Multipliers that have an
// operand in common share it.

{{ parts::strict() }}

module {{ c.name }}_gf_matrix #(
  parameter M = {{ c.m }},
  parameter [M-1:0] POLY = {{ c.reduction() }}  // alpha^M
) (
  input  wire [M-1:0]   a,
  output wire [M*M-1:0] matrix
);

  {{ parts::matrix_function() }}

  assign matrix = matrix_of(a);

endmodule
