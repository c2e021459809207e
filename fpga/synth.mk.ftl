<#-- Included by the Makefile of a generated folder, which sets NAME and RTL. -->
# make synth TARGET=ice40|ecp5|xilinx7|xcup|cyclonev|gates prints the cells and writes build/NAME.TARGET.json.
TARGET ?= ice40

SYNTH_ice40   := synth_ice40
SYNTH_ecp5    := synth_ecp5 -nowidelut
SYNTH_xilinx7 := synth_xilinx -flatten -noiopad -nowidelut
SYNTH_xcup    := synth_xilinx -family xcup -flatten -noiopad -nowidelut
SYNTH_cyclonev := synth_intel_alm -family cyclonev -noiopad -noclkbuf
SYNTH_gates   := synth -flatten

.PHONY: synth
synth:
	$(if $(SYNTH_$(TARGET)),,$(error TARGET must be ice40, ecp5, xilinx7, xcup, cyclonev or gates))
	@mkdir -p build
	yosys -q -l build/synth.log -p 'read_verilog -defer $(sort $(RTL))' \
	  -p '$(SYNTH_$(TARGET)) -top $(NAME)' \
	  -p 'tee -q -o build/cells.txt stat; write_json build/$(NAME).$(TARGET).json'
	@cat build/cells.txt
