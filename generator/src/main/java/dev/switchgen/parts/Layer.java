package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.ModuleHeader.Parameter;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Slot;
import dev.switchgen.design.Width;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A cell that lies around a core, and makes another core of it. On the way in it takes the streams
 * {@code in_} and gives the core {@code core_}; on the way out it takes {@code back_} and gives
 * {@code out_}.
 *
 * @param role names the module that holds both
 * @param summary what it adds, as it follows "a core with"
 * @param entry whether it lies before the inputs too, and not only behind the outputs
 * @param own the features whose ports end in it, and not in the core
 * @param parameters those of the cell that the top module offers
 * @param outside what is asked of the whole
 * @param inside what was asked of the core
 */
record Layer(
    Cell cell,
    String role,
    String summary,
    boolean entry,
    Set<Trait> own,
    List<Core.Parameter> parameters,
    CoreRequest outside,
    CoreRequest inside) {
  private static final Slot INNER = Core.SLOT.twin("sg_inner_core");

  private static final Width INPUTS = Width.named("INPUTS", 0);
  private static final Width OUTPUTS = Width.named("OUTPUTS", 0);
  private static final Width PAYLOAD_W = Width.named("PAYLOAD_W", 0);
  private static final Width DEST_W = Width.named("DEST_W", 0);
  private static final Width INDEX_W = Width.named("INDEX_W", 0);
  private static final Width PRIO_W = Width.named("PRIO_W", 0);

  /** A signal of the streams on one side. */
  private record Wire(String name, boolean forward, Width bits) {
    String pin(String side, boolean entering) {
      return side + "_" + name + (entering == forward ? "_i" : "_o");
    }
  }

  /** The cell of the whole, which has the ports of the core's traits and of {@link #own}. */
  Cell around(Core core) {
    boolean classed = core.has(Trait.PRIORITIES) || own.contains(Trait.PRIORITIES);
    Width carried = carried();
    Section body = Section.of("");
    Instance layer = body.add(clocked(cell.name(), "u_layer"));
    Instance inner = body.add(clocked(INNER.module(), "u_core")).set("INPUTS", INPUTS);
    Stream.of(layer, inner).forEach(both -> both.set("OUTPUTS", OUTPUTS));
    layer.set("PAYLOAD_W", PAYLOAD_W);
    inner.set("PAYLOAD_W", carried).set("DEST_W", entry ? INDEX_W : DEST_W);
    parameters.forEach(offered -> layer.set(offered.name(), Width.named(offered.name(), 0)));
    core.parameters().forEach(offered -> inner.set(offered.name(), Width.named(offered.name(), 0)));
    if (core.has(Trait.PRIORITIES)) {
      inner.set("PRIO_W", PRIO_W);
    }
    if (entry) {
      layer.set("INPUTS", INPUTS).set("DEST_W", DEST_W).set("PRIO_W", classed ? PRIO_W : Width.ONE);
      enter(core, body, layer, inner, classed);
    } else {
      inward(DEST_W, PAYLOAD_W, classed)
          .forEach(wire -> inner.connect(wire.pin("in", true), wire.pin("in", true)));
    }
    for (Wire wire : stream(OUTPUTS, carried)) {
      Net back = body.vector("back_" + wire.name(), wire.bits());
      inner.connect(wire.pin("out", false), back);
      layer
          .connect(wire.pin("back", true), back)
          .connect(wire.pin("out", false), wire.pin("out", false));
    }
    report(core, body, layer, inner);
    core.pins().forEach(pin -> inner.connect(pin.cellName(), pin.cellName()));
    return Cell.of("sg_layered_core", new LayeredCore(summary, header(core, classed), entry, body))
        .named(role)
        .using(cell)
        .bind(INNER, core.cell());
  }

  private void enter(Core core, Section body, Instance layer, Instance inner, boolean classed) {
    for (Wire wire : inward(INDEX_W, carried(), true)) {
      boolean prio = wire.name().equals("prio");
      boolean used = !prio || core.has(Trait.PRIORITIES);
      boolean given = !prio || classed;
      Net link =
          body.vector((used ? "core_" : "unused_") + wire.name(), given ? wire.bits() : INPUTS);
      layer
          .connect(
              wire.pin("in", true),
              given ? Net.of(wire.pin("in", true)) : Net.constant(1, 0).repeated(INPUTS))
          .connect(wire.pin("core", false), link);
      if (used) {
        inner.connect(wire.pin("in", true), link);
      }
    }
  }

  /** Connects {@code room_o} and {@code drop_o}. Copiers must know what the core drops. */
  private void report(Core core, Section body, Instance layer, Instance inner) {
    Width pairs = INPUTS.times(OUTPUTS);
    boolean queues = own.contains(Trait.DROPS);
    if (queues) {
      layer.connect("room_o", "room_o").connect("drop_o", "drop_o");
    } else if (entry) {
      layer.connect(
          "dropped_i",
          core.has(Trait.DROPS) ? Net.of("drop_o") : Net.constant(1, 0).repeated(pairs));
    }
    if (core.has(Trait.QUEUE_STATUS)) {
      inner.connect(
          "room_o",
          queues ? body.vector("unused_room", pairs.times(inside.priorities())) : Net.of("room_o"));
    }
    if (core.has(Trait.DROPS)) {
      inner.connect("drop_o", queues ? body.vector("unused_drop", pairs) : Net.of("drop_o"));
    }
  }

  private ModuleHeader header(Core core, boolean classed) {
    List<Parameter> all = new ArrayList<>();
    Stream.of("INPUTS", "OUTPUTS", "PAYLOAD_W", "DEST_W", "PRIO_W")
        .filter(name -> classed || !name.equals("PRIO_W"))
        .forEach(name -> all.add(new Parameter(name, 1, "", List.of())));
    Stream.concat(core.parameters().stream(), parameters.stream())
        .forEach(offered -> all.add(new Parameter(offered.name(), offered.value(), "", List.of())));
    List<Pin> pins = new ArrayList<>(Pin.clocking(""));
    inward(DEST_W, PAYLOAD_W, classed)
        .forEach(wire -> pins.add(new Pin(wire.pin("in", true), wire.forward(), wire.bits(), "")));
    stream(OUTPUTS, PAYLOAD_W)
        .forEach(
            wire -> pins.add(new Pin(wire.pin("out", false), !wire.forward(), wire.bits(), "")));
    if (core.has(Trait.QUEUE_STATUS) || own.contains(Trait.QUEUE_STATUS)) {
      pins.add(new Pin("room_o", false, INPUTS.times(OUTPUTS).times(outside.priorities()), ""));
    }
    if (core.has(Trait.DROPS) || own.contains(Trait.DROPS)) {
      pins.add(new Pin("drop_o", false, INPUTS.times(OUTPUTS), ""));
    }
    core.pins().forEach(pin -> pins.add(pin.onCell()));
    return new ModuleHeader(all, pins);
  }

  private Width carried() {
    return PAYLOAD_W.plus(Width.of(inside.payloadBits() - outside.payloadBits()));
  }

  private static Instance clocked(String module, String name) {
    return Instance.of(module, name).connect("clk_i", "clk_i").connect("rst_i", "rst_i");
  }

  private static List<Wire> stream(Width ports, Width payload) {
    return List.of(
        new Wire("valid", true, ports),
        new Wire("ready", false, ports),
        new Wire("last", true, ports),
        new Wire("payload", true, ports.times(payload)));
  }

  private static List<Wire> inward(Width dest, Width payload, boolean classed) {
    List<Wire> wires = new ArrayList<>(stream(INPUTS, payload));
    wires.add(new Wire("dest", true, INPUTS.times(dest)));
    if (classed) {
      wires.add(new Wire("prio", true, INPUTS.times(PRIO_W)));
    }
    return wires;
  }
}
