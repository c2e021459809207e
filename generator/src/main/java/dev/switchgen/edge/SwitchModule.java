package dev.switchgen.edge;

import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The switch, at one width and on one clock: each input's choice of output, and the core. It is the
 * top module unless a {@link Shell} lies around it. The model of sg_fabric.v.ftl.
 */
public record SwitchModule(Pinout pinout, String architecture, int latency) {
  // What it reports to the shell.
  static final String NO_ROUTE = "no_route";
  static final String OVERSIZE = "oversize";
  static final String OVERFLOW = "overflow";

  private static final Width INPUTS = Width.named("INPUTS", 0);
  private static final Width OUTPUTS = Width.named("OUTPUTS", 0);
  private static final Width DEST_W = Width.named("DEST_W", 0);
  private static final Width PRIO_W = Width.named("PRIO_W", 0);
  private static final Width PAYLOAD_W = Width.named("PAYLOAD_W", 0);

  /** The variable of the loops over the inputs and the outputs. */
  private static final Width P = Width.named("p", 0);

  /** A localparam. */
  public record Constant(String name, String value) {}

  /** A part of a packet's route, and where its steady value goes. */
  public record Held(String name, Width width, Net steady) {}

  public FabricSpec spec() {
    return pinout.spec();
  }

  public ModuleHeader header() {
    if (!spec().shelled()) {
      return pinout.header();
    }
    List<Pin> pins =
        new ArrayList<>(
            List.of(Pin.clock("clk"), Pin.scalar("rst", true, "synchronous, active high")));
    Stream.of(pinout.streams(spec().switched(), true), throughShell(), toShell())
        .forEach(pins::addAll);
    return new ModuleHeader(pinout.parameters(), pins);
  }

  public List<Constant> constants() {
    List<Constant> all = new ArrayList<>();
    if (!pinout.regular()) {
      all.add(new Constant("INPUTS", Integer.toString(spec().inputs())));
      all.add(new Constant("OUTPUTS", Integer.toString(spec().outputs())));
    }
    all.add(new Constant("DEST_W", spec().multicast() ? "OUTPUTS" : Pinout.NUMBER_BITS));
    if (core().has(Trait.PRIORITIES)) {
      all.add(new Constant("PRIO_W", Integer.toString(Bits.indexWidth(spec().priorities()))));
    }
    all.add(
        new Constant(
            "PAYLOAD_W",
            Width.sum(spec().payload().stream().sorted().map(pinout::width))
                .plus(Width.of(spec().sourceBits()))
                .text()));
    return all;
  }

  /** The width of what is looked up: tdest, or the field that stands in for it. */
  public Width keyWidth() {
    return pinout.width(Signal.DEST);
  }

  /** What input p looks up. */
  public Net key() {
    int low = spec().routes().fieldLow();
    return low < 0
        ? offered(Signal.DEST)
        : vector(Signal.DATA)
            .slice(P.times(pinout.width(Signal.DATA)).plus(Width.of(low)), keyWidth());
  }

  public Net tvalid() {
    return offered(Signal.VALID);
  }

  public Net tdest() {
    return offered(Signal.DEST);
  }

  public Net tprio() {
    return offered(Signal.PRIO);
  }

  public Net tid() {
    return offered(Signal.ID);
  }

  /** Whether the shell is told of packets with no route. */
  private boolean reportsNoRoute() {
    Control control = spec().edge().control();
    return !spec().routes().fixed()
        && (spec().edge().status() || control.counters() || control.interrupt());
  }

