package dev.switchgen.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.fabric.Architecture;
import dev.switchgen.testing.Shipped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The rules for templates/, testbench/ and fpga/ that docs/extending.md gives. */
@Tag("quick")
class TemplatesTest {
  private static final int MOST_DECISIONS = 20;

  private static final Pattern DECISION =
      Pattern.compile("<#(if|elseif|case|on)\\b|\\?(then|switch|filter|drop_while|take_while)\\(");

  /** A cell may instantiate those of its own folder, and those of folders earlier in this list. */
  private static final List<String> LAYERS =
      List.of("common", "blocks", "parts", "architectures", "edge", "packaging");

  @Test
  void noTemplateIsAProgram() {
    assertThat(Shipped.templates())
        .isNotEmpty()
        .allSatisfy(
            (file, text) ->
                assertThat(DECISION.matcher(text).results().count())
                    .as("decisions in %s", file)
                    .isLessThanOrEqualTo(MOST_DECISIONS));
  }

  @Test
  void cellsUseOnlyLowerLayersAndNoOtherFamily() {
    Map<Path, String> files = Shipped.files("templates");
    List<String> wrong = new ArrayList<>();
    files.forEach(
        (file, text) ->
            CellText.instances(text).keySet().stream()
                .flatMap(
                    module ->
                        Stream.of(".v", ".v.ftl", ".slot")
                            .flatMap(ending -> Resources.findModule(module + ending).stream()))
                .map(Path::of)
                .filter(used -> !mayUse(file, used))
                .forEach(used -> wrong.add(file + " uses " + used)));
    assertThat(wrong).isEmpty();
  }

  @Test
  void eachFamilyHasTheFolderOfItsPackage() {
    Set<String> packages =
        Architecture.CATALOG.all().stream()
            .map(architecture -> architecture.getClass().getPackageName().replaceFirst(".*\\.", ""))
            .collect(Collectors.toSet());
    assertThat(Shipped.files("templates/architectures").keySet())
        .isNotEmpty()
        .allMatch(file -> packages.contains(file.getName(2).toString()));
  }

  private static boolean mayUse(Path user, Path used) {
    String layer = user.getName(1).toString();
    return layer.equals(used.getName(1).toString())
        ? !layer.equals("architectures") || user.getParent().equals(used.getParent())
        : LAYERS.indexOf(used.getName(1).toString()) < LAYERS.indexOf(layer);
  }
}
