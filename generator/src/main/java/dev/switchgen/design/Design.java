package dev.switchgen.design;

import java.util.List;

/** A design worked out in full. Nothing is rendered or written yet. */
public interface Design {
  /** The top module, which takes the design's name. Other cells call it {@code sg_top}. */
  Cell top();

  /** Further modules for {@code rtl/} that nothing instantiates, such as wrappers of the top. */
  default List<Cell> wrappers() {
    return List.of();
  }

  /** The self-checking testbench, which is named {@code NAME_tb}. */
  Cell bench();

  /** The runs of {@code make sim}. With none, it runs the bench once without arguments. */
  default List<BenchRun> benchRuns() {
    return List.of();
  }

  /** Further files of the design's folder. */
  default List<Attachment> attachments() {
    return List.of();
  }

  Datasheet datasheet();

  /** Whether the design is a reference model that is not meant to be synthesized. */
  default boolean simulationOnly() {
    return false;
  }
}
