package dev.switchgen.edge;

import dev.switchgen.core.Optimize;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Width;
import java.util.Optional;

/** The FIFOs that enforce max_packet, at the inputs whose own packet FIFO cannot. */
record Guard(FabricSpec spec) {
  int cycles(Port port) {
    return port.input() && spec.guards(port) ? PacketFifo.CYCLES + (fast() ? 2 : 0) : 0;
  }

  /** Whether any input has one. */
  boolean present() {
    return spec.inputPorts().stream().anyMatch(spec::guards);
  }

  /** Whether a read register follows each. */
  boolean fast() {
    return spec.optimize() == Optimize.SPEED;
  }

  Cell cell() {
    Cell guard =
        Cell.of("sg_guard")
            .with("LONGEST", spec.maxPacket().orElseThrow())
            .with("DEPTH", spec.guardDepth());
    return Styles.apply(fast() ? guard.with("FAST", true) : guard, spec.edge().fifoStyle());
  }

  /** Whether input p has one, as a constant expression; nothing if all have. */
  Optional<Width> needed() {
    String bits = Bits.binary(spec.inputs(), input -> spec.guards(spec.inputPorts().get(input)));
    return Optional.of(
            Width.named("|(%1$d'b%2$s & %1$d'd1 << p) ? 1 : 0".formatted(spec.inputs(), bits), 1))
        .filter(mask -> bits.contains("0"));
  }
}
