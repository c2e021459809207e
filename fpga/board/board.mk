# Builds the self-test around the fabric in $(OUT)/board_fabric. `make bitstream` runs this from
# the top of the repository. Another iCE40 board needs its own DEVICE, PINS and CLOCK_HZ.
OUT      := target/bitstream
DEVICE   := --hx8k --package ct256
PINS     := fpga/board/hx8k.pcf
CLOCK_HZ := 12000000

FABRIC  := $(OUT)/board_fabric
SOURCES := $(sort $(wildcard fpga/board/*.v)) templates/common/sg_random_bits.v \
           $(addprefix $(FABRIC)/,$(shell cat $(FABRIC)/files.f))

# Every step always runs, since the variables above may have changed.
.PHONY: bitstream netlist

bitstream: netlist
	nextpnr-ice40 -q $(DEVICE) --pcf $(PINS) --seed 1 --json $(OUT)/selftest.json \
	  --asc $(OUT)/selftest.asc --log $(OUT)/nextpnr.log
	icepack $(OUT)/selftest.asc $(OUT)/selftest.bin
	@echo 'Load it with: iceprog $(OUT)/selftest.bin'

netlist:
	rm -f $(OUT)/selftest.bin
	yosys -q -l $(OUT)/yosys.log -p 'read_verilog -defer $(SOURCES)' \
	  -p 'chparam -set CLOCK_HZ $(CLOCK_HZ) selftest; synth_ice40 -top selftest' \
	  -p 'write_json $(OUT)/selftest.json; splitnets; opt_clean -purge' \
	  -p 'write_verilog -noattr $(OUT)/netlist.v'
