package dev.switchgen.design;

import java.util.ArrayList;
import java.util.List;

/** An instance of a module, for a template to lay out. It is filled in where it is made. */
public record Instance(
    String module, String name, List<Connection> parameters, List<Connection> ports) {
  /** A parameter's value, or a port's net. */
  public record Connection(String name, String value) {}

  public static Instance of(String module, String name) {
    return new Instance(module, name, new ArrayList<>(), new ArrayList<>());
  }

  /** One that hands a module's parameters down to it under their own names. */
  public static Instance passing(String module, String name, ModuleHeader header) {
    Instance instance = of(module, name);
    header
        .parameters()
        .forEach(parameter -> instance.set(parameter.name(), Width.named(parameter.name(), 0)));
    return instance;
  }

  public Instance set(String parameter, Width value) {
    parameters.add(new Connection(parameter, value.text()));
    return this;
  }

  public Instance set(String parameter, int value) {
    return set(parameter, Width.of(value));
  }

  public Instance set(String parameter, boolean value) {
    return set(parameter, value ? 1 : 0);
  }

  public Instance connect(String port, Net net) {
    ports.add(new Connection(port, net.text()));
    return this;
  }

  public Instance connect(String port, String wire) {
    return connect(port, Net.of(wire));
  }
}
