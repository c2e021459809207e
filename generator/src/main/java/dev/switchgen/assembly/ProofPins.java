package dev.switchgen.assembly;

import dev.switchgen.core.Trait;
import dev.switchgen.design.Pin;
import dev.switchgen.edge.FabricSpec;
import java.util.List;

/**
 * What the template {@code sg_proof_fabric} is given.
 *
 * @param low the core's pins that are held low; the solver drives the others
 */
public record ProofPins(FabricSpec spec, List<Pin> low) {
  static ProofPins of(FabricDesign design) {
    boolean stopping = design.core().has(Trait.STOPPING_PINS);
    return new ProofPins(
        design.spec(),
        design.core().pins().stream().filter(pin -> stopping && pin.input()).toList());
  }
}
