package dev.switchgen.lang;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.scheduler.Scheduler;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Types;
import dev.switchgen.testing.Designs;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A way out that a message offers is itself accepted. The mistakes come from the option tables. */
@Tag("quick")
class AdviceTest {
  private static final Pattern BLOCK = Pattern.compile("belongs in the block `(\\w+ \\w+) \\{");
  private static final Pattern VALUES =
      Pattern.compile(
          "; (?:try|use)(?: at most| at least| a depth up to)? (\\d+(?:(?:, | or | to )\\d+)*)");
  private static final List<Integer> AWKWARD = List.of(1, 3, 5, 6, 7, 12, 20);

  static List<Architecture> architectures() {
    return Designs.architectures();
  }

  static List<String> keywords() {
    return Designs.keywords();
  }

  private static List<Option<?>> optionsOf(String keyword) {
    return Architecture.CATALOG.find(keyword).orElseThrow().options();
  }

  @ParameterizedTest
  @MethodSource("keywords")
  void blockThatAnOptionIsSentToIsAccepted(String keyword) {
    Set<String> names = new TreeSet<>();
    architectures().forEach(other -> other.options().forEach(option -> names.add(option.name())));
    Scheduler.CATALOG
        .all()
        .forEach(other -> other.options().forEach(option -> names.add(option.name())));
    String fabric = "fabric a { ports = 4; architecture " + keyword + " { %s } }";
    for (String name : names) {
      for (String error : Designs.errors(fabric.formatted(name + " = 1;"))) {
        Matcher advice = BLOCK.matcher(error);
        if (advice.find()) {
          assertThat(Designs.errors(fabric.formatted(advice.group(1) + " {}"))).as(error).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("keywords")
  void valueThatIsSuggestedIsAccepted(String keyword) {
    for (int ports : List.of(6, 16)) {
      for (Option<?> option : optionsOf(keyword)) {
        follow(
            "fabric a { ports = %d; architecture %s { %s = %%s; } }"
                .formatted(ports, keyword, option.name()),
            option);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "multicast = true;",
        "keep = true; user_width = 1; bad_bit = 0; status = true;"
      })
  void valueThatIsSuggestedForTheEdgeIsAccepted(String others) {
    for (Option<?> option : FabricOptions.ALL) {
      if (!option.name().equals("ports") && !others.contains(option.name() + " =")) {
        follow("fabric a { ports = 6; %s %s = %%s; }".formatted(others, option.name()), option);
      }
    }
    for (Option<?> option : ((Blocks.Numbered) FabricOptions.INPUT.type()).group().options()) {
      follow(
          "fabric a { ports = 6; packet_fifo = 16; %s input 0 { clock = rx; %s = %%s; } }"
              .formatted(others, option.name()),
          option);
    }
  }

  /**
   * The text has a gap for the option's value. Another mistake may remain, but not one of this
   * option.
   */
  private static void follow(String text, Option<?> option) {
    for (int value : option.type() instanceof Types.Whole ? AWKWARD : List.<Integer>of()) {
      List<String> errors = Designs.errors(text.formatted(value));
      Matcher advice = VALUES.matcher(errors.size() == 1 ? errors.get(0) : "");
      if (advice.find()) {
        for (String better : advice.group(1).split("\\D+", -1)) {
          assertThat(Designs.errors(text.formatted(better)))
              .as("%s, after: %s", text.formatted(better), errors.get(0))
              .allMatch(error -> error.contains("must be marked"));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"4..7, 0..255, 1", "0..255, 9, 0"})
  void overlappingCatchAllIsPointedToTheDefault(String first, String second, int catcher) {
    String fabric = "fabric a { ports = 2; output 0 { routes = %s; } output 1 { routes = %s; } }";

    assertThat(Designs.errors(fabric.formatted(first, second)))
        .singleElement()
        .asString()
        .contains("give output " + catcher + " `routes = default;`");
    assertThat(
            Designs.errors(
                catcher == 0
                    ? fabric.formatted("default", second)
                    : fabric.formatted(first, "default")))
        .isEmpty();
  }
}
