package dev.switchgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.Switchgen;
import dev.switchgen.testing.Cli;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's descriptions, links and commands, as a reader would use them. */
class ManualTest {
  private static final Path FIRST_STEPS = Path.of("docs/getting-started.md");

  /** These need a board, a cluster or the reader's own file, or build the checkout itself. */
  private static final Pattern NOT_RUN =
      Pattern.compile(
          "^iceprog|--on slurm|capture\\.pcap|^java -cp|^make (demo|test|bench|bitstream|dist)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(files, Stream.of(Path.of("README.md")))
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  static List<Path> pagesWithCommands() throws IOException {
    return pages().stream()
        .filter(page -> !page.equals(FIRST_STEPS) && !runnable(page).isEmpty())
        .toList();
  }

  @Tag("quick")
  @ParameterizedTest
  @MethodSource("pages")
  void pageHasValidDescriptionsAndLinks(Path page) throws IOException {
    String text = Files.readString(page);
    Pattern.compile(
            "(?ms)^```\\w*\n((?:fabric|arbiter|selector|scheduler|sorter) \\w+ +\\{.*?)^```")
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .filter(description -> !description.contains("any(") && !description.contains("file ="))
        .forEach(description -> assertThat(Switchgen.parse(description)).isNotEmpty());
    assertThat(Pattern.compile("\\]\\(([\\w./-]+)[)#]").matcher(text).results())
        .allSatisfy(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    for (MatchResult link :
        Pattern.compile("\\]\\(([\\w./-]*)#([\\w-]+)\\)").matcher(text).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(
              Files.readAllLines(target).stream()
                  .filter(line -> line.startsWith("#"))
                  .map(
                      heading ->
                          heading
                              .toLowerCase(Locale.ROOT)
                              .replaceAll("[^\\w -]", "")
                              .strip()
                              .replace(' ', '-')))
          .as(link.group())
          .contains(link.group(2));
    }
  }

  @Tag("quick")
  @Test
  void everyCommandLineParsesAndNamesFilesThatExist() throws IOException {
    List<String> commands = pages().stream().flatMap(page -> commands(page).stream()).toList();
    assertThat(commands).hasSizeGreaterThan(20);
    for (String command : commands) {
      List<String> words = List.of(command.replaceFirst(".*\\| ", "").split(" +"));
      if (words.get(0).endsWith("switchgen")) {
        Main.commandLine().parseArgs(words.subList(1, words.size()).toArray(String[]::new));
      }
      assertThat(words)
          .filteredOn(word -> word.matches("(examples|docs|fpga|scripts)/.*"))
          .allSatisfy(word -> assertThat(Path.of(word)).exists());
      if (words.get(0).equals("make") && NOT_RUN.matcher(command).find()) {
        assertThat(Path.of("Makefile")).content().containsPattern("PHONY:.* " + words.get(1));
      }
    }
  }

  @Test
  void firstStepsRun() throws IOException {
    pageRuns(FIRST_STEPS);
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void pageRuns(Path page) throws IOException {
    Tool shell = new Tool("sh", "dash");
    shell
        .with("-c", "cp -R examples docs fpga scripts \"$0\"", folder.toString())
        .in(Path.of(".").toAbsolutePath(), folder.resolve("log").toString())
        .orFail();
    Path launcher = folder.resolve("switchgen");
    String java = Cli.command(4096).stream().collect(Collectors.joining("' '", "'", "'"));
    Files.writeString(launcher, "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    // A bare make is typed in a generated folder.
    assertThat(Cli.run("generate", "examples/crossbar.sw", "-o", folder).status()).isZero();
    for (String command : runnable(page)) {
      shell
          .with("-c", command)
          .env("PATH", folder + File.pathSeparator + System.getenv("PATH"))
          .in(command.matches("make [a-z].*") ? folder.resolve("crossbar") : folder, "log")
          .orFail();
    }
  }

  @Test
  void javaPageRuns() throws IOException {
    String imports = Files.readString(Path.of("examples/Sweep.java")).split("/\\*\\*")[0];
    String body = blocks(Path.of("docs/java.md"), "java").findFirst().orElseThrow();
    Files.writeString(
        folder.resolve("Page.java"),
        imports + "class Page { public static void main(String[] args) {\n" + body + "} }");
    Run.of(Cli.JAVA, List.of("-cp", Cli.classPath(), "Page.java")).in(folder, "log").orFail();
    assertThat(folder.resolve("rtl-out/core/rtl/core.v")).exists();
  }

  private static List<String> runnable(Path page) {
    return commands(page).stream().filter(NOT_RUN.asPredicate().negate()).toList();
  }

  private static List<String> commands(Path page) {
    return blocks(page, "sh")
        .flatMap(block -> block.replace("\\\n", " ").lines())
        .map(line -> line.replaceFirst("(^| +)#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static Stream<String> blocks(Path page, String language) {
    try {
      return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
          .matcher(Files.readString(page))
          .results()
          .map(block -> block.group(1));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
