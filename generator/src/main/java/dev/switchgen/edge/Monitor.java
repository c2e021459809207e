package dev.switchgen.edge;

import dev.switchgen.core.Core;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Width;

/** What follows the packets through the core, for the registers. It lies in the switch module. */
record Monitor(Pinout pinout) {
  /** The wire with the input that each output's beat came from. */
  static final String SOURCES = "out_source";

  private static final int WIDEST_FILL = 16;

  /** For each pair of ports: packets in the core's pipeline, which no memory accounts for. */
  private static final int IN_FLIGHT = 16;

  Instance instance(Net ready, Net last) {
    FabricSpec spec = pinout.spec();
    Core core = pinout.core();
    long most = core.memoryBits() / spec.dataWidth() + core.latency() + IN_FLIGHT;
    return Instance.of("sg_monitor", "u_monitor")
        .set("INPUTS", spec.inputs())
        .set("OUTPUTS", spec.outputs())
        .set("DEST_W", spec.coreRequest().destBits())
        .set("MASK", spec.multicast())
        .set("SOURCE_W", spec.sourceBits())
        .set(
            "FILL_W",
            core.memoryBits() > 0 && !core.parameters().isEmpty()
                ? WIDEST_FILL
                : Math.min(WIDEST_FILL, Bits.clog2(most + 1)))
        .connect("clk_i", "clk")
        .connect("rst_i", "rst")
        .connect("clear_i", RegisterMap.CLEAR_PEAKS)
        .connect("in_moves_i", Net.of("in_valid").and(ready))
        .connect("in_last_i", spec.cells() ? ones(spec.inputs()) : last)
        .connect("in_dest_i", "in_dest")
        .connect(
            "drop_i",
            spec.drops()
                ? Net.of(SwitchModule.OVERFLOW)
                : Net.constant(spec.inputs() * spec.outputs(), 0))
        .connect("out_valid_i", Signal.VALID.flatPin(false))
        .connect("out_ready_i", Signal.READY.flatPin(false))
        .connect(
            "out_last_i", spec.cells() ? ones(spec.outputs()) : Net.of(Signal.LAST.flatPin(false)))
        .connect("out_source_i", SOURCES)
        .connect("owner_o", RegisterMap.OWNERS)
        .connect("queue_o", RegisterMap.QUEUES);
  }

  private static Net ones(int count) {
    return Net.constant(1, 1).repeated(Width.of(count));
  }
}
