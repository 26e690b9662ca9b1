# Generates the DVB core, and runs each test of test_link.py under Icarus Verilog.
#   pip install cocotb==1.9.2 cocotbext-axi reedsolo
#   make
RSFORGE ?= rsforge

.PHONY: all encoder decoder scoreboard
all: encoder decoder scoreboard

build/rtl/link.f: Makefile
	"$(RSFORGE)" generate --preset dvb --name link --out build/rtl

# cocotb's own rules succeed even if a test fails, so its results decide.
encoder decoder scoreboard: build/rtl/link.f
	$(MAKE) -f "$$(cocotb-config --makefiles)/Makefile.sim" sim SIM=icarus \
	    VERILOG_SOURCES="$$(sed 's|^|build/rtl/|' $< | xargs)" \
	    TOPLEVEL=link_$(subst scoreboard,decoder,$@) \
	    MODULE=test_link TESTCASE=$@ SIM_BUILD=build/$@ COCOTB_RESULTS_FILE=build/$@.xml \
	    PYTHONDONTWRITEBYTECODE=1
	grep -q '<testcase' build/$@.xml && ! grep -q '<failure' build/$@.xml
