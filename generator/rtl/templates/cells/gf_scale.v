{%- import "parts.v" as parts -%}
// Multiplies by a constant. Combinational: synthesis leaves only the XORs of the constant's matrix.

{{ parts::strict() }}

module {{ c.name }}_gf_scale #(
  parameter M = {{ c.m }},
  parameter [M-1:0] POLY = {{ c.reduction() }},  // alpha^M
  parameter [M-1:0] FACTOR = {{ c.symbol(2) }}
) (
  input  wire [M-1:0] x,
  output wire [M-1:0] scaled
);

  {{ parts::matrix_function() }}

  localparam [M*M-1:0] MATRIX = matrix_of(FACTOR);

  {{ c.name }}_gf_mul #(.M(M)) multiply (.matrix(MATRIX), .b(x), .product(scaled));

endmodule
