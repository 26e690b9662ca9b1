# An ideal clock of 1 GHz. The reported clock is the one at which the worst slack is zero.
create_clock -name clk -period 1.0 [get_ports clk]
