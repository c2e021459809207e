package dev.switchgen.assembly;

import dev.switchgen.design.Elaborated;
import dev.switchgen.design.Elaborator;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.spec.Applied;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import dev.switchgen.spec.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Makes a fabric small enough to prove, by editing its description. Each edit is kept only if the
 * result still passes every check, so this needs to know nothing about any architecture.
 */
final class SmallerFabric {
  private static final List<Integer> PORT_COUNTS = List.of(2, 3, 4);
  private static final List<Integer> DEPTHS = List.of(2, 4, 8);

  private final List<String> changes = new ArrayList<>();
  private Elaborated current;

  SmallerFabric(Elaborated described) {
    current = described;
    shrinkPorts();
    shrink(List.of(FabricOptions.PRIORITIES.name()), List.of(2));
    shrink(List.of(FabricOptions.MAX_PACKET.name()), List.of(2));
    Applied.all(current.complete().body(), current.kind().options()).stream()
        .filter(set -> set.option().depth())
        .forEach(set -> shrink(set.path(), DEPTHS));
    shrink(List.of(FabricOptions.DEST_WIDTH.name()), PORT_COUNTS);
  }

  FabricDesign design() {
    return (FabricDesign) current.design();
  }

  /** The edits that were kept, such as "depth = 2". */
  List<String> changes() {
    return List.copyOf(changes);
  }

  private void shrinkPorts() {
    FabricSpec spec = design().spec();
    for (int most : PORT_COUNTS) {
      int inputs = Math.min(most, spec.inputs());
      int outputs = Math.min(most, spec.outputs());
      if (inputs == spec.inputs() && outputs == spec.outputs()) {
        return;
      }
      Value.Block body =
          cutLists(current.spec().body(), spec.inputs(), inputs)
              .without(FabricOptions.PORTS.name())
              .with(FabricOptions.INPUTS.name(), Values.of(inputs))
              .with(FabricOptions.OUTPUTS.name(), Values.of(outputs));
      // A multicast mask has to narrow with the outputs.
      if (attempt(spec.multicast() ? body.without(FabricOptions.DEST_WIDTH.name()) : body)) {
        changes.add(inputs + "x" + outputs + " ports");
        return;
      }
    }
  }

  /** Sets a number to the first of the candidates that is smaller and works. */
  private void shrink(List<String> path, List<Integer> candidates) {
    Value value = current.complete().body();
    for (String key : path) {
      value = value instanceof Value.Block block ? block.entries().get(key) : null;
    }
    for (int candidate : candidates) {
      if (value instanceof Value.Int number
          && number.value() > candidate
          && attempt(set(current.spec().body(), current.complete().body(), path, candidate))) {
        changes.add(path.get(path.size() - 1) + " = " + candidate);
        return;
      }
    }
  }

  private boolean attempt(Value.Block body) {
    try {
      current = Elaborator.of(new Spec(current.spec().kind(), current.name(), body));
      return true;
    } catch (DescriptionException refused) {
      return false;
    }
  }

  /** Blocks on the path that the user left out are started with the word that they defaulted to. */
  private static Value.Block set(
      Value.Block block, Value.Block complete, List<String> path, int to) {
    String key = path.get(0);
    if (complete.entries().get(key) instanceof Value.Block defaults) {
      Value.Block inner =
          block.entries().get(key) instanceof Value.Block given
              ? given
              : Value.Block.of(defaults.word());
      return block.with(key, set(inner, defaults, path.subList(1, path.size()), to));
    }
    return block.with(key, Values.of(to));
  }

  /** Shortens the lists that have an item for each input, such as an arbiter's shares. */
  private static Value.Block cutLists(Value.Block block, int from, int to) {
    Value.Block cut = block;
    for (Map.Entry<String, Value> entry : block.entries().entrySet()) {
      if (entry.getValue() instanceof Value.Block inner) {
        cut = cut.with(entry.getKey(), cutLists(inner, from, to));
      } else if (entry.getValue() instanceof Value.Items list && list.items().size() == from) {
        cut = cut.with(entry.getKey(), new Value.Items(list.items().subList(0, to)));
      }
    }
    return cut;
  }
}
