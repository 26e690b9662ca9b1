# Has FuseSoC generate the core of chain.core, and simulate the design under Icarus Verilog.
#   pip install fusesoc
.PHONY: sim
sim:
	fusesoc --cores-root . --cores-root "$$(python3 -m rsforge.fusesoc)" \
	    run --target sim example:rsforge:chain
