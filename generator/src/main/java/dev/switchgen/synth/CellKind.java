package dev.switchgen.synth;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a cell of a synthesized netlist counts as, on any target. The first match decides. */
enum CellKind {
  FLIP_FLOP("SB_DFF.*|TRELLIS_FF|MISTRAL_FF|FD.*|\\$_.*DFF.*"),
  BLOCK_RAM("SB_RAM.*|DP16KD|PDPW16KD|RAMB.*|MISTRAL_M10K"),
  ULTRA_RAM("URAM.*"),
  LUT_RAM("TRELLIS_DPR.*|RAM\\d.*|SRL.*|MISTRAL_MLAB"),
  LUT("SB_LUT4|LUT\\d|MISTRAL_ALUT\\d"),
  CARRY("SB_CARRY|CCU2.|CARRY\\d|MISTRAL_ALUT_ARITH"),
  GATE("\\$_.*"),
  /** Inverters and fixed multiplexers that a vendor's tool absorbs, and plain connections. */
  GLUE("INV|MUXF\\d|PFUMX|L6MUX21|MISTRAL_NOT"),
  OTHER(".*");

  private final Pattern types;

  CellKind(String types) {
    this.types = Pattern.compile(types);
  }

  static CellKind of(String type) {
    return Arrays.stream(values())
        .filter(kind -> kind.types.matcher(type).matches())
        .findFirst()
        .orElse(OTHER);
  }

  /** What one cell of this type counts for. A RAMB36 is two RAMB18. */
  static int weight(String type) {
    return type.startsWith("RAMB36") ? 2 : 1;
  }

  boolean combinational() {
    return this == LUT || this == CARRY || this == GATE || this == GLUE;
  }

  /** What the cell adds to the logic depth. */
  int levels() {
    return this == LUT || this == GATE ? 1 : 0;
  }
}
