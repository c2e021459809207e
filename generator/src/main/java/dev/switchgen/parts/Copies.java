package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import java.util.List;

/** Multicast on a unicast core that drops: each input hands the core one copy after another. */
public final class Copies {
  private static final Slot INNER = Core.SLOT.twin("sg_unicast_core");

  /** What the wrapper's template is given. */
  public record Wrapper(
      List<Core.Parameter> parameters, boolean prio, int classes, int maxPacket) {}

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
        request.paths(),
        request.optimize());
  }

  /** A core for {@link #unicast}, which has {@code room_o} and {@code drop_o}, with its copiers. */
  public static Core around(Core core, CoreRequest request) {
    int beats = request.maxPacket().orElse(1);
    Wrapper model =
        new Wrapper(core.parameters(), core.has(Trait.PRIORITIES), request.priorities(), beats);
    long beatBits = request.payloadBits() + request.prioBits() + 1L;
    return core.inside(
        Cell.of("sg_copying_core", model).bind(INNER, core.cell().named("unicast_core")),
        0,
        beatBits * (beats + 1) * request.inputs(),
        core.sheet()
            .promise(
                "Multicast is the one thing that lowers `s_axis_tready`: an input waits while the copies"
                    + " after the first are queued or dropped, each by itself."));
  }
}
