package dev.switchgen.fabric.hierarchical;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Channels;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code hierarchical} architecture. */
public final class HierarchicalArchitecture implements Architecture {
  static final Option<Integer> SUBSWITCH =
      Option.integer("subswitch", 1, 256, "inputs, and outputs, of each subswitch")
          .derived("the square root of the ports, rounded up");

  @Override
  public String keyword() {
    return "hierarchical";
  }

  @Override
  public String summary() {
    return "a crossbar divided into subswitches, with buffers only at their inputs and outputs";
  }

  @Override
  public List<Option<?>> options() {
    return Channels.optionsAfter(List.of(SUBSWITCH));
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int ports = Math.max(request.inputs(), request.outputs());
    int size = settings.getOr(SUBSWITCH, (int) Math.ceil(Math.sqrt(ports)));
    if (size > ports) {
      throw settings.stop(
          SUBSWITCH, "subswitch is %d, more than there are ports; use %d or less", size, ports);
    }
    int rows = Bits.ceilDiv(request.inputs(), size);
    int columns = Bits.ceilDiv(request.outputs(), size);
    Channels.Array shape =
        new Channels.Array(request.inputs(), request.outputs(), rows, columns, 0)
            .limited(SUBSWITCH, settings);
    Wiring wiring = ArrayDiagram.of(shape, size);
    Datasheet sheet =
        Datasheet.of(
                "A crossbar divided into subswitches of %d × %d.".formatted(size, size), wiring)
            .fact("subswitches", "Subswitches", rows * columns);
    return Channels.read(request, settings, 0)
        .core(Channels.subswitches(size, size, "DEPTH"), shape, request, sheet)
        .with(Trait.REGULAR);
  }
}
