{%- import "parts.v" as parts -%}
// One term of a polynomial, as its point moves along the frame: loaded with the coefficient, then
// multiplied by STEP on every clock.

{{ parts::strict() }}

module {{ c.name }}_chien_cell #(
  parameter M = {{ c.m }},
  parameter [M-1:0] STEP = {{ c.symbol(2) }}
) (
  input  wire         clk,
  input  wire         load,
  input  wire [M-1:0] coefficient,
  output reg  [M-1:0] term
);

  wire [M-1:0] stepped;

  {{ c.name }}_gf_scale #(.M(M), .FACTOR(STEP)) scale (.x(term), .scaled(stepped));

  always @(posedge clk) begin
    term <= load ? coefficient : stepped;
  end

endmodule
