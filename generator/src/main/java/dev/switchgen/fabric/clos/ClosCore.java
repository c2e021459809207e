package dev.switchgen.fabric.clos;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Slot;
import java.util.List;

/**
 * What the template {@code sg_clos} is given: the core that takes one beat at a time from each
 * input.
 *
 * @param circuits whether its control is {@code sg_clos_circuits}
 * @param loads whether that has the load port
 */
public record ClosCore(ClosTopology topology, boolean circuits, boolean loads) {
  private static final Slot CONTROL = Slot.declared("sg_clos_control");

  /** The bits of the pin {@code failed}. */
  public int marks() {
    return topology.markable().size();
  }

  /**
   * @param pipelined whether the control keeps the outputs' room in registers
   */
  Core core(
      CoreRequest request, SwitchList switches, boolean pipelined, Cell control, Datasheet sheet) {
    // Beyond the beats at which room ends, a buffer holds one for each cycle until a beat is in it.
    int depth = pipelined ? memoryDepth(switches.delay() + 6) : 3;
    Cell cell =
        switches
            .configure(Cell.of("sg_clos", this))
            .with("ROOM_W", pipelined ? 2 : 1)
            .with("DEPTH", depth);
    return Core.of(
        cell.bind(CONTROL, control),
        pipelined ? switches.delay() + 3 : 2,
        List.of(
            request.queues("input registers", request.inputs(), 1),
            request.queues("output FIFOs", request.outputs(), depth)),
        sheet);
  }

  /** The next power of two, whose addresses wrap by themselves. */
  static int memoryDepth(int beats) {
    return 1 << Bits.indexWidth(beats);
  }
}
