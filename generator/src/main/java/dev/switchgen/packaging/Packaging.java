package dev.switchgen.packaging;

import dev.switchgen.design.Attachment;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.edge.Edge;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.packaging.Block.Sources;
import dev.switchgen.render.Linker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files with which a fabric drops into FuseSoC, LiteX, Vivado, Quartus or a VHDL design. */
public final class Packaging {
  /** Templates, and where they go. The first two name files that must lie below them. */
  private static final List<Map.Entry<String, String>> FILES =
      List.of(
          Map.entry("fusesoc.core.ftl", "%s.core"),
          Map.entry("component.xml.ftlx", "component.xml"),
          Map.entry("litex.py.ftl", "fpga/%s_litex.py"),
          Map.entry("vivado.tcl.ftl", "fpga/%s_vivado.tcl"),
          Map.entry("ooc.tcl.ftl", "fpga/%s_ooc.tcl"),
          Map.entry("clocks.ftl", "fpga/%s_ooc.xdc"),
          Map.entry("clocks.ftl", "fpga/%s_ooc.sdc"),
          Map.entry("hw.tcl.ftl", "fpga/%s_hw.tcl"),
          Map.entry("quartus.qip.ftl", "fpga/%s.qip"),
          Map.entry("pkg.vhd.ftl", "fpga/%s_pkg.vhd"));

  private Packaging() {}

  public static List<Attachment> of(Edge edge) {
    FabricSpec spec = edge.pinout().spec();
    Wrapper wrapper = Wrapper.of(edge.pinout());
    ModuleHeader top = edge.pinout().header();
    List<Attachment> all = new ArrayList<>();
    // Block-design tools need the per-port wrapper, whether or not rtl/ has it.
    String module = spec.name() + "_ports";
    List<String> extra = spec.edge().wrapper() ? List.of() : List.of("fpga/" + module + ".v");
    extra.forEach(
        path ->
            all.add(
                new Attachment(
                    path,
                    context -> new Linker(spec.name()).add(wrapper.cell(), module).get(0).text())));
    List<String> xdc = edge.constraints().map(both -> both.xdc().path()).stream().toList();
    List<String> sdc = edge.constraints().map(both -> both.sdc().path()).stream().toList();
    for (Map.Entry<String, String> file : FILES) {
      all.add(
          new Attachment(
              file.getValue().formatted(spec.name()),
              context -> {
                List<String> verilog =
                    Stream.concat(context.rtlFiles().stream(), extra.stream()).toList();
                return context.render(
                    "fpga/packaging/" + file.getKey(),
                    new Block(wrapper, top, new Sources(verilog, xdc, sdc)));
              }));
    }
    return all;
  }
}
