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
import java.util.stream.Collectors;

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

  private record Context(List<String> rtlFiles) implements Attachment.Context {
    @Override
    public String render(String template, Record model) {
      return Templates.render(template, model);
    }
  }

  public static Folder of(Elaborated elaborated) {
    return of(elaborated, false);
  }

  /** With {@code singleFile}, the folder also has all of {@code rtl/} as {@code NAME.v}. */
  public static Folder of(Elaborated elaborated, boolean singleFile) {
    String name = elaborated.name();
    Design design = elaborated.design();
    Linker linker = new Linker(name, elaborated.siblings());
    Map<String, String> files = new LinkedHashMap<>();
    List<VerilogFile> modules = new ArrayList<>(linker.top(design.top()));
    design.wrapper().ifPresent(wrapper -> modules.addAll(linker.wrapper(wrapper, name + "_ports")));
    List<String> rtl = put("rtl/", modules, files);
    List<String> bench = put("tb/", linker.add(design.bench(), name + "_tb"), files);
    Context context = new Context(rtl);
    ModuleHeader top = header(design);

    if (singleFile) {
      files.put(name + ".v", VerilogFile.joined(modules));
    }
    files.put("files.f", rtl.stream().map(path -> path + "\n").collect(Collectors.joining()));
    files.put("Makefile", Makefile.render(elaborated));
    design.attachments().forEach(extra -> files.put(extra.path(), extra.content().apply(context)));
    files.put("README.md", DatasheetPage.render(elaborated, top));
    files.put("diagram.svg", diagram(elaborated));
    files.put(Manifest.fileName(name), Manifest.render(elaborated, files.keySet()));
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
