package dev.switchgen.design;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A design worked out in full. Nothing is rendered or written yet. */
public interface Design {
  /** The top module, which takes the design's name. Other cells call it {@code sg_top}. */
  Cell top();

  /** The top module's parameters and pins. Nothing, if they are to be read from a cell's file. */
  default Optional<ModuleHeader> header() {
    return Optional.empty();
  }

  /** A wrapper of the top module for {@code rtl/}, which is named {@code NAME_ports}. */
  default Optional<Cell> wrapper() {
    return Optional.empty();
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

  /** The pins and parameters of the {@link #wrapper}. */
  default Optional<ModuleHeader> wrapperHeader() {
    return Optional.empty();
  }

  /** The words of {@code memory_style} that some memory asks for. */
  default Set<String> memoryStyles() {
    return Set.of();
  }

  /** The frequency of its own clock, if the description has it. */
  default Optional<Double> mhz() {
    return Optional.empty();
  }
}
