-- Component declarations of {{ c.name }}'s top modules, for a VHDL design. The modules are Verilog.
-- Written by: {{ c.short_command() }}
-- README.md says what each port means.

library ieee;
use ieee.std_logic_1164.all;

package {{ self.identifier("pkg") }} is
{%- for (top, ports) in tops %}

  component {{ self.identifier(top) }} is
    port (
{%- for port in ports %}
      {{ "{:<18}"|format(port.name) }}: {% if port.direction == crate::Direction::Input %}in {% else %}out{% endif %} std_logic{% if port.bits > 1 %}_vector({{ port.bits - 1 }} downto 0){% endif %}{% if !loop.last %};{% endif %}
{%- endfor %}
    );
  end component;
{%- endfor %}

end package;
