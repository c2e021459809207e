package dev.switchgen.parts;

import dev.switchgen.core.Paths;
import dev.switchgen.design.Cell;

/** The parameter {@code CONNECT} of a core that can leave paths out. */
public final class Connections {
  private Connections() {}

  /** With all paths in use the default stays, which suits any number of ports. */
  public static Cell configure(Cell core, Paths paths) {
    return paths.complete()
        ? core
        : core.withBits("CONNECT", paths.inputs() * paths.outputs(), paths.bits());
  }
}
