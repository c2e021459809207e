package dev.switchgen.fabric.edge;

/** What synthesis is asked to build memories from. */
public enum MemoryStyle {
  AUTO,
  BLOCK,
  DISTRIBUTED,
  REGISTERS,
  /** UltraRAM, which has one clock. */
  ULTRA
}
