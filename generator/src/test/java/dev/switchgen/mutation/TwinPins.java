package dev.switchgen.mutation;

import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Pin;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Connects a fabric's pins to the vectors of twins.v. Data is one bit wide where it can be. */
final class TwinPins {
  private final boolean narrowed;
  private final List<Integer> inOwners = new ArrayList<>();
  private final List<Integer> outOwners = new ArrayList<>();
  private final List<String> connections = new ArrayList<>();
  private final FabricSpec spec;
  private int seenBits = 1;

  TwinPins(FabricSpec spec, ModuleHeader top) {
    this.spec = spec;
    narrowed = spec.oneWidth() && !spec.has(Signal.KEEP);
    top.pins().forEach(pin -> connections.add("." + pin.name() + "(" + net(pin) + ")"));
  }

  int inBits() {
    return inOwners.size();
  }

  int outBits() {
    return outOwners.size();
  }

  int seenBits() {
    return seenBits;
  }

  String macros() {
    return """
        `define SIZE %s
        `define IN_OWN %s
        `define OUT_OWN %s
        `define PINS(READY, VALID, BEATS, SEEN) %s
        """
        .formatted(
            narrowed ? "#(.DATA_WIDTH(1))" : "",
            masks(inOwners),
            masks(outOwners),
            String.join(", ", connections));
  }

  private String net(Pin pin) {
    String name = pin.name();
    if (name.endsWith("clk") || name.endsWith("rst")) {
      return name.endsWith("clk") ? "clk_i" : "rst";
    } else if (name.endsWith("axis_tvalid")) {
      return pin.input() ? "valid" : "VALID";
    } else if (name.endsWith("axis_tready")) {
      return pin.input() ? "ready_i" : "READY";
    } else if (name.contains("axis_t")) {
      return (pin.input() ? "beats" : "BEATS") + slices(pin);
    }
    int first = seenBits;
    seenBits += pin.input() ? 0 : pin.width().value();
    return pin.input() ? "0" : "SEEN[%d +: %d]".formatted(first, pin.width().value());
  }

  private String slices(Pin pin) {
    List<Integer> owners = pin.input() ? inOwners : outOwners;
    Signal signal =
        spec.signals().stream()
            .filter(s -> s.flatPin(pin.input()).equals(pin.name()))
            .findFirst()
            .orElseThrow();
    int first = owners.size();
    for (Port port : pin.input() ? spec.inputPorts() : spec.outputPorts()) {
      owners.addAll(
          Collections.nCopies(spec.bits(signal, narrowed ? 1 : port.dataWidth()), port.number()));
    }
    return "[%d +: %d]".formatted(first, owners.size() - first);
  }

  private String masks(List<Integer> owners) {
    StringBuilder bits = new StringBuilder();
    for (int port = 0; port < spec.inputs(); port++) {
      for (int owner : owners) {
        bits.append(owner == port ? '1' : '0');
      }
    }
    return bits.length() + "'b" + bits.reverse();
  }
}
