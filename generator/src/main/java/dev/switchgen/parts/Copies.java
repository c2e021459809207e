package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Memory;
import java.util.List;
import java.util.Set;

/** Multicast for any core: each input hands it one copy after another. */
record Copies(CoreRequest request) {
  /** What a copier stores if packets have no limit. */
  private static final int USUAL_BEATS = 256;

  /** The request of the core inside. Pieces of a packet carry its true end in the payload. */
  CoreRequest inside() {
    return request.without(Set.of(Trait.MULTICAST), request.bounded() ? 0 : 1);
  }

  private Memory memory() {
    return inside().queues("copiers", request.inputs(), beats() + 1).wider(request.prioBits());
  }

  Core around(Core core) {
    Cell cell = Cell.of("sg_copiers").with("BEATS", beats());
    Layer copiers =
        new Layer(
            request.bounded() ? cell : cell.with("PIECES", true),
            "copying_core",
            "a copier at each input, for multicast",
            true,
            Set.of(),
            List.of(),
            request,
            inside());
    return core.inside(copiers.around(core), 0, List.of(memory()), core.sheet().promise(promise()))
        .with(Trait.WHOLE_PACKETS, request.maxPacket().isPresent());
  }

  private int beats() {
    int lossy = request.dropping().longest();
    return request.maxPacket().orElse(request.bounded() ? lossy : Math.max(lossy, USUAL_BEATS));
  }

  private String promise() {
    return "An input sends the copies of a multicast packet one after another, and lowers `s_axis_tready` meanwhile"
        + (request.drops() ? ", even if it drops. Each copy is queued or dropped by itself." : ".")
        + (request.bounded()
            ? ""
            : " One of more than %d beats stops all other inputs until it has left; `max_packet` avoids that."
                .formatted(beats()));
  }
}