  /** The wires around the core. */
  public Section wires() {
    Section section = Section.of("");
    if (guarded()) {
      spec()
          .switched()
          .forEach(
              signal -> section.vector(checked(signal).text(), INPUTS.times(pinout.width(signal))));
    }
    if (guarded() && !spec().shelled()) {
      section.vector(OVERSIZE, INPUTS);
    }
    section.vector("in_valid", INPUTS);
    badBit().ifPresent(bit -> section.vector("in_bad", INPUTS));
    section.vector("in_dest", INPUTS.times(DEST_W));
    if (spec().priorities() > 1) {
      section.vector("in_prio", INPUTS.times(PRIO_W));
    }
    section.vector("in_payload", INPUTS.times(PAYLOAD_W));
    section.vector("out_payload", OUTPUTS.times(PAYLOAD_W));
    if (spec().followsPackets()) {
      section.vector(Monitor.SOURCES, OUTPUTS.times(spec().sourceBits()));
    }
    if (spec().cells()) {
      section.vector("unused_last", OUTPUTS);
    }
    if (core().has(Trait.QUEUE_STATUS) && !spec().queueStatus()) {
      section.vector("unused_room", INPUTS.times(OUTPUTS).times(spec().priorities()));
    }
    if (core().has(Trait.DROPS) && !(spec().drops() && spec().shelled())) {
      section.vector(dropWire(), INPUTS.times(OUTPUTS));
    }
    return section;
  }

  /** The FIFO of input p that enforces max_packet. */
  public Section guard() {
    Beat beat = new Beat(pinout, spec().switched(), spec().dataWidth());
    Function<Signal, Net> out = signal -> lane(checked(signal).text(), signal);
    Function<Signal, Net> pin = signal -> lane(signal.flatPin(true), signal);
    Section section = Section.of("");
    Instance guard = section.add(Instance.of("sg_guard", "u_guard")).set("WIDTH", beat.width());
    new Guard(spec()).needed().ifPresent(needed -> guard.set("NEEDED", needed));
    guard
        .connect("clk_i", "clk")
        .connect("rst_i", "rst")
        .connect("in_valid_i", pin.apply(Signal.VALID))
        .connect("in_ready_o", pin.apply(Signal.READY))
        .connect("in_data_i", beat.join(pin))
        .connect("out_valid_o", out.apply(Signal.VALID))
        .connect("out_ready_i", out.apply(Signal.READY))
        .connect("out_data_o", beat.join(out))
        .connect("lost_o", Net.of(OVERSIZE).part(P, Width.ONE));
    return section;
  }

  /** Empty without a lookup. */
  public Section lookupStage() {
    return spec()
        .lookup()
        .map(lookup -> new LookupStage(pinout, lookup).section(this::checked))
        .orElseGet(() -> Section.of(""));
  }

  /** Whether the inputs pass through {@link #guard}. */
  public boolean guarded() {
    return new Guard(spec()).present();
  }

  /** Input p's lookup of its key, among the outputs that it has a path to and that are enabled. */
  public Instance lookup() {
    List<Net> masks = new ArrayList<>();
    if (!spec().paths().complete()) {
      masks.add(Net.of("PATHS").part(P, OUTPUTS));
    }
    if (spec().edge().registers()) {
      masks.add(
          Net.of(RegisterMap.OUTPUT_ENABLE)
              .and(Net.of(RegisterMap.INPUT_ENABLE).part(P, Width.ONE).repeated(OUTPUTS)));
    }
    Instance lookup = Instance.of("sg_routes", "u_routes");
    if (spec().routes().table()) {
      lookup.connect("table_i", "route_table");
    }
    return lookup
        .connect("key_i", "key")
        .connect(
            "allowed_i",
            masks.stream().reduce(Net::and).orElse(Net.constant(1, 1).repeated(OUTPUTS)))
        .connect("found_o", "found")
        .connect("dest_o", "dest");
  }

  /** What input p holds over a packet. Each part is decided on the wire of its name. */
  public List<Held> held() {
    List<Held> held = new ArrayList<>(List.of(new Held("dest", DEST_W, heldDest())));
    if (spec().priorities() > 1) {
      held.add(new Held("prio", PRIO_W, heldPrio()));
    }
    if (holdsKey()) {
      held.add(new Held("key", keyWidth(), Net.of("packet_key")));
    }
    return held;
  }

  /** Whether the key travels with the packet, apart from the destination that it led to. */
  public boolean holdsKey() {
    return spec().routed() && spec().carriesDest();
  }

