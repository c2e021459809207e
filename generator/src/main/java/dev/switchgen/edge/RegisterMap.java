package dev.switchgen.edge;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet.Table;
import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Pin;
import dev.switchgen.spec.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The one list of AXI4-Lite registers, which gives the RTL, the C header and the datasheet's. */
public record RegisterMap(Pinout pinout) {
  private static final int TABLE = 0x0400;
  private static final int INPUTS = 0x4000;
  private static final int OUTPUTS = 0x8000;
  private static final int PORT_BYTES = 0x40;

  /** One 32-bit register, or the whole route table. */
  public record Register(String name, int offset, boolean writable, String meaning) {
    public String hex() {
      return "%04x".formatted(offset);
    }
  }

  /** In the order of their addresses. */
  public List<Register> all() {
    List<Register> all = new ArrayList<>(List.of(ports()));
    if (pinout.spec().routes().table()) {
      all.add(table());
    }
    all.addAll(enables());
    all.addAll(counters());
    all.sort(Comparator.comparingInt(Register::offset));
    return all;
  }

  public Register ports() {
    return new Register("ports", 0, false, "the inputs in bits 15..0, the outputs in 31..16");
  }

  public Register table() {
    return new Register(
        "route", TABLE, true, "a word for each value of tdest: bit n sends it to output n");
  }

  public int tableEntries() {
    return 1 << pinout.spec().destWidth();
  }

  /** Those of the inputs, then those of the outputs. */
  public List<Register> enables() {
    String meaning = "1 after reset; with 0, packets that start later have no route";
    return pinout.spec().ports().stream()
        .map(port -> register(port, "enable", 0, true, meaning))
        .toList();
  }

  public List<Register> counters() {
    return pinout.spec().ports().stream()
        .flatMap(port -> counters(port).values().stream())
        .toList();
  }

  /** The header of sg_registers. */
  public ModuleHeader header() {
    List<Pin> pins =
        new ArrayList<>(
            List.of(Pin.clock("clk_i"), Pin.scalar("rst_i", true, "synchronous, active high")));
    Stream.concat(pinout.control().stream(), inside().stream())
        .forEach(
            pin ->
                pins.add(
                    new Pin(pin.cellName(), pin.input(), pin.shape(), pin.width(), pin.meaning())));
    return new ModuleHeader(List.of(), pins);
  }

  /** None, if the fabric has no registers. */
  Map<Event, Register> counters(Port port) {
    Map<Event, Register> counters = new EnumMap<>(Event.class);
    int word = 1;
    for (Event event : Event.values()) {
      if (pinout.spec().edge().registers() && event.at(pinout.spec(), port)) {
        counters.put(event, register(port, Spelling.word(event), word, false, event.meaning()));
      }
      word++;
    }
    return counters;
  }

  /** What the registers tell the switch. */
  List<Pin> settings() {
    FabricSpec spec = pinout.spec();
    List<Pin> pins = new ArrayList<>();
    if (spec.edge().registers()) {
      pins.add(new Pin("input_enable", false, spec.inputs(), ""));
      pins.add(new Pin("output_enable", false, spec.outputs(), ""));
    }
    if (spec.routes().table()) {
      pins.add(
          new Pin(
              "route_table",
              false,
              tableEntries() * spec.outputs(),
              "a mask of outputs for each destination"));
    }
    return pins;
  }

  /** Its instance in the shell, where each wire has the name of its pin. */
  Instance instance() {
    Instance instance =
        Instance.of("sg_registers", "u_registers")
            .connect("clk_i", "clk")
            .connect("rst_i", pinout.spec().edge().reset(""));
    pinout
        .control()
        .forEach(pin -> instance.connect(pin.cellName(), Pinout.CONTROL_BUS + "_" + pin.name()));
    inside().forEach(pin -> instance.connect(pin.cellName(), pin.name()));
    return instance;
  }

  Cell cell() {
    FabricSpec spec = pinout.spec();
    Cell cell = Cell.of("sg_registers", this);
    if (!spec.routes().table()) {
      return cell;
    }
    List<BigInteger> entries =
        spec.routes().spans().stream()
            .flatMap(s -> LongStream.rangeClosed(s.low(), s.high()).mapToObj(key -> s.outputs()))
            .toList();
    return cell.using(
        Cell.of("sg_route_table")
            .with("KEY_W", spec.destWidth())
            .with("OUTPUTS", spec.outputs())
            .with("MULTICAST", spec.multicast())
            .withFields("INITIAL", spec.outputs(), entries));
  }

  Table sheet() {
    return new Table(
        "Registers",
        List.of("Offset", "Name", "Access", "Meaning"),
        all().stream()
            .map(
                register ->
                    List.of(
                        "0x" + register.hex(),
                        "`" + register.name().toUpperCase(Locale.ROOT) + "`",
                        register.writable() ? "read, write" : "read",
                        register.meaning()))
            .toList());
  }

  private List<Pin> inside() {
    return Stream.concat(
            counters().stream()
                .map(counter -> new Pin(counter.name(), true, Pinout.COUNT_BITS, "")),
            settings().stream())
        .toList();
  }

  private static Register register(
      Port port, String name, int word, boolean writable, String meaning) {
    int offset =
        (port.input() ? INPUTS : OUTPUTS) + port.number() * PORT_BYTES + word * Integer.BYTES;
    String owner = port.name().isEmpty() ? "" : port.name() + ": ";
    return new Register(port.id() + "_" + name, offset, writable, owner + meaning);
  }
}
