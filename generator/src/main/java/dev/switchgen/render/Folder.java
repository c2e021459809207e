package dev.switchgen.render;

import dev.switchgen.design.Attachment;
import dev.switchgen.design.Design;
import dev.switchgen.design.Elaborated;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.graph.Diagram;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that is generated for one design, still in memory.
 *
 * @param files text by path, relative to the design's folder
 * @param rtl the paths of the design's modules
 * @param bench the paths of the testbench's modules
 * @param modules the design's modules as they were linked, in the order of {@code rtl}
 * @param top the top module's parameters and pins
 */
public record Folder(
    String name,
    Map<String, String> files,
    List<String> rtl,
    List<String> bench,
    List<VerilogFile> modules,
    ModuleHeader top) {

  private record Context(List<String> rtlFiles, List<String> benchFiles)
      implements Attachment.Context {
    @Override
    public String render(String template, Record model) {
      return Templates.render(template, model);
    }
  }

  public static Folder of(Elaborated elaborated) {
    return of(elaborated, false, Set.of());
  }

  /**
   * The folder of a design.
   *
   * @param singleFile it also has all of {@code rtl/} as {@code NAME.v}
   * @param taken the modules of other files' designs, which its inner modules keep clear of
   */
  public static Folder of(Elaborated elaborated, boolean singleFile, Set<String> taken) {
    String name = elaborated.name();
    Design design = elaborated.design();
    Linker linker =
        new Linker(
            name,
            Stream.concat(elaborated.siblings().stream(), taken.stream())
                .collect(Collectors.toSet()));
    Map<String, String> files = new LinkedHashMap<>();
    List<VerilogFile> modules = new ArrayList<>(linker.top(design.top()));
    design.wrapper().ifPresent(wrapper -> modules.addAll(linker.wrapper(wrapper, name + "_ports")));
    List<String> rtl = put("rtl/", modules, files);
    List<String> bench = put("tb/", linker.add(design.bench(), name + "_tb"), files);
    Context context = new Context(rtl, bench);
    ModuleHeader top = header(design);

    if (singleFile) {
      files.put(name + ".v", VerilogFile.joined(modules));
    }
    files.put("files.f", rtl.stream().map(path -> path + "\n").collect(Collectors.joining()));
    files.put("Makefile", Makefile.render(elaborated, lintFlags(name, modules)));
    design.attachments().forEach(extra -> files.put(extra.path(), extra.content().apply(context)));
    files.put("README.md", DatasheetPage.render(elaborated, top));
    files.put("diagram.svg", diagram(elaborated));
    files.put(Manifest.fileName(name), Manifest.render(elaborated, files));
    return new Folder(
        name, Collections.unmodifiableMap(files), rtl, bench, List.copyOf(modules), top);
  }

  /**
   * The paths of the modules in {@code rtl/} that were made from a cell, such as {@code sg_fifo}.
   */
  public List<String> madeFrom(String cell) {
    return modules.stream()
        .filter(module -> module.cell().equals(cell))
        .map(module -> "rtl/" + module.fileName())
        .toList();
  }

  /** What Verilator needs to lint this design with one of its modules as the top. */
  public List<String> lintFlags() {
    return lintFlags(name, modules);
  }

  /**
   * Verilator gives the top instance its module's name, and then objects to any signal of that
   * name. Inside a user's design the instance has a name of its own.
   */
  private static List<String> lintFlags(String name, List<VerilogFile> modules) {
    Pattern signal = Pattern.compile("(?m)^(?!module )[^/\\n]*\\b" + name + "\\b");
    return modules.stream().anyMatch(module -> signal.matcher(module.text()).find())
        ? List.of("--l2-name", "top__", "-Wno-VARHIDDEN")
        : List.of();
  }

  static ModuleHeader header(Design design) {
    return design.header().orElseGet(() -> ModuleHeader.parse(CellText.of(design.top())));
  }

  /** The design's block diagram, as SVG. */
  public static String diagram(Elaborated elaborated) {
    return Templates.render(
        "templates/reports/diagram.svg.ftlx",
        Diagram.of(elaborated.name(), elaborated.design().datasheet().wiring()));
  }

  /** The text of one file. */
  public String text(String path) {
    String text = files.get(path);
    if (text == null) {
      throw new IllegalArgumentException("no " + path + " among " + files.keySet());
    }
    return text;
  }

  /** This folder with one file added or replaced. */
  public Folder with(String path, String text) {
    Map<String, String> changed = new LinkedHashMap<>(files);
    changed.put(path, text);
    return new Folder(name, Collections.unmodifiableMap(changed), rtl, bench, modules, top);
  }

  private static List<String> put(
      String folder, List<VerilogFile> modules, Map<String, String> files) {
    modules.forEach(module -> files.put(folder + module.fileName(), module.text()));
    return modules.stream().map(module -> folder + module.fileName()).toList();
  }
}
