{%- import "parts.v" as parts -%}
{%- let index_bits = crate::plan::bits_for(table.words.len() - 1) -%}
// {{ self::wrapped(table.about.split(' '), " ", "\n// ") }}
//
// The weights differ from beat to beat, so they come from a ROM. Each port holds its symbols in the
// order of their declarations, from bit 0. It takes inputs on every {% if table.has_enable %}enabled {% endif %}clock. Latency: 2.

{{ parts::strict() }}

module {{ c.name }}_{{ table.block }} (
  input  wire clk,
{%- if table.has_enable %}
  input  wire enable,
{%- endif %}
  input  wire [{{ index_bits - 1 }}:0] index,  // of the beat
  input  wire [{{ table.inputs.len() * c.m - 1 }}:0] inputs,
  output wire [{{ table.sums.len() * c.m - 1 }}:0] outputs
);

  localparam M = {{ c.m }};

  reg [{{ table.words[0].len() }}*M-1:0] weights_q;  // in the order of the products

  always @(posedge clk) {% if table.has_enable %}if (enable) {% endif %}begin
    {{ parts::rom(c, "weights_q <=", table.words, index_bits) }}
  end
{% for input in table.inputs %}
  wire [M*M-1:0] {{ input }}_matrix;
  reg  [M*M-1:0] {{ input }};
  {{ c.name }}_gf_matrix expand_{{ input }} (.a(inputs[{{ loop.index0 }}*M +: M]), .matrix({{ input }}_matrix));
{%- endfor %}
{%- for sum in table.sums %}

  reg  [M-1:0] {{ sum.name }};
{%- for input in sum.inputs %}
{%- let operand = table.inputs[*input] %}
  wire [M-1:0] {{ sum.name }}_{{ operand }};
  {{ c.name }}_gf_mul weigh_{{ sum.name }}_{{ operand }} (.matrix({{ operand }}), .b(weights_q[{{ sum.first + loop.index0 }}*M +: M]), .product({{ sum.name }}_{{ operand }}));
{%- endfor %}
{%- endfor %}

  always @(posedge clk) {% if table.has_enable %}if (enable) {% endif %}begin
{%- for input in table.inputs %}
    {{ input }} <= {{ input }}_matrix;
{%- endfor %}
{%- for sum in table.sums %}
    {{ sum.name }} <= {% if sum.inputs.is_empty() %}{M{1'b0}}{% else %}{{ self::wrapped(table.products(sum), " ^ ", " ^\n      ") }}{% endif %};
{%- endfor %}
  end

  assign outputs = {{ "{" }}{{ self::wrapped(table.output_names().rev(), ", ", ",\n    ") }}};

endmodule
