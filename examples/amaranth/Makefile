# Has chain.py write the design as Verilog, and simulates that under Icarus Verilog.
#   pip install 'amaranth[builtin-yosys]'
.PHONY: sim
sim:
	python3 chain.py
	iverilog -g2012 -s chain_tb -o build/sim ../fusesoc/chain_tb.v build/chain.v $$(cat build/sources)
	vvp -n build/sim
