package dev.switchgen.edge;

import dev.switchgen.core.Core;
import dev.switchgen.design.Attachment;
import dev.switchgen.design.Cell;
import dev.switchgen.lookup.Lookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that lies around a core, as cells and files. */
public record Edge(Pinout pinout, String architecture) {
  /** The timing constraints of the clock crossings and resets, for Vivado and for Quartus. */
  public record Constraints(Attachment tcl, Attachment sdc) {}

  /** Cycles from a beat's acceptance at an input to its being offered at an output, at best. */
  public int latency() {
    FabricSpec spec = pinout.spec();
    return quickest(spec.inputPorts())
        + spec.lookup().map(LookupStage::cycles).orElse(0)
        + pinout.core().latency()
        + quickest(spec.outputPorts());
  }

  /** The top module with its core: the switch itself, if there is nothing to put around it. */
  public Cell top() {
    SwitchModule inner = new SwitchModule(pinout, architecture, latency());
    Cell core = Styles.apply(pinout.core().cell().named("core"), pinout.spec().edge().queueStyle());
    Cell top = (pinout.spec().shelled() ? Shell.around(inner) : inner.cell()).bind(Core.SLOT, core);
    return pinout.spec().lookup().map(lookup -> top.bind(Lookup.SLOT, lookup.cell())).orElse(top);
  }

  /** Nothing, if there is no need for any. */
  public Optional<Constraints> constraints() {
    FabricSpec spec = pinout.spec();
    return spec.clocks().size() > 1 || spec.edge().asyncReset()
        ? Optional.of(new Constraints(constraints("tcl", "tcl"), constraints("sdc", "sdc")))
        : Optional.empty();
  }

  /** The constraints and the C header, where there is a need for them. */
  public List<Attachment> attachments() {
    FabricSpec spec = pinout.spec();
    List<Attachment> files = new ArrayList<>();
    // Projects made with the first release read the Tcl under the name of an XDC file.
    constraints()
        .ifPresent(
            both -> files.addAll(List.of(both.tcl(), constraints("tcl", "xdc"), both.sdc())));
    if (spec.edge().registers()) {
      files.add(
          Attachment.of(
              "sw/" + spec.name() + "_regs.h",
              "templates/edge/registers.h.ftl",
              new RegisterMap(pinout)));
    }
    return files;
  }

  private Attachment constraints(String type, String suffix) {
    String path = "constraints/" + pinout.spec().name() + "_cdc." + suffix;
    return Attachment.of(path, "templates/edge/cdc." + type + ".ftl", pinout.spec());
  }

  private int quickest(List<Port> ports) {
    return ports.stream()
        .mapToInt(
            port ->
                new Chain(pinout.spec(), port).latency() + new Guard(pinout.spec()).cycles(port))
        .min()
        .orElseThrow();
  }
}
