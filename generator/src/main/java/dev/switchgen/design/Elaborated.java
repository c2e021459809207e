package dev.switchgen.design;

import dev.switchgen.spec.Spec;

/**
 * A checked description and its hardware.
 *
 * @param spec what the user wrote, in canonical spelling
 * @param complete the same with every default filled in
 */
public record Elaborated(Spec spec, Spec complete, DesignKind kind, Design design) {
  public String name() {
    return spec.name();
  }
}
