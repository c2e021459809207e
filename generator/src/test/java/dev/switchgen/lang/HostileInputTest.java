package dev.switchgen.lang;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.DesignKind;
import dev.switchgen.render.Folder;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Types;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.RandomSpecs;
import dev.switchgen.tool.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Input that is meant to do harm, or is far too large. */
class HostileInputTest {
  @TempDir Path folder;

  @Test
  void damagedBytesAreAcceptedOrRefused() throws IOException {
    List<Path> examples;
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      examples = files.filter(file -> file.toString().endsWith(".sw")).sorted().toList();
    }
    Random random = new Random(1);
    Set<Integer> statuses = new HashSet<>();
    for (int round = 0; round < 200; round++) {
      byte[] bytes = Files.readAllBytes(examples.get(round % examples.size()));
      for (int hits = random.nextInt(1, 4); hits > 0; hits--) {
        byte any = (byte) random.nextInt(256);
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? any : bytes[random.nextInt(bytes.length)];
      }
      Cli run = Cli.run("check", Files.write(folder.resolve("damaged.sw"), bytes));
      assertThat(run.status()).as(run.err()).isIn(0, 2);
      statuses.add(run.status());
    }
    assertThat(statuses).hasSize(2);
  }

  @Test
  void randomSettingsAreAcceptedOrRefused() {
    List<String> keys =
        words("ports architecture scheduler depth router port 0 00 99999999999 routes name a");
    List<String> values =
        words("2 -1 1e9 0x 0.5 .. , ; { } [ ] ( ) = \" \\ any mesh voq default true % /* \0 é");
    Random random = new Random(1);
    Set<Integer> statuses = new HashSet<>();
    for (int round = 0; round < 400; round++) {
      String setting = some(keys, ".", random) + "=" + some(values, "", random);
      Cli run = Cli.on("fabric a { ports = 3; port 0 {} }", "check", "--set", setting);
      assertThat(run.status()).as("%s%n%s", setting, run.err()).isIn(0, 2);
      statuses.add(run.status());
    }
    assertThat(statuses).contains(2);
  }

  @Tag("quick")
  @Test
  void everyNumberPastItsLimitIsRefusedWithTheLimit() {
    List<String> tried = new ArrayList<>();
    Set<Choice> seen = new HashSet<>();
    for (DesignKind kind : DesignKind.CATALOG.all()) {
      tryLimits(kind.keyword() + " a { %s }", kind.options(), seen, tried);
    }
    assertThat(tried).contains("ports", "packet_fifo", "iterations", "lanes");
  }

  static Stream<String> hugeInputs() {
    return Stream.of(
        "fabric a { ports = 4; architecture mesh { shape = [4096, 4096, 4096]; } }",
        "fabric a { ports = 4; architecture folded_clos { arity = 128; levels = 12; } }",
        "fabric a { ports = 4; architecture flattened_butterfly { arity = 128; dimensions = 12; } }",
        "fabric a { ports = 4; architecture flattened_butterfly { arity = 90; dimensions = 2; } }",
        "fabric a { ports = 4; architecture tiled { rows = 256; columns = 256; } }",
        "fabric a { ports = 4; port 0 { routes = [" + "0..4000000000, ".repeat(60_000) + "0]; } }",
        "fabric a { ports = " + "9".repeat(1_000_000) + "; }",
        "fabric a { " + "x".repeat(1_000_000) + " = 1; }",
        "fabric a { ports = 4; }\n".repeat(40_000));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("hugeInputs")
  void hugeInputIsRefusedWithinCapsOnMemoryAndTime(String description) throws IOException {
    Run.Result run = capped("check", Files.writeString(folder.resolve("a.sw"), description));
    assertThat(run.status()).as(run.output()).isEqualTo(2);
    assertThat(run.output()).contains("a.sw:").hasSizeLessThan(100_000);
  }

  @Tag("quick")
  @Test
  void endlessInputIsRefused() {
    assertThat(capped("check", "/dev/zero").output()).contains("longer than the limit");
  }

  @Test
  void tooLittleMemoryIsExplained() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.sw"), "fabric a { ports = 4096; architecture = folded_clos; }");
    Run.Result run = java(Cli.command(16, "check", file));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.output().lines()).singleElement().asString().contains("-Xmx");
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("extremeSeeds")
  void largestAcceptedValuesGenerateWithinTheCaps(int seed) throws IOException {
    String description = RandomSpecs.drawExtreme(seed).toString();
    Run.Result run = capped("generate", Files.writeString(folder.resolve("a.sw"), description));
    assertThat(run.ok()).as("%s%s", description, run.output()).isTrue();
  }

  static IntStream extremeSeeds() {
    return IntStream.range(0, 40);
  }

  /** A file's name is the only free text in a description; other words must be identifiers. */
  @Tag("quick")
  @Test
  void fileNameReachesNoFileThatIsRun() throws IOException {
    String name = "$(MARK) `MARK`; [MARK] <MARK> '*+MARK.v";
    Path file = Files.copy(Path.of("examples/custom_scheduler.v"), folder.resolve(name));
    Folder generated =
        Designs.render(
            "fabric a { ports = 2; architecture crossbar { scheduler custom { file = \"%s\"; } } }"
                .formatted(file));
    assertThat(generated.files().keySet())
        .filteredOn(path -> (path + generated.text(path)).contains("MARK"))
        .isSubsetOf("a.json", "README.md");
  }

  @Tag("quick")
  @Test
  void quotedNameMustStillBeAnIdentifier() {
    for (String option : List.of("name", "clock", "input_clock", "output_clock")) {
      for (String text :
          List.of("a b", "a;b", "$(a)", "[a]", "<a>", "a*/", "../a", "-a", "é", "")) {
        assertThat(
                Designs.errors(
                    "fabric a { ports = 1; port 0 { %s = \"%s\"; } }".formatted(option, text)))
            .singleElement()
            .asString()
            .contains("cannot be a name");
      }
    }
  }

  private Run.Result capped(Object... arguments) {
    return java(Cli.command(512, arguments));
  }

  private Run.Result java(List<String> words) {
    return Run.of(Cli.JAVA, words.subList(1, words.size()))
        .limit(Duration.ofMinutes(2))
        .in(folder, "log");
  }

  /** The frame is a description with a place for one of these options. */
  private static void tryLimits(
      String frame, List<Option<?>> options, Set<Choice> seen, List<String> tried) {
    for (Option<?> option : options) {
      String name = option.name();
      if (option.type() instanceof Types.Whole whole) {
        for (long value : new long[] {whole.min() - 1L, whole.max() + 1L, Long.MAX_VALUE}) {
          assertThat(Designs.errors(frame.formatted(name + " = " + value + ";")))
              .anyMatch(error -> error.contains(name + " takes " + whole.describe()));
        }
        tried.add(name);
      } else if (option.type() instanceof Blocks.Numbered numbered) {
        tryLimits(frame.formatted(name + " 0 { %s }"), numbered.group().options(), seen, tried);
      } else if (option.type() instanceof Blocks.OneOf<?> oneOf) {
        for (Choice choice : oneOf.catalog().all()) {
          if (seen.add(choice)) {
            String inner = frame.formatted(name + " " + choice.keyword() + " { %s }");
            tryLimits(inner, choice.options(), seen, tried);
          }
        }
      }
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static String some(List<String> words, String separator, Random random) {
    return random
        .ints(random.nextInt(1, 4), 0, words.size())
        .mapToObj(words::get)
        .collect(Collectors.joining(separator));
  }
}
