package dev.switchgen.edge;

import dev.switchgen.core.Dropping;
import dev.switchgen.core.Optimize;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.Overflow;
import dev.switchgen.fabric.PortOptions;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads which inputs the core drops for. */
record Losses(Settings fabric, List<PortBlocks> blocks, List<Port> inputs, OptionalInt maxPacket) {
  /** Queues for longer packets would cost a fabric of one class several times its memory. */
  private static final int MOST_USUAL_BEATS = 128;

  Dropping dropping() {
    Overflow usual = fabric.get(FabricOptions.OVERFLOW);
    Set<Integer> lossy =
        blocks.stream()
            .filter(input -> input.find(PortOptions.OVERFLOW).orElse(usual) == Overflow.DROP)
            .map(PortBlocks::number)
            .collect(Collectors.toSet());
    int longest = lossy.stream().map(inputs::get).mapToInt(this::longest).max().orElse(1);
    boolean queued = !lossy.isEmpty() && (usual == Overflow.DROP || byQueue(longest));
    return queued ? new Dropping(lossy, longest) : Dropping.NONE;
  }

  private boolean byQueue(int longest) {
    boolean cheap =
        longest <= MOST_USUAL_BEATS
            && !fabric.get(FabricOptions.MULTICAST)
            && fabric.get(FabricOptions.OPTIMIZE) != Optimize.AREA;
    boolean needed = inputs.stream().noneMatch(input -> input.stages().drops());
    // A source that pauses on status_high relies on the FIFO filling before anything is dropped.
    boolean warned =
        inputs.stream().anyMatch(input -> input.stages().drops() && input.stages().highMark() > 0);
    boolean asked =
        fabric.isSet(FabricOptions.DROP_BY_QUEUE)
            || needed
            || (!warned && (cheap || fabric.get(FabricOptions.PRIORITIES) > 1));
    return asked && (needed || fabric.getOr(FabricOptions.DROP_BY_QUEUE, true));
  }

  /** In the fabric's beats. */
  private int longest(Port input) {
    int width = fabric.get(FabricOptions.DATA_WIDTH);
    int stored =
        (int)
            Math.min(
                PortOptions.DEEPEST,
                Math.ceil(
                    (double) input.stages().packetFifo()
                        * (input.format().sampled() ? width : input.dataWidth())
                        / width));
    return maxPacket.orElse(Math.max(1, stored));
  }
}
