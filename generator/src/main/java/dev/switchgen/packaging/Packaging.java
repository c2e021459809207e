package dev.switchgen.packaging;

import dev.switchgen.design.Attachment;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.edge.Edge;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Routes;
import dev.switchgen.packaging.Block.Sources;
import dev.switchgen.render.Linker;
import dev.switchgen.spec.Value.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
          Map.entry("xgui.tcl.ftl", "fpga/%s_xgui.tcl"),
          Map.entry("package.tcl.ftl", "fpga/%s_package.tcl"),
          Map.entry("interfaces.sv.ftl", "fpga/%s_sv.sv"),
          Map.entry("cocotb.py.ftl", "fpga/%s_cocotb.py"),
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
    List<String> tcl = edge.constraints().map(both -> both.tcl().path()).stream().toList();
    List<String> sdc = edge.constraints().map(both -> both.sdc().path()).stream().toList();
    List<Map.Entry<String, String>> files = new ArrayList<>(FILES);
    if (!tcl.isEmpty()) {
      files.add(Map.entry("constraints.tcl.ftl", "fpga/%s_constraints.tcl"));
    }
    if (!edge.pinout().control().isEmpty()) {
      files.add(Map.entry("qsys.v.ftl", "fpga/%s_ports_qsys.v"));
    }
    List<Block.Route> routes = routes(spec);
    for (Map.Entry<String, String> file : files) {
      all.add(
          new Attachment(
              file.getValue().formatted(spec.name()),
              context -> {
                List<String> verilog =
                    Stream.concat(context.rtlFiles().stream(), extra.stream()).toList();
                return context.render(
                    "fpga/packaging/" + file.getKey(),
                    new Block(
                        wrapper,
                        top,
                        new Sources(verilog, context.benchFiles(), tcl, sdc),
                        routes));
              }));
    }
    return all;
  }

  /** One way to each output, as far as tdest or a fixed route chooses it. */
  private static List<Block.Route> routes(FabricSpec spec) {
    Routes routes = spec.routes();
    List<Block.Route> found = new ArrayList<>();
    for (Port output : spec.outputPorts()) {
      Optional<? extends Number> tdest = tdest(spec, output);
      Optional<Port> source =
          spec.sources(output)
              .filter(
                  input ->
                      routes.fixed()
                          ? input.number() == routes.sources().get(output.number())
                          : (input.number() - output.number()) % spec.networks() == 0)
              .findFirst();
      if (tdest.isPresent() && source.isPresent()) {
        found.add(
            new Block.Route(
                source.get().interfaceName(), tdest.get().toString(), output.interfaceName()));
      }
    }
    return found;
  }

  private static Optional<? extends Number> tdest(FabricSpec spec, Port output) {
    Routes routes = spec.routes();
    if (routes.fixed()) {
      return Optional.of(0);
    } else if (spec.routesItself() || routes.field().isPresent()) {
      return Optional.empty();
    } else if (routes.listed()) {
      return routes.to(output.number()).stream().map(Range::low).findFirst();
    }
    int endpoint = output.number() / spec.networks();
    return Optional.of(
        spec.multicast() ? BigInteger.ONE.shiftLeft(endpoint) : BigInteger.valueOf(endpoint));
  }
}
