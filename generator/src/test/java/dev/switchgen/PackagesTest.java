package dev.switchgen;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.testing.Shipped;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direction of dependencies that docs/extending.md describes. */
@Tag("quick")
class PackagesTest {
  private static final JavaClasses SOURCE = Shipped.CLASSES;
  private static final String ROOT = "dev.switchgen";

  /** Stands for each package that holds an architecture and is named on no other line. */
  private static final String FAMILIES = "fabric.*";

  /** A package may use those on earlier lines, and none on its own or later ones. */
  private static final List<String> LAYERS =
      List.of(
          "spec tool lang.grammar design.graph bench.plot fabric.edge fabric.channels",
          "lang design",
          "dsl render bench.traffic",
          "output sim synth",
          "prove",
          "arbiter selector sorter lookup",
          "scheduler",
          "core",
          "parts",
          "fabric",
          FAMILIES,
          "fabric.banyan",
          "edge",
          "bench packaging",
          "bench.scene",
          "assembly",
          "explore",
          "cli ROOT");

  @Test
  void packagesUseOnlyLowerLayers() {
    assertThat(uses().filter(use -> layer(use.to()) >= layer(use.from()))).isEmpty();
  }

  /** The Batcher-Banyan's builder takes the crossbar's released enum, and so lies above it. */
  @Test
  void familiesAreUsedOnlyForTheirEnums() {
    assertThat(uses().filter(use -> isFamily(use.to()) && !name(use.from()).equals("cli")))
        .isNotEmpty()
        .allMatch(use -> use.to().isEnum());
  }

  @Test
  void packagesInFabricHoldAFamilyOrOnlyReleasedEnums() {
    assertThat(SOURCE.stream().filter(type -> name(type).startsWith("fabric.") && !isFamily(type)))
        .isNotEmpty()
        .allMatch(JavaClass::isEnum);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(SOURCE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr, lang",
    "picocli, cli",
    "freemarker, render",
    "me.tongfei, tool",
    "com.sigpwned, lang"
  })
  void libraryStaysInItsPackage(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.switchgen." + home + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(SOURCE);
  }

  @Test
  void onlyToolStartsPrograms() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.switchgen.tool")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class)
        .check(SOURCE);
  }

  private record Use(JavaClass from, JavaClass to) {}

  /** Those that lead from one package of ours to another. */
  private static Stream<Use> uses() {
    return SOURCE.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(use -> new Use(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
        .filter(use -> use.to().getPackageName().startsWith(ROOT))
        .filter(use -> !name(use.to()).equals(name(use.from())))
        .distinct();
  }

  private static boolean isFamily(JavaClass type) {
    return Architecture.CATALOG.all().stream()
        .anyMatch(
            architecture -> architecture.getClass().getPackageName().equals(type.getPackageName()));
  }

  private static String name(JavaClass type) {
    return type.getPackageName().equals(ROOT)
        ? "ROOT"
        : type.getPackageName().substring(ROOT.length() + 1);
  }

  private static int layer(JavaClass type) {
    return IntStream.range(0, LAYERS.size())
        .filter(n -> Arrays.asList(LAYERS.get(n).split(" ")).contains(name(type)))
        .findFirst()
        .orElseGet(
            () -> {
              assertThat(isFamily(type)).as("%s is in a layer", name(type)).isTrue();
              return LAYERS.indexOf(FAMILIES);
            });
  }
}
