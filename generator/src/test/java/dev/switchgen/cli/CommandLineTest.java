package dev.switchgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.testing.Cli;
import dev.switchgen.tool.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("quick")
class CommandLineTest {
  private static final String FOUR = "fabric a { ports = 4; }";

  @Test
  void setReachesIntoBlocksThatTheFileLeftToTheirDefaults() {
    JsonNode spec =
        Cli.on(
                FOUR,
                "check",
                "--json",
                "--set",
                "ports=16",
                "--set=architecture.queues=FIFO",
                "--set=Architecture.depth = 0x20")
            .json()
            .at("/designs/0/spec");
    assertThat(spec.at("/ports").asInt()).isEqualTo(16);
    assertThat(spec.at("/dest_width").asInt()).isEqualTo(4);
    assertThat(spec.at("/architecture/depth").asInt()).isEqualTo(32);
  }

  @Test
  void setGoesToEveryDesignThatHasTheOptionOrToTheOneNamed() {
    String three = FOUR + " fabric b { ports = 4; } scheduler c { ports = 4; }";
    JsonNode designs =
        Cli.on(three, "check", "--json", "--set", "data_width=8", "--set", "b.ports=2")
            .json()
            .get("designs");
    assertThat(designs.findValuesAsText("data_width")).containsExactly("8", "8");
    assertThat(designs.findValuesAsText("ports")).containsExactly("4", "2", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ports                  | --set:1:1: error: write PATH=VALUE
          ports=                 | error: expected a value, but found the end of the text
          ports=4; keep=true     | error: expected nothing more, but found `;`
          ports=0                | --set:1:7: error: ports takes 1 to 4096, not `0`
          prots=4                | --set:1:1: error: fabric has no option `prots`; did you mean `ports`?
          ports.x=4              | error: ports takes 1 to 4096
          architecture.depth=4   | --set:1:1: error: depth has no effect here; it needs queues
          """)
  void badSetIsReportedAtTheArgument(String argument, String message) {
    Cli check = Cli.on(FOUR, "check", "--set", argument);
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains(message);
  }

  @Test
  void jsonIsOneDocumentEvenOnFailure() {
    JsonNode error = Cli.on("fabric a {\n ports = x; }", "generate", "--json").json();
    assertThat(error.get("ok").asBoolean()).isFalse();
    assertThat(error.at("/diagnostics/0/line").asInt()).isEqualTo(2);
    assertThat(error.at("/diagnostics/0/path").asText()).isEqualTo("a.ports");
    assertThat(Cli.run("check", "--json").json().get("ok").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "genrate, Did you mean: switchgen generate",
    "generate, Missing required parameter",
    "check no-such.sw, cannot read no-such.sw: no such file or folder",
    "check ., cannot read .: is a directory",
    "list crosbar, did you mean `crossbar`?",
    "--json, error",
  })
  void badCommandLineExitsWith2(String words, String message) {
    Cli cli = Cli.run((Object[]) words.split(" "));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void everyCommandHasHelpAndVersion() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains("<artifactId>switchgen</artifactId>\n  <version>" + Version.NUMBER + "<");
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      assertThat(Cli.run(command, "--help").out())
          .contains("Usage: switchgen " + command, "--json");
      assertThat(Cli.run(command, "--version").out()).contains(Version.NUMBER);
    }
  }

  @Test
  void listShowsCatalogsAndOptions() {
    assertThat(Cli.run("list").out())
        .contains("architectures:", "crossbar", "islip", "round_robin");
    assertThat(Cli.run("list", "schedulers").out()).contains("islip").doesNotContain("crossbar");
    assertThat(Cli.run("list", "fabric").out()).contains("data_width", "1 to 4096; default: 32");
  }

  @Test
  void generateCheckTellsWhenTheOutputIsOutOfDate(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("with space");
    assertThat(Cli.on(FOUR, "generate", "--check", "-o", out).status()).isEqualTo(1);
    assertThat(out).doesNotExist();
    assertThat(Cli.on(FOUR, "generate", "-o", out).status()).isZero();
    assertThat(Cli.on(FOUR, "generate", "--check", "-o", out).status()).isZero();
    Files.writeString(out.resolve("a/rtl/a.v"), "edited");
    Cli stale = Cli.on(FOUR, "generate", "--check", "-o", out);
    assertThat(stale.status()).isEqualTo(1);
    assertThat(stale.out().lines()).containsExactly("out of date: " + out.resolve("a/rtl/a.v"));
  }
}
