package dev.switchgen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Elaborated;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Prover;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Linker;
import dev.switchgen.render.NameClashes;
import dev.switchgen.render.VerilogFile;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Diagnostics;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** From description text to a design, its files, or its mistakes. */
public final class Designs {
  private Designs() {}

  public static List<Elaborated> elaborateAll(String description) {
    return elaborateAll(Source.of("test.sw", description));
  }

  public static List<Elaborated> elaborateAll(Source description) {
    Diagnostics diagnostics = new Diagnostics();
    return NameClashes.elaborateAndCheck(Descriptions.parse(description, diagnostics), diagnostics);
  }

  public static Elaborated elaborate(String description) {
    List<Elaborated> designs = elaborateAll(description);
    assertThat(designs).hasSize(1);
    return designs.get(0);
  }

  public static Folder render(String description) {
    return Folder.of(elaborate(description));
  }

  /** The value of a datasheet fact. */
  public static Object fact(String description, String key) {
    return elaborate(description).design().datasheet().facts().stream()
        .filter(fact -> fact.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** Each error as "line:column: message"; empty if the description is accepted. */
  public static List<String> errors(String description) {
    try {
      elaborateAll(description);
      return List.of();
    } catch (DescriptionException e) {
      return e.diagnostics().stream().filter(Diagnostic::error).map(Designs::brief).toList();
    }
  }

  /** The folder with one cell broken on purpose. The text to replace must be there. */
  public static Folder mutate(Folder folder, String cell, String from, String to) {
    List<String> paths =
        cell.isEmpty() ? List.of("rtl/" + folder.name() + ".v") : folder.madeFrom("sg_" + cell);
    assertThat(paths)
        .as("the modules of %s with %s", cell, from)
        .anyMatch(path -> folder.text(path).contains(from));
    Folder broken = folder;
    for (String path : paths) {
      broken = broken.with(path, folder.text(path).replace(from, to));
    }
    return broken;
  }

  /** The warnings about a description that is accepted. */
  public static List<String> warnings(String description) {
    Diagnostics diagnostics = new Diagnostics();
    NameClashes.elaborateAndCheck(
        Descriptions.parse(Source.of("a.sw", description), diagnostics), diagnostics);
    return diagnostics.all().stream().map(Diagnostic::message).toList();
  }

  /** A folder of cells that no description gives. */
  public static Folder link(String name, Cell top, Cell bench) {
    Linker linker = new Linker(name);
    List<VerilogFile> modules = linker.top(top);
    List<VerilogFile> benches = linker.add(bench, name + "_tb");
    Map<String, String> files = new LinkedHashMap<>();
    modules.forEach(module -> files.put("rtl/" + module.fileName(), module.text()));
    List<String> rtl = List.copyOf(files.keySet());
    benches.forEach(module -> files.put("tb/" + module.fileName(), module.text()));
    List<String> tb = files.keySet().stream().skip(rtl.size()).toList();
    return new Folder(name, files, rtl, tb, modules, new ModuleHeader(List.of(), List.of()));
  }

  private static String brief(Diagnostic d) {
    return d.position() == null
        ? d.message()
        : d.position().line() + ":" + d.position().column() + ": " + d.message();
  }

  /** The architectures that need no file of the user's. */
  public static List<Architecture> architectures() {
    return Architecture.CATALOG.all().stream()
        .filter(architecture -> !architecture.keyword().equals("custom"))
        .toList();
  }

  /** Their keywords. */
  public static List<String> keywords() {
    return architectures().stream().map(Architecture::keyword).toList();
  }

  /** What the proofs whose subjects start with these words find. */
  public static Stream<Finding> findings(Plan plan, String subject, int seconds, Path waves) {
    return plan.proofs().stream()
        .filter(proof -> proof.subject().startsWith(subject))
        .flatMap(proof -> new Prover(seconds, waves).prove(plan, proof).findings().stream());
  }

  /** The folder with this text as its whole bench. */
  public static Folder withBench(Folder folder, String verilog) {
    String path = "tb/" + folder.name() + "_tb.v";
    return new Folder(
        folder.name(),
        folder.with(path, verilog).files(),
        folder.rtl(),
        List.of(path),
        folder.modules(),
        folder.top());
  }
}
