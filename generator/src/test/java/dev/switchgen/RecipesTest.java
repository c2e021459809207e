package dev.switchgen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the recipes of docs/extending.md in a copy of the project. A block's first line says what
 * to do with it: {@code new=FILE}, {@code in=FILE} with {@code before=} or {@code after=} a line,
 * or {@code try}.
 */
class RecipesTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```\\w+ (new|in|try)=?(\\S*) ?(before|after)?=?(\\S*)\\n(.*?)^```$");
  private static final Tool SHELL = new Tool("sh", "dash");

  @TempDir Path copy;

  @Tag("quick")
  @Test
  void eachEditHasItsPlace() throws IOException {
    assertThat(blocks("in"))
        .isNotEmpty()
        .allSatisfy(
            block ->
                assertThat(place(Files.readAllLines(file(Path.of(""), block)), block)).isPresent());
  }

  @Tag("full")
  @Test
  void whatTheRecipesAddLintsAndPassesItsBench() throws IOException {
    SHELL
        .with(
            "-c",
            "cp -R pom.xml .mvn switchgen generator templates testbench fpga examples \"$0\"",
            copy.toString())
        .in(Path.of(".").toAbsolutePath(), copy.resolve("log").toString())
        .orFail();
    for (MatchResult block : blocks("new")) {
      Files.createDirectories(file(copy, block).getParent());
      Files.writeString(file(copy, block), block.group(5));
    }
    for (MatchResult block : blocks("in")) {
      List<String> lines = new ArrayList<>(Files.readAllLines(file(copy, block)));
      lines.add(place(lines, block).orElseThrow(), block.group(5).stripTrailing());
      Files.write(file(copy, block), lines);
    }
    Files.write(
        copy.resolve("all.sw"), blocks("try").stream().map(block -> block.group(5)).toList());
    String script =
        "./switchgen generate all.sw -o out && for d in out/*/; do make -s -C $d lint sim SIM=icarus || exit; done";
    SHELL.with("-c", script).in(copy, "log").orFail();

    assertThat(copy.resolve("out/soft_landing/rtl/soft_landing_cushion.v")).exists();
    assertThat(Stream.of("README.md", "component.xml", "fpga/painted_ports.v", "tb/painted_tb.v"))
        .allSatisfy(
            path ->
                assertThat(copy.resolve("out/painted").resolve(path))
                    .content()
                    .contains("tcolour"));
    String swapped =
        "sed -i 's/out_tcolour_o, out_tuser_o/out_tuser_o, out_tcolour_o/' rtl/*.v; make sim SIM=icarus";
    assertThat(SHELL.with("-c", swapped).in(copy.resolve("out/painted"), "log").output())
        .contains("FAIL");
  }

  private static List<MatchResult> blocks(String kind) throws IOException {
    return BLOCK
        .matcher(Files.readString(Path.of("docs/extending.md")))
        .results()
        .filter(block -> block.group(1).equals(kind))
        .toList();
  }

  private static Path file(Path root, MatchResult block) {
    String path = block.group(2);
    return root.resolve(
        path.endsWith(".java") ? "generator/src/main/java/dev/switchgen/" + path : path);
  }

  /** By the first line that holds the block's mark, spaces aside. */
  private static OptionalInt place(List<String> lines, MatchResult block) {
    return IntStream.range(0, lines.size())
        .filter(n -> lines.get(n).replace(" ", "").contains(block.group(4)))
        .map(n -> block.group(3).equals("after") ? n + 1 : n)
        .findFirst();
  }
}
