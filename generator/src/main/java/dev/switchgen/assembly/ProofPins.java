package dev.switchgen.assembly;

import dev.switchgen.core.Trait;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Signal;
import java.util.List;

/**
 * What the template {@code sg_proof_fabric} is given.
 *
 * @param sidebands the names of the signals that are carried beside the data
 * @param dataBits the narrowest data that leaves room for a colour and a free bit
 * @param fabric the instance of the top module, with each sideband one bit wide
 */
public record ProofPins(List<String> sidebands, int dataBits, boolean classes, Instance fabric) {
  private static final int LEAST_DATA_BITS = 3;

  static ProofPins of(FabricDesign design) {
    FabricSpec spec = design.spec();
    Instance fabric =
        Instance.of("sg_top", "u_fabric").connect("clk", "clk_i").connect("rst", "rst_i");
    List<Signal> sidebands =
        spec.signals().stream()
            .filter(signal -> signal.carried() && signal != Signal.DATA)
            .toList();
    boolean marked = sidebands.stream().anyMatch(signal -> signal.travel() == Signal.Travel.BYTE);
    int dataBits = marked ? Byte.SIZE : LEAST_DATA_BITS;
    fabric.set(Signal.DATA.parameter(), dataBits);
    sidebands.stream()
        .map(Signal::parameter)
        .distinct()
        .forEach(parameter -> fabric.set(parameter, 1));
    for (boolean inputs : List.of(true, false)) {
      for (Signal signal : spec.signals()) {
        // The harness has a port for each signal that the fabric acts on, named without the t.
        String port = signal.pin().substring(1) + (inputs == signal.forward() ? "_i" : "_o");
        fabric.connect(
            signal.flatPin(inputs),
            (inputs ? "s_" : "m_") + (signal.carried() ? signal.pin() : port));
      }
    }
    // The solver drives the core's other pins.
    if (design.core().has(Trait.STOPPING_PINS)) {
      design.core().pins().stream()
          .filter(Pin::input)
          .forEach(pin -> fabric.connect(pin.name(), Net.constant(pin.width().value(), 0)));
    }
    return new ProofPins(
        sidebands.stream().map(Signal::pin).toList(), dataBits, spec.priorities() > 1, fabric);
  }
}
