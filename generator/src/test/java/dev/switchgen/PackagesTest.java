package dev.switchgen;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.switchgen.fabric.Architecture;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direction of dependencies that docs/extending.md describes. */
class PackagesTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Switchgen.class.getProtectionDomain().getCodeSource().getLocation());

  /** A package may use those on earlier lines, and none on its own or later ones. */
  private static final List<String> LAYERS =
      List.of(
          "spec graph tool plot",
          "lang design",
          "dsl render traffic",
          "output sim synth compat",
          "prove",
          "arbiter selector sorter",
          "scheduler",
          "fabric",
          "explore",
          "cli");

  @Test
  void packagesUseOnlyLowerLayers() {
    assertThat(SOURCE.stream().filter(type -> !top(type).isEmpty()))
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(use -> !List.of("", top(type)).contains(top(use.getTargetClass())))
                    .allMatch(use -> layer(use.getTargetClass()) < layer(type)));
  }

  @Test
  void familiesFormNoCycle() {
    slices().matching("dev.switchgen.fabric.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void whatAllFabricsShareKnowsNoArchitecture() {
    String[] families =
        Architecture.CATALOG.all().stream()
            .map(architecture -> architecture.getClass().getPackageName())
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAnyPackage(
            "..fabric", "..fabric.edge", "..fabric.bench", "..fabric.packaging", "..explore..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(families)
        .check(SOURCE);
  }

  @ParameterizedTest
  @CsvSource({"org.antlr, lang", "picocli, cli", "freemarker, render", "me.tongfei, tool"})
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

  /** The package directly inside dev.switchgen; empty for any other class. */
  private static String top(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.");
    return type.getPackageName().startsWith("dev.switchgen.") ? parts[2] : "";
  }

  private static int layer(JavaClass type) {
    return IntStream.range(0, LAYERS.size())
        .filter(n -> Arrays.asList(LAYERS.get(n).split(" ")).contains(top(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(top(type) + " is in no layer"));
  }
}
