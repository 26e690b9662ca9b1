// Instances of {{ c.name }}'s tops, to copy into a module that has clk and {{ c.reset }}.
// Written by: {{ c.short_command() }}
// README.md says what each port means.
{%- for (top, ports) in tops %}
{% for port in ports.iter().skip(2) %}
wire {{ "{:<9}"|format(self::range(*port.bits)) }}{{ top }}_{{ port.name }};{% if port.direction == crate::Direction::Input %}  // drive this{% endif %}
{%- endfor %}

{{ c.name }}_{{ top }} {{ top }} (
{%- for port in ports %}
  .{{ port.name }}({% if loop.index > 2 %}{{ top }}_{% endif %}{{ port.name }}){% if !loop.last %},{% endif %}
{%- endfor %}
);
{%- endfor %}
