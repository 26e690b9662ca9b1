{{ about }}
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: {{ net.latency() }}.

module {{ style.core }}_{{ net.block }} {{ style.declarations(net.parameters().as_slice()) }} (
{%- if net.latency() > 0 %}
  input  wire clk,
{%- endif %}
{%- if has_enable %}
  input  wire enable,
{%- endif %}
{%- if has_clear %}
  input  wire clear,  // loads zeros instead of the inputs
{%- endif %}
  input  wire [INPUTS*{{ net.bits.input }}-1:0] inputs,
  output reg  [OUTPUTS*{{ net.bits.output }}-1:0] outputs
);

  {{ style.checks(net.name(), net.parameters().as_slice()) }}

  localparam M = {{ net.bits.output }};
{%- for symbol in inputs %}
{% for (name, place) in symbol %}
  wire {{ name }} = inputs[{{ place }}];
{%- endfor %}
{%- endfor %}
{%- for layer in net.layers %}

  // {{ layer.about() }}
{%- for group in layer.gates() %}
{%- if !group.gates.is_empty() %}

  wire {{ self::listed(group.wires(), 4) }};
{%- endif %}
{%- for gate in group.gates %}
  xor ({{ gate.name }}, {{ gate.operands }});
{%- endfor %}
{%- if layer.has_registers() %}

  reg {{ self::listed(group.names(), 4) }};
  always @(posedge clk) {% if has_enable %}if (enable) {% endif %}begin
{%- for (name, value) in group.results %}
    {{ name }} <= {% if has_clear %}clear ? 1'b0 : {% endif %}{{ value }};
{%- endfor %}
  end
{%- endif %}
{%- endfor %}
{%- endfor %}
{% for (name, bits) in sums() %}
  wire [M-1:0] {{ name }} = { {{- self::listed(bits.values().rev(), 4) }}};
{%- endfor %}

  // One statement, so that a simulator propagates one event instead of one per bit.
  {% if has_output_register() %}always @(posedge clk) {% if has_enable %}if (enable) {% endif %}outputs <={% else %}always @* outputs ={% endif %} { {{- self::listed(net.outputs.iter().rev(), 4) }}};

endmodule
