package dev.switchgen.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One option that a checked block sets, at any depth.
 *
 * @param path the keys that lead to it
 * @param choice the alternative that it names, if it is a choice
 */
public record Applied(List<String> path, Option<?> option, Value value, Optional<Choice> choice) {
  /** In the order of the declarations, with a choice before its own options. */
  public static List<Applied> all(Value.Block block, List<Option<?>> options) {
    List<Applied> all = new ArrayList<>();
    add(List.of(), block, options, all);
    return all;
  }

  private static void add(
      List<String> outer, Value.Block block, List<Option<?>> options, List<Applied> all) {
    for (Option<?> option : options) {
      List<String> path = plus(outer, option.name());
      Value value = block.entries().get(option.name());
      if (!(value instanceof Value.Block inner)) {
        Optional.ofNullable(value)
            .ifPresent(set -> all.add(new Applied(path, option, set, Optional.empty())));
      } else if (option.type() instanceof Blocks.OneOf<?> oneOf) {
        Choice choice = oneOf.catalog().find(inner.word()).orElseThrow();
        all.add(new Applied(path, option, inner, Optional.of(choice)));
        add(path, inner, choice.options(), all);
      } else if (option.type() instanceof Blocks.Group group) {
        add(path, inner, group.options(), all);
      } else if (option.type() instanceof Blocks.Labelled numbered) {
        inner
            .entries()
            .forEach(
                (number, body) ->
                    add(plus(path, number), (Value.Block) body, numbered.group().options(), all));
      }
    }
  }

  private static List<String> plus(List<String> path, String key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }
}
