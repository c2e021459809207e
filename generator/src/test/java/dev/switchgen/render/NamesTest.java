package dev.switchgen.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Names;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A name that is accepted clashes with nothing. */
class NamesTest {
  private static final String FULL =
      "fabric a { ports = %d; async_reset = true; reset_active = low; registers = true; status = true;"
          + " user_width = 1; bad_bit = 0; wrapper = true; %s }";

  private static final int PORTS = 24;

  @TempDir Path parent;

  /**
   * Every start of a word in the top module, the wrapper and the bench, for clocks and ports alike.
   */
  static Stream<List<String>> ourOwnWords() {
    Folder folder =
        Designs.render(FULL.formatted(2, "port 0 { clock = rx; name = rx; packet_fifo = 4; }"));
    Set<String> words = new TreeSet<>();
    for (String file : List.of("rtl/a.v", "rtl/a_ports.v", "tb/a_tb.v")) {
      Pattern.compile("\\b[a-z]\\w*(?=_(clk|rst|axis))")
          .matcher(folder.text(file).replaceAll("//.*", ""))
          .results()
          .forEach(word -> words.add(word.group()));
    }
    words.addAll(
        List.of(
            "u",
            "u_clk",
            "clk",
            "rst",
            "s",
            "m",
            "s_axis",
            "s_axil",
            "input0",
            "u_input0",
            "unused",
            "dut"));
    List<String> legal =
        words.stream().filter(word -> Names.problem(word).isEmpty() && !word.equals("rx")).toList();
    return IntStream.range(0, Bits.ceilDiv(legal.size(), PORTS))
        .mapToObj(
            n ->
                Stream.concat(Stream.of("rx"), legal.stream().skip((long) n * PORTS).limit(PORTS))
                    .toList());
  }

  @ParameterizedTest
  @MethodSource("ourOwnWords")
  void clocksAndPortsMayHaveOurOwnWords(List<String> names) {
    String ports =
        IntStream.range(0, names.size())
            .mapToObj(n -> "port %d { clock = %s; name = %2$s; }".formatted(n, names.get(n)))
            .collect(Collectors.joining());
    Folder folder = Designs.render(FULL.formatted(names.size(), ports));
    try (Workspace work = Workspace.create().write(folder.files())) {
      List<String> arguments = new ArrayList<>(List.of("-g2005", "-t", "null", "-f", "files.f"));
      arguments.addAll(folder.bench());

      assertThat(Tool.IVERILOG.with(arguments).in(work.path(), "log").output()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "selector k { requesters = 3; }",
        "fabric clk { ports = 2; }",
        "fabric key { ports = 2; }"
      })
  void designMayHaveTheNameOfOneOfItsSignals(String description) {
    Lint.assertClean(description);
    Sim.of(description).passes("+cycles=50");
  }

  @ParameterizedTest
  @ValueSource(strings = {"std_logic", "natural", "Integer", "ieee"})
  void designHidesNoNameOfVhdl(String name) {
    Folder folder = Designs.render("fabric " + name + " { ports = 2; }");
    String file =
        folder.files().keySet().stream()
            .filter(path -> path.endsWith(".vhd"))
            .findFirst()
            .orElseThrow();
    try (Workspace work = Workspace.create().write(folder.files())) {
      work.write(
          "user.vhd",
          """
          library ieee;
          use ieee.std_logic_1164.all;
          use work.%s_pkg.all;
          entity user is generic (a : natural; b : integer); port (c : in std_logic); end entity;
          """
              .formatted(name));

      assertThat(
              new Tool("ghdl", "ghdl").with("-a", file, "user.vhd").in(work.path(), "log").output())
          .isEmpty();
    }
  }

  private Cli generate(String name) {
    return Cli.on("fabric " + name + " { ports = 2; }", "generate", "-o", parent);
  }

  private List<String> modules() throws IOException {
    try (Stream<Path> files = Files.walk(parent)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.endsWith(".v"))
          .toList();
    }
  }

  @Tag("quick")
  @Test
  void innerModulesKeepClearOfADesignInTheSameFolder() throws IOException {
    generate("eth_switch");

    assertThat(generate("eth").err()).isEmpty();
    assertThat(modules()).doesNotHaveDuplicates();
  }

  @Tag("quick")
  @Test
  void clashWithAnEarlierDesignIsReportedWithItsCure() throws IOException {
    generate("eth");

    assertThat(generate("eth_switch").err())
        .contains("also has a module `eth_switch`", "generate `eth` again");
    assertThat(generate("eth").err() + generate("eth_switch").err()).isEmpty();
    assertThat(modules()).doesNotHaveDuplicates();
  }

  private String custom(String before, String after) throws IOException {
    String text = Files.readString(Path.of("examples/custom_scheduler.v"));
    Path file = Files.writeString(parent.resolve("mine.v"), before + text + after);
    return "fabric a { ports = 2; architecture crossbar { scheduler custom { file = \"%s\"; } } }"
        .formatted(file);
  }

  @Test
  void customSchedulerMayHaveAnIncludeGuard() throws IOException {
    String description = custom("// Mine.\n`ifndef MINE_V\n`define MINE_V\n", "`endif // MINE_V\n");

    Lint.assertClean(description);
    assertThat(Designs.render(description).files().values())
        .noneMatch(text -> text.contains("MINE_V"));
  }

  @Tag("quick")
  @Test
  void anotherConditionAroundItsModulesIsRefused() throws IOException {
    assertThat(Designs.errors(custom("`ifdef FAST\n", "`endif\n")))
        .singleElement()
        .asString()
        .contains("move it inside");
  }
}
