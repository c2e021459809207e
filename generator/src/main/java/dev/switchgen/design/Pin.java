package dev.switchgen.design;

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

  /** Its name on a cell, where a name tells the direction. */
  public String cellName() {
    return name + (input ? "_i" : "_o");
  }
}
