# Generates a decoder, and checks it under Verilator against the model, through DPI.
# Build the library first, in the checkout: cargo build --release -p rsforge-c
RSFORGE ?= rsforge
LIBRARY ?= $(abspath ../../target/release)
PACKAGE ?= ../../generator/c/rsforge_pkg.sv

.PHONY: sim
sim: build/sim/Vscoreboard
	$<

build/rtl/fec.f: fec.toml
	"$(RSFORGE)" generate --config $< --name fec --out build/rtl

build/sim/Vscoreboard: scoreboard.sv $(PACKAGE) $(wildcard build/rtl/*.v) build/rtl/fec.f
	verilator --binary -j 0 --top-module scoreboard --Mdir build/sim --timescale 1ns/1ps \
	    $(PACKAGE) -F build/rtl/fec.f scoreboard.sv \
	    -LDFLAGS "-L$(LIBRARY) -Wl,-rpath,$(LIBRARY) -lrsforge_model"
