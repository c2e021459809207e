package dev.switchgen.design;

import dev.switchgen.spec.Spec;
import java.util.Set;

/**
 * A checked description and its hardware.
 *
 * @param spec what the user wrote, in canonical spelling
 * @param complete the same with every default filled in
 * @param siblings the names of the designs in its file, which its inner modules must not take
 */
public record Elaborated(
    Spec spec, Spec complete, DesignKind kind, Design design, Set<String> siblings) {
  public String name() {
    return spec.name();
  }
}
