package dev.switchgen.edge;

import dev.switchgen.design.Attachment;
import dev.switchgen.design.Cell;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.spec.Spelling;
import java.util.ArrayList;
import java.util.List;

/** All that lies around the switch: ports, resets and registers. The model of sg_shell.v.ftl. */
public record Shell(Pinout pinout, String architecture) {
  /** The model of sg_styled_ram.v.ftl. */
  public record StyledRam(String cell, String path, String style, String quartusStyle) {}

  public Chain chain(Port port) {
    return new Chain(pinout.spec(), port);
  }

  public RegisterMap registers() {
    return new RegisterMap(pinout);
  }

  /** The top module: the switch itself if there is nothing to put around it. */
  public Cell around(Cell inner) {
    FabricSpec spec = pinout.spec();
    Cell top = inner;
    if (spec.shelled()) {
      top = Cell.of("sg_shell", this).bind("sg_fabric", inner);
      top = top.bind("sg_registers", registers().cell());
      for (Port port : spec.ports().stream().filter(spec::staged).toList()) {
        top = top.bind("sg_" + port.id(), Cell.of("sg_port", chain(port)));
      }
    }
    MemoryStyle style = spec.edge().memoryStyle();
    return style == MemoryStyle.AUTO
        ? top
        : styled(styled(top, "common", "sg_ram", style), "edge", "sg_dual_clock_ram", style);
  }

  /** The timing constraints and the C header, where there is a need for them. */
  public List<Attachment> attachments() {
    FabricSpec spec = pinout.spec();
    List<Attachment> files = new ArrayList<>();
    if (spec.clocks().size() > 1 || spec.edge().asyncReset()) {
      for (String type : List.of("xdc", "sdc")) {
        String path = "constraints/" + spec.name() + "_cdc." + type;
        files.add(Attachment.of(path, "templates/edge/cdc." + type + ".ftl", spec));
      }
    }
    if (spec.edge().registers()) {
      String path = "sw/" + spec.name() + "_regs.h";
      files.add(Attachment.of(path, "templates/edge/registers.h.ftl", registers()));
    }
    return files;
  }

  private static Cell styled(Cell top, String folder, String memory, MemoryStyle style) {
    String quartus =
        switch (style) {
          case DISTRIBUTED -> "MLAB";
          case REGISTERS -> "logic";
          default -> "no_rw_check";
        };
    String path = "/templates/" + folder + "/" + memory + ".v";
    return top.bind(
        memory,
        Cell.of("sg_styled_ram", new StyledRam(memory, path, Spelling.word(style), quartus)));
  }
}
