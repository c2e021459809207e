package dev.switchgen.bench.traffic;

import java.util.List;

/**
 * What a traffic pattern needs to know about a fabric.
 *
 * @param networks virtual networks; port {@code n} belongs to number {@code n % networks}
 * @param grid the routers along each dimension and then the endpoints of each; empty for no grid
 */
public record Shape(int inputs, int outputs, int priorities, int networks, List<Integer> grid) {
  /** A single switch. */
  public Shape(int inputs, int outputs, int priorities) {
    this(inputs, outputs, priorities, 1, List.of());
  }

  Shape oneNetwork() {
    return new Shape(inputs / networks, outputs / networks, priorities, 1, grid);
  }
}
