package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Cell;
import java.util.List;

/** Multicast on a unicast core that drops: each input hands the core one copy after another. */
public final class Copies {
  /** What the wrapper's template is given. */
  public record Wrapper(List<Core.Parameter> parameters, int classes, int maxPacket) {}

  private Copies() {}

  /** The request of the core inside. */
  public static CoreRequest unicast(CoreRequest request) {
    return new CoreRequest(
        request.inputs(),
        request.outputs(),
        request.payloadBits(),
        request.cells(),
        false,
        request.priorities(),
        request.ordered(),
        request.maxPacket(),
        request.drops(),
        request.queueStatus(),
        request.paths());
  }

  /** A core for {@link #unicast}, which has {@code room_o} and {@code drop_o}, with its copiers. */
  public static Core around(Core core, CoreRequest request) {
    int beats = request.maxPacket().orElse(1);
    Wrapper model = new Wrapper(core.parameters(), request.priorities(), beats);
    long beatBits = request.payloadBits() + request.prioBits() + 1L;
    return core.inside(
        Cell.of("sg_copying_core", model).bind("sg_unicast_core", core.cell()),
        0,
        beatBits * (beats + 1) * request.inputs(),
        core.sheet()
            .promise(
                "Multicast is the one thing that lowers `s_axis_tready`: an input waits while the copies"
                    + " after the first are queued or dropped, each by itself."));
  }
}
