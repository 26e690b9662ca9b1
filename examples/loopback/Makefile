# A loopback for Lattice's iCE40-HX8K breakout board. It has not run on a board.
#   make sim    simulates it with Icarus Verilog
#   make        builds build/loopback.bin, for `iceprog`
RSFORGE ?= rsforge
# The most wrong symbols in a frame. The code corrects 8, so with 9 the simulation must fail.
MOST_ERRORS ?= 8
CORE = $$(sed 's|^|build/rtl/|' build/rtl/link.f)

.PHONY: sim lint
.DELETE_ON_ERROR:

build/loopback.bin: build/rtl/link.f loopback.v traffic.v hx8k.pcf
	yosys -q -p 'synth_ice40 -top loopback -json build/loopback.json' $(CORE) traffic.v loopback.v
	nextpnr-ice40 -q --hx8k --package ct256 --freq 12 --pcf hx8k.pcf \
	    --json build/loopback.json --asc build/loopback.asc --log build/nextpnr.log
	icepack build/loopback.asc $@

sim: build/rtl/link.f
	iverilog -g2005 -o build/tb -Ploopback_tb.MOST_ERRORS=$(MOST_ERRORS) $(CORE) traffic.v loopback.v loopback_tb.v
	vvp -n build/tb

lint: build/rtl/link.f
	verilator --lint-only -Wall --top-module loopback $(CORE) traffic.v loopback.v

build/rtl/link.f:
	"$(RSFORGE)" generate --preset dvb --output message --name link --out build/rtl