  /**
   * When input p learns whether its route stays. Routes can change while a beat waits, so a lookup
   * is held from when it is first offered.
   */
  public Net steps() {
    return spec().routed() ? tvalid() : tvalid().and(offered(Signal.READY));
  }

  /** Whether the route is given up with that step. */
  public Net releases() {
    return spec().routed() ? ends() : spec().cells() ? Net.constant(1, 1) : offered(Signal.LAST);
  }

  /** Input p's payload, and its reports. */
  public Section packed() {
    Section pack = Section.of("");
    Map<Signal, Net> sources = new EnumMap<>(Signal.class);
    sources.put(Signal.DEST, holdsKey() ? Net.of("packet_key") : heldDest());
    sources.put(Signal.PRIO, heldPrio());
    if (spec().edge().inputId()) {
      sources.put(Signal.ID, Net.of("stamped_id"));
    }
    pack.assign(
        Net.of("in_payload").part(P, PAYLOAD_W),
        payload(
            Net.of("p").slice(Width.ZERO, Width.of(spec().sourceBits())),
            signal -> sources.getOrDefault(signal, offered(signal))));
    badBit().ifPresent(bit -> pack.assign(Net.of("in_bad").part(P, Width.ONE), bit));
    if (reportsNoRoute()) {
      pack.assign(
          Net.of(NO_ROUTE).part(P, Width.ONE),
          offered(Signal.VALID).and(ends()).and(Net.of("in_valid").part(P, Width.ONE).inverted()));
    }
    if (spec().countsDrops() && !spec().shelled()) {
      pack.add(dropCounter());
    }
    return pack;
  }

  /** Where the payload of output p goes. With listed routes, tdest goes by the wire {@code key}. */
  public Net unpacked() {
    return payload(
        Net.of(Monitor.SOURCES).part(P, Width.of(spec().sourceBits())),
        signal ->
            signal == Signal.DEST && spec().routes().listed()
                ? Net.of("key")
                : lane(signal.flatPin(false), signal));
  }

  private Net payload(Net source, Function<Signal, Net> net) {
    return Net.join(
        Stream.concat(
                Stream.of(source).filter(added -> spec().followsPackets()),
                spec().payload().stream().map(net))
            .toList());
  }

  /** The core, and what watches it. */
  public Section middle() {
    Section section = Section.of("");
    section.add(coreInstance());
    if (spec().followsPackets()) {
      section.add(new Monitor(pinout).instance(vector(Signal.READY), vector(Signal.LAST)));
    }
    return section;
  }

  private Instance coreInstance() {
    Instance core =
        Instance.of(Core.SLOT.module(), "u_core").set("INPUTS", INPUTS).set("OUTPUTS", OUTPUTS);
    core().parameters().forEach(own -> core.set(own.name(), Width.named(own.name(), own.value())));
    core.set("PAYLOAD_W", PAYLOAD_W)
        .set("DEST_W", DEST_W)
        .connect("clk_i", "clk")
        .connect("rst_i", "rst");
    core().pins().forEach(pin -> core.connect(pin.cellName(), pin.name()));
    if (core().has(Trait.PRIORITIES)) {
      core.set("PRIO_W", PRIO_W)
          .connect(
              "in_prio_i",
              spec().priorities() > 1 ? Net.of("in_prio") : Net.constant(1, 0).repeated(INPUTS));
    }
    if (core().has(Trait.QUEUE_STATUS)) {
      core.connect("room_o", spec().queueStatus() ? Status.QUEUE_ROOM.pinName() : "unused_room");
    }
    if (badBit().isPresent()) {
      core.connect("in_bad_i", "in_bad");
    }
    if (spec().routes().fixed()) {
      core.connect("routes_i", RegisterMap.SOURCES).connect("changing_o", RegisterMap.CHANGING);
    }
    if (core().has(Trait.DROPS)) {
      core.connect("drop_o", dropWire());
    }
    return core.connect("in_valid_i", "in_valid")
        .connect("in_ready_o", vector(Signal.READY))
        .connect(
            "in_last_i", spec().cells() ? Net.constant(1, 1).repeated(INPUTS) : vector(Signal.LAST))
        .connect("in_dest_i", "in_dest")
        .connect("in_payload_i", "in_payload")
        .connect("out_valid_o", Signal.VALID.flatPin(false))
        .connect("out_ready_i", Signal.READY.flatPin(false))
        .connect("out_last_o", spec().cells() ? "unused_last" : Signal.LAST.flatPin(false))
        .connect("out_payload_o", "out_payload");
  }

