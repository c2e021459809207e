package dev.switchgen.edge;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.spec.Spelling;

/** Asks synthesis to build the memories below a cell in one style. */
final class Styles {
  private static final Slot RAM = Slot.declared("sg_ram");
  private static final Slot DUAL_CLOCK_RAM = Slot.declared("sg_dual_clock_ram");

  private static final Slot LUT_RAM = Slot.declared("sg_lut_ram");

  /** The model of sg_styled_ram.v.ftl. */
  public record StyledRam(String cell, String path, String style, String quartusStyle) {}

  private Styles() {}

  static Cell apply(Cell cell, MemoryStyle style) {
    if (style == MemoryStyle.AUTO) {
      return cell;
    }
    Cell styled =
        cell.bindWhereUsed(RAM, styled(RAM, "common", style))
            .bindWhereUsed(DUAL_CLOCK_RAM, styled(DUAL_CLOCK_RAM, "edge", style));
    // A memory that is read within the cycle cannot be a block RAM.
    boolean quick = style == MemoryStyle.DISTRIBUTED || style == MemoryStyle.REGISTERS;
    return quick ? styled.bindWhereUsed(LUT_RAM, styled(LUT_RAM, "common", style)) : styled;
  }

  private static Cell styled(Slot memory, String folder, MemoryStyle style) {
    String quartus =
        switch (style) {
          case DISTRIBUTED -> "MLAB, no_rw_check";
          case REGISTERS -> "logic";
          default -> "no_rw_check";
        };
    String path = "/templates/" + folder + "/" + memory.module() + ".v";
    return Cell.of(
            "sg_styled_ram", new StyledRam(memory.module(), path, Spelling.word(style), quartus))
        .named(Spelling.word(style) + memory.module().substring("sg".length()));
  }
}
