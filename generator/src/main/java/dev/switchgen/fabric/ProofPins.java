package dev.switchgen.fabric;

import java.util.List;

/**
 * What the template {@code sg_proof_fabric} is given.
 *
 * @param low the core's pins that are held low; the solver drives the others
 */
public record ProofPins(FabricSpec spec, List<Pinout.Pin> low) {
  static ProofPins of(FabricDesign design) {
    boolean stopping = design.core().has(Core.Trait.STOPPING_PINS);
    return new ProofPins(
        design.spec(),
        design.core().pins().stream().filter(pin -> stopping && pin.input()).toList());
  }
}