  Cell cell() {
    Cell plain = Cell.of("sg_fabric", this);
    Cell cell = guarded() ? plain.using(new Guard(spec()).cell()) : plain;
    return spec().routed() ? cell.using(Cell.of("sg_routes", spec())) : cell;
  }

  /** Its pins that a shell passes on as they are. */
  List<Pin> throughShell() {
    return Stream.concat(pinout.corePins().stream(), Status.QUEUE_ROOM.pin(pinout).stream())
        .toList();
  }

  /** Its pins that end in the shell. */
  List<Pin> toShell() {
    int inputs = spec().inputs();
    List<Pin> pins = new ArrayList<>();
    new RegisterMap(pinout)
        .switchPins()
        .forEach(
            pin ->
                pins.add(
                    new Pin(pin.name(), !pin.input(), pin.shape(), pin.width(), pin.meaning())));
    if (reportsNoRoute()) {
      pins.add(new Pin(NO_ROUTE, false, inputs, "pulses: a packet had no route"));
    }
    if (guarded()) {
      pins.add(new Pin(OVERSIZE, false, inputs, "pulses: a packet was too long"));
    }
    if (spec().drops()) {
      pins.add(
          new Pin(
              OVERFLOW,
              false,
              inputs * spec().outputs(),
              "pulses: a packet for that output found no room"));
    }
    return pins;
  }

  /** The mark of input p's packet, for a core that drops bad ones. */
  private Optional<Net> badBit() {
    int bit = spec().edge().badBit();
    return Optional.of(
            bit < 0
                ? offered(Signal.TORN)
                : vector(Signal.USER)
                    .slice(P.times(pinout.width(Signal.USER)).plus(Width.of(bit)), Width.ONE))
        .filter(mark -> spec().edge().coreChecks() && (bit >= 0 || spec().carriesTorn()));
  }

  private static Net heldDest() {
    return Net.of("in_dest").part(P, DEST_W);
  }

  private static Net heldPrio() {
    return Net.of("in_prio").part(P, PRIO_W);
  }

  private Instance dropCounter() {
    Net none = Net.constant(1, 0);
    return Instance.of("sg_event_counter", "u_drops")
        .set("N", spec().drops() ? OUTPUTS : Width.ONE)
        .connect("clk_i", "clk")
        .connect("rst_i", "rst")
        .connect("pulse_i", spec().drops() ? Net.of(OVERFLOW).part(P, OUTPUTS) : none)
        .connect("more_i", guarded() ? Net.of(OVERSIZE).part(P, Width.ONE) : none)
        .connect("count_o", Status.DROP_COUNT.net().part(P, Width.of(Pinout.COUNT_BITS)));
  }

  /** A beat that input p offers would be taken, and would end its packet. */
  private Net ends() {
    return spec().cells() ? offered(Signal.READY) : offered(Signal.READY).and(offered(Signal.LAST));
  }

  /** A signal of all inputs, behind the length check if there is one. */
  private Net checked(Signal signal) {
    return Net.of(guarded() ? "checked_" + signal.pin() : signal.flatPin(true));
  }

  /** The same behind the lookup. */
  private Net vector(Signal signal) {
    return spec().lookup().isPresent()
        ? Net.of(LookupStage.ROUTED + signal.pin())
        : checked(signal);
  }

  private Net offered(Signal signal) {
    return lane(vector(signal).text(), signal);
  }

  private Net lane(String vector, Signal signal) {
    return Net.of(vector).part(P, pinout.width(signal));
  }

  private String dropWire() {
    return spec().drops() ? OVERFLOW : "unused_drop";
  }

  private Core core() {
    return pinout.core();
  }
}
