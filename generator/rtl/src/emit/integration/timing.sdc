# Timing constraints for {{ c.name }}_encoder or {{ c.name }}_decoder as the top of a design{% if for_vivado %},
# or of an out-of-context run in Vivado: set this file's USED_IN to include out_of_context{% endif %}.
# Written by: {{ c.short_command() }}
#
{%- let is_logic = c.spec.is_word() && c.spec.stages() == 0 %}
{%- if is_logic %}
# The core is logic alone. The clock here is a virtual one, which times its inputs to its outputs.
{%- else %}
# There is one clock, and no false or multicycle path. So inside a larger design the core needs
# nothing but that design's clock.{% if c.asynchronous %} Release rst_n in step with clk.{% endif %}
{%- endif %}

# In nanoseconds. Set it to your own.
set period 10.0
{%- if !for_vivado %}

# An ASIC tool reads times in its cell library's unit, which may be picoseconds. For OpenSTA and
# OpenROAD the period is converted. Others are told the unit, and convert it or report the conflict.
if {[llength [info commands sta::time_sta_ui]]} {
  set period [sta::time_sta_ui [expr {$period * 1e-9}]]
} elseif {[llength [info commands set_units]]} {
  set_units -time ns
}
{% endif %}
set outside [expr {0.2 * $period}]

create_clock -name clk -period $period{% if !is_logic %} [get_ports clk]{% endif %}
{%- if c.spec.is_word() %}
set_input_delay -clock clk $outside [get_ports { {%- if !is_logic %}{{ c.reset }} enable {% endif %}in_*}]
{%- else %}
set_input_delay -clock clk $outside [get_ports { {{- c.reset }} s_axis_tdata* s_axis_tvalid m_axis_tready}]
{%- if c.spec.erasures %}
# This is s_axis_tlast, and s_axis_tuser, which the encoder lacks.
{%- endif %}
set_input_delay -clock clk $outside [get_ports { {{- ["s_axis_tlast", "s_axis_t*s*"][usize::from(*c.spec.erasures)] }}{% if c.spec.is_variable() && c.lanes > 1 %} s_axis_tkeep*{% endif %}{% if c.spec.variable_parity %} cfg_parity*{% endif %}{% if c.spec.sideband() > 0 %} s_axis_mark*{% endif %}}]
{%- endif %}
{%- if c.spec.bypass() %}
# The encoder lacks this one.
{%- if for_vivado %}
set_input_delay -quiet -clock clk $outside [get_ports -quiet cfg_correct]
{%- else %}
if {[llength [get_ports -quiet cfg_correct]]} {
  set_input_delay -clock clk $outside [get_ports cfg_correct]
}
{%- endif %}
{%- endif %}
set_output_delay -clock clk $outside [all_outputs]
