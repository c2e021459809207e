package dev.switchgen.packaging;

import dev.switchgen.design.Attachment;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Pin;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Port;
import dev.switchgen.packaging.Block.Bus;
import dev.switchgen.packaging.Block.Clock;
import dev.switchgen.packaging.Block.Sources;
import dev.switchgen.packaging.Block.Wire;
import dev.switchgen.render.Linker;
import dev.switchgen.tool.Version;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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

  private final Pinout pinout;
  private final FabricSpec spec;
  private final List<Attachment> others;

  private Packaging(Pinout pinout, List<Attachment> others) {
    this.pinout = pinout;
    this.spec = pinout.spec();
    this.others = others;
  }

  /**
   * A fabric's other attachments, and its packaging. Those that end in {@code .xdc} or {@code .sdc}
   * are handed to the vendors' tools as constraints.
   */
  public static List<Attachment> addTo(List<Attachment> others, Pinout pinout) {
    return new Packaging(pinout, others).attachments();
  }

  private List<Attachment> attachments() {
    List<Attachment> all = new ArrayList<>(others);
    // Block-design tools need the per-port wrapper, whether or not rtl/ has it.
    List<String> wrapper =
        spec.edge().wrapper() ? List.of() : List.of("fpga/" + spec.name() + "_ports.v");
    wrapper.forEach(path -> all.add(new Attachment(path, context -> wrapperText())));
    for (Map.Entry<String, String> file : FILES) {
      all.add(
          new Attachment(
              file.getValue().formatted(spec.name()),
              context ->
                  context.render(
                      "fpga/packaging/" + file.getKey(),
                      block(Stream.concat(context.rtlFiles().stream(), wrapper.stream())))));
    }
    return all;
  }

  private String wrapperText() {
    return new Linker(spec.name()).add(Cell.of("sg_ports", pinout)).get(0).text();
  }

  private Block block(Stream<String> verilog) {
    List<Bus> buses = new ArrayList<>();
    List<Wire> loose = new ArrayList<>();
    Map<String, Wire> vectors = new LinkedHashMap<>();
    for (Port port : spec.ports()) {
      List<Wire> wires = new ArrayList<>();
      for (Wire wire : wires(port.interfaceName() + "_", pinout.stream(port))) {
        // AXI4-Stream has no signal for a priority.
        (wire.role().equals("tprio") ? loose : wires).add(wire);
      }
      buses.add(new Bus(port.interfaceName(), true, port.input(), clock(port.clock()), wires));
      wires(port.input() ? "s_axis_" : "m_axis_", pinout.stream(port))
          .forEach(slice -> vectors.merge(slice.name(), slice, Packaging::sideBySide));
    }
    List<Wire> control = wires("s_axil_", pinout.control());
    if (!control.isEmpty()) {
      buses.add(new Bus("s_axil", false, true, clock(""), control));
    }
    List<Wire> statuses = new ArrayList<>(wires("", pinout.corePins()));
    statuses.addAll(wires("", pinout.statuses()));
    loose.addAll(statuses);
    return new Block(
        spec.name(),
        Version.NUMBER,
        pinout.parameters(),
        spec.clocks().stream().map(this::clock).toList(),
        buses,
        loose,
        Stream.of(vectors.values(), control, statuses).flatMap(pins -> pins.stream()).toList(),
        new Sources(verilog.toList(), endingIn(".xdc"), endingIn(".sdc")));
  }

  private Clock clock(String name) {
    return new Clock(
        name, spec.edge().clockPin(name), spec.edge().resetPin(name), spec.edge().resetLow());
  }

  private List<String> endingIn(String suffix) {
    return others.stream().map(Attachment::path).filter(path -> path.endsWith(suffix)).toList();
  }

  private static List<Wire> wires(String prefix, List<Pin> pins) {
    return pins.stream()
        .map(pin -> new Wire(prefix + pin.name(), pin.name(), pin.input(), pin.width()))
        .toList();
  }

  private static Wire sideBySide(Wire low, Wire high) {
    return new Wire(low.name(), low.role(), low.input(), low.width() + high.width());
  }
}
