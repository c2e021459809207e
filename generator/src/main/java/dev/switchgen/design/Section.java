package dev.switchgen.design;

import java.util.ArrayList;
import java.util.List;

/**
 * A paragraph of a module's body, for a template to lay out: wires, then assignments, then
 * instances. It is filled in where it is made.
 *
 * @param title its comment; empty for none
 */
public record Section(
    String title, List<Wire> wires, List<Assignment> assignments, List<Instance> instances) {
  /** A declaration; the range is empty for a scalar. */
  public record Wire(String name, String range) {}

  /** A continuous assignment. */
  public record Assignment(String target, String source) {}

  public static Section of(String title) {
    return new Section(title, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  public Net scalar(String name) {
    wires.add(new Wire(name, ""));
    return Net.of(name);
  }

  public Net vector(String name, Width bits) {
    wires.add(new Wire(name, bits.range()));
    return Net.of(name);
  }

  public void assign(Net target, Net source) {
    assignments.add(new Assignment(target.text(), source.text()));
  }

  public Instance add(Instance instance) {
    instances.add(instance);
    return instance;
  }
}
