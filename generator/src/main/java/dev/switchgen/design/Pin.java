package dev.switchgen.design;

import java.util.List;

/** A port of a Verilog module. */
public record Pin(String name, boolean input, Shape shape, Width width, String meaning) {
  /** How it is declared. A vector of one bit is still a vector. */
  public enum Shape {
    CLOCK,
    SCALAR,
    VECTOR
  }

  /** A vector of a fixed width. */
  public Pin(String name, boolean input, int width, String meaning) {
    this(name, input, Width.of(width), meaning);
  }

  /** A vector. */
  public Pin(String name, boolean input, Width width, String meaning) {
    this(name, input, Shape.VECTOR, width, meaning);
  }

  public static Pin clock(String name) {
    return new Pin(name, true, Shape.CLOCK, Width.ONE, "");
  }

  public static Pin scalar(String name, boolean input, String meaning) {
    return new Pin(name, input, Shape.SCALAR, Width.ONE, meaning);
  }

  /** A scalar if it always has one bit, and otherwise a vector. */
  public static Pin of(String name, boolean input, Width width, String meaning) {
    return width.equals(Width.ONE)
        ? scalar(name, input, meaning)
        : new Pin(name, input, width, meaning);
  }

  /** The range in its declaration; empty for a scalar. */
  public String range() {
    return shape == Shape.VECTOR ? width.range() : "";
  }

  /** The clock and the reset of a cell. */
  public static List<Pin> clocking(String prefix) {
    return List.of(
        clock(prefix + "clk_i"), scalar(prefix + "rst_i", true, "synchronous, active high"));
  }

  public Pin named(String other) {
    return new Pin(other, input, shape, width, meaning);
  }

  /** As a cell declares it. */
  public Pin onCell() {
    return named(cellName());
  }

  /** Its name on a cell, where a name tells the direction. */
  public String cellName() {
    return name + (input ? "_i" : "_o");
  }
}
