# Timing constraints for dvb_encoder or dvb_decoder as the top of a design.
# Written by: rsforge generate --preset dvb --name dvb
#
# There is one clock, and no false or multicycle path. So inside a larger design the core needs
# nothing but that design's clock.

# In nanoseconds. Set it to your own.
set period 10.0

# An ASIC tool reads times in its cell library's unit, which may be picoseconds. For OpenSTA and
# OpenROAD the period is converted. Others are told the unit, and convert it or report the conflict.
if {[llength [info commands sta::time_sta_ui]]} {
  set period [sta::time_sta_ui [expr {$period * 1e-9}]]
} elseif {[llength [info commands set_units]]} {
  set_units -time ns
}

set outside [expr {0.2 * $period}]

create_clock -name clk -period $period [get_ports clk]
set_input_delay -clock clk $outside [get_ports {rst s_axis_tdata* s_axis_tvalid m_axis_tready}]
set_input_delay -clock clk $outside [get_ports {s_axis_tlast}]
set_output_delay -clock clk $outside [all_outputs]
