<#-- Takes dev.switchgen.render.Makefile. -->
# ${notice}
# Simulates, lints and synthesizes ${name}. It needs only the tools that it names.
#
#   make sim                 run the self-checking bench on Verilator
#   make sim SIM=icarus      or on Icarus Verilog
#   make sim ARGS=+seed=2    one run with these plusargs; the files in tb/ list them
#   make sim WAVES=1         also write the last run to build/waves.vcd
#   make lint                check the RTL with Verilator and Icarus Verilog
#   make synth               synthesize the RTL with Yosys
#   make clean               remove build/

NAME := ${name}
SIM  ?= verilator
RTL  := $(shell cat files.f)
TOP  := $(NAME)_tb$(if $(WAVES),_waves)
TB   := $(wildcard tb/*.v) $(if $(WAVES),build/$(TOP).v)

RUN_verilator := build/$(TOP).verilator ${runFlags?join(" ")}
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
<#if runs?has_content>
ifdef ARGS
	@$(call run,$(ARGS))
else
<#list runs as run>
	@echo '${run.title?replace("'", "'\\''")}:'
	@$(call run,${run.plusargs?join(" ")})
</#list>
endif
<#else>
	@$(call run,$(ARGS))
</#if>

VERILATE := verilator ${translateFlags?join(" \\\n  ")} $(if $(WAVES),--trace) \
  --top-module $(TOP) --Mdir build/$(TOP).obj -o bench -f files.f $(TB)

# Loops that stay loops build much sooner; a design that Verilator then refuses is tried again.
# Its own makefile refuses a path with spaces but never needs the path, so it gets a dot.
build/$(TOP).verilator: $(RTL) $(TB) files.f
	@mkdir -p build
	@echo 'Building $(TOP) with Verilator'
	@$(VERILATE) ${keepLoopsFlags?join(" ")} >build/verilator.log 2>&1 || $(VERILATE)
	@$(MAKE) -s -C build/$(TOP).obj ${makeFlags?join(" ")} \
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
	verilator --lint-only -Wall --default-language 1364-2005 --top-module $(NAME) -f files.f<#list lintFlags as flag> ${flag}</#list>
	iverilog -g2005 -Wall -t null -s $(NAME) -f files.f >build/lint.log 2>&1 && ! test -s build/lint.log \
	  || { cat build/lint.log; exit 1; }

clean:
	rm -rf build

<#include "/fpga/synth.mk.ftl">
