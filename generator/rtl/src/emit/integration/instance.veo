// Instantiation templates for {{ c.name }}'s top modules, to copy into a module{% if tops[tops.len() - 1].1[0].is_control() %} that has clk and {{ c.reset }}{% endif %}.
// Written by: {{ c.short_command() }}
// README.md says what each port means.
{%- for (top, ports) in tops %}
{% for port in ports if !port.is_control() && self.owner(top, port) == *top %}
wire {{ "{:<9}"|format(self::range(*port.bits)) }}{{ top }}_{{ port.name }};{% if port.direction == crate::Direction::Input %}  // drive this{% endif %}
{%- endfor %}

{{ c.name }}_{{ top }} {{ top }} (
{%- for port in ports %}
  .{{ port.name }}({% if !port.is_control() %}{{ self.owner(top, port) }}_{% endif %}{{ port.name }}){% if !loop.last %},{% endif %}
{%- endfor %}
);
{%- endfor %}
