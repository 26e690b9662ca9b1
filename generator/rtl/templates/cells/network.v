{%- import "parts.v" as parts -%}
// {{ self::wrapped(net.about.split(' '), " ", "\n// ") }}
//
// A network of XORs. Each port holds its symbols in the order of their declarations, from bit 0.
{%- if net.latency() == 0 %}
// It is combinational.
{%- else %}
// It takes inputs on every {% if net.has_enable() %}enabled {% endif %}clock. Latency: {{ net.latency() }}.
{%- endif %}

{{ parts::strict() }}

module {{ c.name }}_{{ net.block }} (
{%- if net.latency() > 0 %}
  input  wire clk,
{%- endif %}
{%- if net.has_enable() %}
  input  wire enable,
{%- endif %}
{%- if net.has_clear() %}
  input  wire clear,  // takes zeros in place of the inputs
{%- endif %}
  input  wire [{{ net.inputs.len() * c.m - 1 }}:0] inputs,
  output wire [{{ net.outputs.len() * c.m - 1 }}:0] outputs
);

  localparam M = {{ c.m }};
{% for input in net.inputs %}
  wire [M-1:0] {{ input }} = inputs[{{ loop.index0 }}*M +: M];
{%- endfor %}
{%- for layer in net.layers %}
{% match layer.kind %}
{%- when LayerKind::Terms %}
  // Terms that the sums share. A name ends in the bits that it adds, one hex digit for each.
{%- when LayerKind::Partials %}
  // Partial sums.
{%- when LayerKind::Outputs %}
  // The sums.
  {% if layer.registered %}reg {% else %}wire{% endif %} [M-1:0] {{ self::wrapped(net.outputs.iter(), ", ", ",\n    ") }};
{%- endmatch %}
{%- let scalars = layer.kind != LayerKind::Outputs %}
{%- for group in layer.groups %}
{%- if !loop.first || !scalars %}
{% endif %}
{%- if layer.registered %}
{%- if scalars %}
  reg {{ self::wrapped(self::targets(group), ", ", ",\n    ") }};
{%- endif %}
  always @(posedge clk) {% if net.has_enable() %}if (enable) {% endif %}begin
{%- for gate in group %}
    {{ gate.target }} <= {% if net.has_clear() %}clear ? 1'b0 : {% endif %}{{ self::xor(gate) }};
{%- endfor %}
  end
{%- else %}
{%- for gate in group %}
  {% if scalars %}wire{% else %}assign{% endif %} {{ gate.target }} = {{ self::xor(gate) }};
{%- endfor %}
{%- endif %}
{%- endfor %}
{%- endfor %}

  assign outputs = {{ "{" }}{{ self::wrapped(net.outputs.iter().rev(), ", ", ",\n    ") }}};

endmodule
