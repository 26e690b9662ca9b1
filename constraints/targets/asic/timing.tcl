read_liberty cells.lib
read_verilog net.v
link_design {top}
set_cmd_units -time ns
read_sdc clock.sdc
# From register to register, as nextpnr times the FPGAs.
report_checks -path_delay max -digits 4 \
    -from [all_registers -clock_pins] -to [all_registers -data_pins]
