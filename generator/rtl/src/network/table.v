{{ about }}
//
// The weights differ from beat to beat, so they come from a ROM. Each port packs its symbols from bit 0,
// in the order of their declarations. It accepts inputs on every enabled clock. Latency: 2 clocks.

module {{ style.core }}_{{ table.block }} {{ style.declarations(table.parameters().as_slice()) }} (
  input  wire clk,
{%- if table.has_enable %}
  input  wire enable,
{%- endif %}
  input  wire [$clog2(BEATS)-1:0] index,  // of the beat
  input  wire [INPUTS*{{ style.m }}-1:0] inputs,
  output wire [OUTPUTS*{{ style.m }}-1:0] outputs
);

  {{ style.checks(table.name(), table.parameters().as_slice()) }}

  localparam M = {{ style.m }};

  reg [{{ table.words[0].len() }}*M-1:0] weights_q;  // in the order of the products
{% for input in table.inputs %}
  wire [M*M-1:0] {{ input }}_matrix;
  reg  [M*M-1:0] {{ input }};
  {{ style.core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_{{ input }} (.a(inputs[{{ loop.index0 }}*M +: M]), .matrix({{ input }}_matrix));
{%- endfor %}
{%- for sum in table.sums %}

  reg  [M-1:0] {{ sum.name }};
{%- for input in sum.inputs %}
{%- let operand = table.inputs[*input] %}
  wire [M-1:0] {{ sum.name }}_{{ operand }};
  {{ style.core }}_gf_mul #(.M(M)) weigh_{{ sum.name }}_{{ operand }} (.matrix({{ operand }}), .b(weights_q[{{ sum.first + loop.index0 }}*M +: M]), .product({{ sum.name }}_{{ operand }}));
{%- endfor %}
{%- endfor %}

  always @(posedge clk) {% if table.has_enable %}if (enable) {% endif %}begin
    case (index)
{%- for word in table.words %}
      {% if loop.last %}default{% else %}{{ index_bits }}'d{{ loop.index0 }}{% endif %}: weights_q <= {{ style.word(word, 8) }};
{%- endfor %}
    endcase
{%- for input in table.inputs %}
    {{ input }} <= {{ input }}_matrix;
{%- endfor %}
{%- for sum in table.sums %}
    {{ sum.name }} <= {% if sum.inputs.is_empty() %}{M{1'b0}}{% else %}{{ self::wrapped(table.products(sum), " ^ ", " ^\n      ") }}{% endif %};
{%- endfor %}
  end

  assign outputs = { {{- self::listed(table.output_names().rev(), 4) }}};

endmodule
