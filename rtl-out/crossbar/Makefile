# Simulates, lints and synthesizes crossbar. It needs only the tools that it names.
#
#   make sim                 run the self-checking bench on Verilator
#   make sim SIM=icarus      or on Icarus Verilog
#   make sim ARGS=+seed=2    one run with these plusargs; the files in tb/ list them
#   make sim WAVES=1         also write the last run to build/waves.vcd
#   make lint                check the RTL with Verilator and Icarus Verilog
#   make synth               synthesize the RTL with Yosys
#   make clean               remove build/

NAME := crossbar
SIM  ?= verilator
RTL  := $(shell cat files.f)
TOP  := $(NAME)_tb$(if $(WAVES),_waves)
TB   := $(wildcard tb/*.v) $(if $(WAVES),build/$(TOP).v)

RUN_verilator := build/$(TOP).verilator +verilator+rand+reset+2 +verilator+seed+1
RUN_icarus    := vvp -n build/$(TOP).icarus

ifndef RUN_$(SIM)
$(error SIM must be verilator or icarus)
endif

# A run passes if it ends normally, and its bench has said PASS and not FAIL.
run = { $(RUN_$(SIM)) $(1) 2>&1 || echo "FAIL: the simulator stopped with status $$?"; } \
      | tee build/sim.log | grep -v '^- '; grep -q '^PASS' build/sim.log && ! grep -q '^FAIL' build/sim.log

.PHONY: sim lint clean
.DELETE_ON_ERROR:

sim: build/$(TOP).$(SIM)
ifdef ARGS
	@$(call run,$(ARGS))
else
	@echo 'Mixed lengths, stalls, gaps, unroutable packets and resets:'
	@$(call run,+cycles=2000 +gaps=0.1 +load=0.8 +max_length=9 +min_length=1 +ready=0.7 +reset_after=37 +resets=3 +unroutable=0.05)
	@echo 'Long packets in bursts, and sinks that wait for tvalid:'
	@$(call run,+burst=2 +cycles=2000 +gaps=0.02 +lazy=1 +max_length=80 +min_length=1 +ready=0.8 +stall=20)
	@echo 'Short packets against slow sinks, with a reset:'
	@$(call run,+cycles=2000 +max_length=2 +min_length=1 +ready=0.4 +reset_after=501 +resets=1 +stall=8)
	@echo 'One-beat packets at full load:'
	@$(call run,+cycles=2000)
endif

VERILATE := verilator --cc --exe --main --timing --default-language 1364-2005 --prefix Vbench \
  -Wno-fatal -Wno-lint -Wno-style --x-assign unique --x-initial unique \
  -fno-gate --output-split 200000 --output-split-cfuncs 1000 $(if $(WAVES),--trace) \
  --top-module $(TOP) --Mdir build/$(TOP).obj -o bench -f files.f $(TB)

# Loops that stay loops build much sooner; a design that Verilator then refuses is tried again.
# Its own makefile refuses a path with spaces but never needs the path, so it gets a dot.
build/$(TOP).verilator: $(RTL) $(TB) files.f
	@mkdir -p build
	@echo 'Building $(TOP) with Verilator'
	@$(VERILATE) --unroll-stmts 1 >build/verilator.log 2>&1 || $(VERILATE)
	@$(MAKE) -s -C build/$(TOP).obj -f Vbench.mk CURDIR=. OPT_FAST=-O1 \
	  OBJCACHE=$(if $(shell command -v ccache),ccache) >build/compile.log
	@cp build/$(TOP).obj/bench $@

build/$(TOP).icarus: $(RTL) $(TB) files.f
	@mkdir -p build
	@echo 'Building $(TOP) with Icarus Verilog'
	@iverilog -g2005 -s $(TOP) -o $@ -f files.f $(TB)

build/$(NAME)_tb_waves.v:
	@mkdir -p build
	@scope=tb; if grep -q ' u_dut ' tb/$(NAME)_tb.v; then scope=tb.u_dut; fi; \
	printf '%s\n' 'module $(NAME)_tb_waves;' '  $(NAME)_tb tb ();' \
	  '  initial begin $$dumpfile("build/waves.vcd"); $$dumpvars(0, '$$scope'); end' 'endmodule' >$@

lint:
	@mkdir -p build
	verilator --lint-only -Wall --default-language 1364-2005 --top-module $(NAME) -f files.f
	iverilog -g2005 -Wall -t null -s $(NAME) -f files.f >build/lint.log 2>&1 && ! test -s build/lint.log \
	  || { cat build/lint.log; exit 1; }

clean:
	rm -rf build

# make synth TARGET=ice40|ecp5|xilinx7|gates prints the cells and writes build/NAME.TARGET.json.
TARGET ?= ice40

SYNTH_ice40   := synth_ice40
SYNTH_ecp5    := synth_ecp5 -nowidelut
SYNTH_xilinx7 := synth_xilinx -flatten -noiopad -nowidelut
SYNTH_gates   := synth -flatten

.PHONY: synth
synth:
	$(if $(SYNTH_$(TARGET)),,$(error TARGET must be ice40, ecp5, xilinx7 or gates))
	@mkdir -p build
	yosys -q -l build/synth.log -p 'read_verilog -defer $(sort $(RTL))' \
	  -p '$(SYNTH_$(TARGET)) -top $(NAME)' \
	  -p 'tee -q -o build/cells.txt stat; write_json build/$(NAME).$(TARGET).json'
	@cat build/cells.txt
