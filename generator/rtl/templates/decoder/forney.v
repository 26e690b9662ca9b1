{%- import "parts.v" as parts -%}
{%- let inverting = c.plan.decoder.inverse.latency -%}
{%- let groups = c.plan.decoder.columns.groups.clone() -%}
{%- if divided -%}
// The error values. The solver has made Forney's division, so an error is the numerator at a root.
{%- else -%}
// Forney's formula: at a root the error is numerator / denominator, and elsewhere it is zero.
{%- endif %}
// The roots come a clock after their numerators, and the errors {{ forney.latency }} after.

{{ parts::strict() }}

module {{ c.name }}_forney #(
  parameter M = {{ c.m }},
{%- if groups > 1 %}
  parameter COLUMNS = {{ c.lanes }},
  parameter GROUPS = {{ groups }},  // lanes in a row that share a column's root and its denominator
  parameter LANES = COLUMNS * GROUPS
{%- else %}
  parameter LANES = {{ c.lanes }}
{%- endif %}
) (
  input  wire clk,
  input  wire [LANES*M-1:0] numerators,
{%- if !divided %}
  input  wire [{% if groups > 1 %}COLUMNS{% else %}LANES{% endif %}*M-1:0] denominators,
{%- endif %}
  input  wire [{% if groups > 1 %}COLUMNS{% else %}LANES{% endif %}-1:0] roots,
  output wire [LANES*M-1:0] errors
);

{% if groups > 1 %}  wire [COLUMNS*M-1:0] reciprocals;

{% endif %}  genvar i;
  generate
{%- if groups > 1 %}
    for (i = 0; i < COLUMNS; i = i + 1) begin : g_column
      {{ c.name }}_gf_inverse invert (.clk(clk), .x(denominators[i*M +: M]), .inverse(reciprocals[i*M +: M]));
    end
{%- endif %}
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      {%- filter indent(4) %}
  {{ parts::delayed(c, "numerator", "M", 1, "numerators[i*M +: M]") }}
{%- if divided %}
  {{ parts::delayed(c, "error", "M", forney.padding, "roots[i] ? numerator : {M{1'b0}}") }}
{%- else %}
  {{ parts::delayed(c, "dividend", "M", inverting - 1, "numerator") }}
  {{ parts::delayed(c, "no_root", "1", inverting - 1, self::either(groups > 1, "!roots[i / GROUPS]", "!roots[i]")) }}

  wire [M-1:0] reciprocal, quotient;
  {% if groups > 1 %}assign reciprocal = reciprocals[i / GROUPS * M +: M];{% else %}{{ c.name }}_gf_inverse invert (.clk(clk), .x(denominators[i*M +: M]), .inverse(reciprocal));{% endif %}
{%- if forney.pipelined %}
  {{ c.name }}_gf_product #(.GROUP({{ forney.group }})) multiply (
    .clk(clk), .a(dividend), .b(no_root ? {M{1'b0}} : reciprocal), .product(quotient)
  );
{%- else %}

  wire [M*M-1:0] matrix;
  {{ c.name }}_gf_matrix expand (.a(no_root ? {M{1'b0}} : dividend), .matrix(matrix));
  {{ c.name }}_gf_mul multiply (.matrix(matrix), .b(reciprocal), .product(quotient));
{%- endif %}
{%- if forney.to_wire.is_some() %}

  wire [M-1:0] dual;
  {{ c.name }}_dual_net convert (.inputs(quotient), .outputs(dual));
  {{ parts::delayed(c, "error", "M", forney.padding, "dual") }}
{%- else %}
  {{ parts::delayed(c, "error", "M", forney.padding, "quotient") }}
{%- endif %}
{%- endif %}

  assign errors[i*M +: M] = error;
      {%- endfilter %}
    end
  endgenerate

endmodule
