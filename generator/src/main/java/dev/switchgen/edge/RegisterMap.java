package dev.switchgen.edge;

import dev.switchgen.core.Core;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet.Table;
import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import dev.switchgen.lookup.Lookup;
import dev.switchgen.spec.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The one list of AXI4-Lite registers, which gives the RTL, the C header and the datasheet's. */
public record RegisterMap(Pinout pinout) {
  // The wires between the registers and the rest of the shell.
  static final String INPUT_ENABLE = "input_enable";
  static final String OUTPUT_ENABLE = "output_enable";
  static final String SOURCES = "sources";
  static final String CHANGING = "changing";
  static final String CLEAR_PEAKS = "clear_peaks";
  static final String OWNERS = "owners";
  static final String QUEUES = "queues";
  static final String EVENTS = "events";

  /** The offset of the register that puts static routes in force. */
  public static final int COMMIT = 0x4;

  private static final int TABLE = 0x0400;
  private static final int RULES = 0x2000;
  private static final int INPUTS = 0x4000;
  private static final int OUTPUTS = 0x8000;
  private static final int PAIRS = 0xc000;
  private static final int PORT_BYTES = 0x40;
  private static final int WORD = Pinout.COUNT_BITS;
  private static final int INTERRUPTS = 5;

  // The words of a port that follow its counters.
  private static final int STATE = 10;
  private static final int FILL = 11;
  private static final int PEAK = 12;
  private static final int SOURCE = 13;
  private static final int OWNER = 14;

  /**
   * One 32-bit register, or the whole route table.
   *
   * @param value what a read gives, inside sg_registers
   */
  public record Register(String name, int offset, boolean writable, Net value, String meaning) {
    public String hex() {
      return "%04x".formatted(offset);
    }

    /** Its place in its {@link Page}. */
    public int word() {
      return offset % PORT_BYTES / Integer.BYTES;
    }
  }

  /** Up to sixteen neighbours, among which a read chooses first. */
  public record Page(int number, List<Register> registers) {}

  /** In the order of their addresses. */
  public List<Register> all() {
    return Stream.concat(
            words().stream(), Stream.of(table()).filter(table -> spec().routes().table()))
        .sorted(Comparator.comparingInt(Register::offset))
        .toList();
  }

  public List<Page> pages() {
    return words().stream()
        .collect(
            Collectors.groupingBy(
                register -> register.offset() / PORT_BYTES, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(page -> new Page(page.getKey(), page.getValue()))
        .toList();
  }

  /** Those that can be written, without the table. The enables come first. */
  public List<Register> writable() {
    return words().stream().filter(Register::writable).toList();
  }

  public Register table() {
    return new Register(
        "route",
        TABLE,
        true,
        Net.of("route"),
        "a word for each value of tdest: bit n sends it to output n");
  }

  public int tableEntries() {
    return 1 << spec().destWidth();
  }

  /** Those of the inputs, then those of the outputs. */
  public List<Register> enables() {
    List<Register> all = new ArrayList<>();
    for (Port port : spec().hasEnables() ? spec().ports() : List.<Port>of()) {
      String meaning =
          "1 after reset; with 0, packets that start later have no route"
              + (new Chain(spec(), port).yields()
                  ? ", and those that wait for a stalled sink are discarded"
                  : "");
      all.add(
          register(
              port, "enable", 0, true, padded(Net.of("enable_q").part(all.size(), 1), 1), meaning));
    }
    return all;
  }

  /** Those of static routes. */
  public List<Register> sources() {
    String meaning = "the input that feeds it from the next commit on; bit 31 for none";
    return spec().outputPorts().stream()
        .filter(port -> spec().routes().fixed())
        .map(port -> register(port, "source", SOURCE, true, Net.of(port.id() + "_source"), meaning))
        .toList();
  }

  /** The words of a lookup that software can write. */
  public Section settings() {
    Section section = Section.of("");
    List<String> names = writable().stream().map(Register::name).toList();
    for (Lookup.Word word : lookupWords()) {
      Net value = section.vector(word.name(), Width.of(WORD));
      section.assign(
          Net.of(LookupStage.SETTINGS + "_o").part(section.instances().size(), WORD), value);
      section
          .add(Instance.of("sg_setting", "u_" + word.name()))
          .set("INITIAL", Width.named("32'h" + Long.toHexString(word.initial()), 0))
          .connect("clk_i", "clk_i")
          .connect("rst_i", "rst_i")
          .connect(
              "write_i",
              Net.of("awready_o").and(Net.of("selected_q").part(names.indexOf(word.name()), 1)))
          .connect("write_data_i", "wdata_i")
          .connect("write_strb_i", "wstrb_i")
          .connect("value_o", value);
    }
    return section;
  }

  private List<Lookup.Word> lookupWords() {
    return spec().lookup().map(Lookup::settings).orElse(List.of());
  }

  /** The header of sg_registers. */
  public ModuleHeader header() {
    List<Pin> pins = new ArrayList<>(Pin.clocking(""));
    Stream.concat(pinout.control().stream(), inside().stream())
        .forEach(pin -> pins.add(pin.onCell()));
    return new ModuleHeader(List.of(), pins);
  }

  /** None, if the fabric has no counters. */
  Map<Event, Register> counters(Port port) {
    Map<Event, Register> counters = new EnumMap<>(Event.class);
    int word = 1;
    for (Event event : Event.values()) {
      if (spec().edge().control().counters() && event.at(spec(), port)) {
        counters.put(event, given(port, Spelling.word(event), word, event.meaning()));
      }
      word++;
    }
    return counters;
  }

  /** The pins of sg_registers that lead to the switch module. */
  List<Pin> switchPins() {
    FabricSpec spec = spec();
    int pairs = spec.inputs() * spec.outputs();
    List<Pin> pins = new ArrayList<>();
    if (spec.hasEnables()) {
      pins.add(new Pin(INPUT_ENABLE, false, spec.inputs(), ""));
      pins.add(new Pin(OUTPUT_ENABLE, false, spec.outputs(), ""));
    }
    if (spec.routes().table()) {
      pins.add(
          new Pin(
              "route_table",
              false,
              tableEntries() * spec.outputs(),
              "a mask of outputs for each destination"));
    }
    if (!lookupWords().isEmpty()) {
      pins.add(new Pin(LookupStage.SETTINGS, false, lookupWords().size() * WORD, ""));
    }
    if (pinout.writesRoutes()) {
      Core.ROUTE_PORT.forEach(pin -> pins.add(Pin.of(pin.name(), false, pin.width(), "")));
    }
    if (spec.routes().fixed()) {
      pins.add(new Pin(SOURCES, false, pairs, "for each output, one-hot or zero"));
      pins.add(new Pin(CHANGING, true, 1, "they are not in force yet"));
    }
    if (spec.followsPackets()) {
      pins.add(clearPeaks());
      pins.add(new Pin(OWNERS, true, spec.outputs() * WORD, ""));
      pins.add(new Pin(QUEUES, true, pairs * WORD, ""));
    }
    return pins;
  }

  /** Whether there are high-water marks. */
  public boolean hasPeaks() {
    return spec().followsPackets()
        || (spec().edge().control().monitor()
            && spec().ports().stream().anyMatch(port -> port.stages().stores()));
  }

  /** Its instance in the shell, where each wire has the name of its pin. */
  Instance instance() {
    Instance instance =
        Instance.of("sg_registers", "u_registers")
            .connect("clk_i", "clk")
            .connect("rst_i", spec().edge().reset(""));
    pinout
        .control()
        .forEach(pin -> instance.connect(pin.cellName(), Pinout.CONTROL_BUS + "_" + pin.name()));
    inside().forEach(pin -> instance.connect(pin.cellName(), pin.name()));
    return instance;
  }

  Cell cell() {
    FabricSpec spec = spec();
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

  /** The inputs that have a path to an output, as a binary number. */
  public String pathsTo(int output) {
    return Bits.binary(spec().inputs(), input -> spec().paths().has(input, output));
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

  private List<Register> words() {
    List<Register> all = new ArrayList<>(enables());
    all.addAll(sources());
    all.addAll(general());
    for (Lookup.Word word : lookupWords()) {
      all.add(
          new Register(
              word.name(), RULES + word.offset(), true, Net.of(word.name()), word.meaning()));
    }
    all.addAll(reports());
    if (spec().followsPackets()) {
      for (Port output : spec().outputPorts()) {
        all.add(
            register(
                output,
                "owner",
                OWNER,
                false,
                Net.of(OWNERS + "_i").part(output.number(), WORD),
                "the input whose packet holds it; bit 31 for none"));
        for (Port input : spec().inputPorts()) {
          int pair = input.number() * spec().outputs() + output.number();
          all.add(
              new Register(
                  input.id() + "_" + output.id() + "_queue",
                  PAIRS + pair * Integer.BYTES,
                  false,
                  Net.of(QUEUES + "_i").part(pair, WORD),
                  "their packets in the core: now in bits 15..0, at most in 31..16"));
        }
      }
    }
    return all;
  }

  private List<Register> general() {
    FabricSpec spec = spec();
    Net counts =
        Net.join(
            List.of(Net.constant(WORD / 2, spec.outputs()), Net.constant(WORD / 2, spec.inputs())));
    List<Register> all = new ArrayList<>();
    all.add(
        new Register("ports", 0, false, counts, "the inputs in bits 15..0, the outputs in 31..16"));
    if (spec.routes().fixed()) {
      all.add(
          new Register(
              "commit",
              COMMIT,
              true,
              padded(Net.of(CHANGING + "_i"), 1),
              "write 1 to put all sources in force at once, between packets; reads 1 until they are"));
    }
    if (hasPeaks()) {
      all.add(
          new Register(
              CLEAR_PEAKS,
              0x8,
              true,
              Net.constant(WORD, 0),
              "write 1 to restart the high-water marks"));
    }
    if (pinout.writesRoutes()) {
      all.add(
          new Register(
              "network_route",
              0x14,
              true,
              Net.constant(WORD, 0),
              "write the words of `routes.hex` here, whole, to rewrite the routers' tables"));
    }
    if (spec.edge().control().interrupt()) {
      all.add(
          new Register(
              "interrupt_pending",
              0xc,
              true,
              padded(Net.of("pending"), INTERRUPTS),
              "from bit 0: a packet had no route, an input lost one, an output lost one, a source is stuck in a packet, a sink is stuck; write 1 to clear a bit"));
      all.add(
          new Register(
              "interrupt_enable",
              0x10,
              true,
              padded(Net.of("enabled"), INTERRUPTS),
              "the bits that raise irq; 0 after reset"));
    }
    return all;
  }

  /** Those whose values the shell works out, each on the wire of its name. */
  private List<Register> reports() {
    Control control = spec().edge().control();
    List<Register> all = new ArrayList<>();
    for (Port port : spec().ports()) {
      all.addAll(counters(port).values());
      if (control.monitor() || control.interrupt()) {
        all.add(
            given(
                port,
                "state",
                STATE,
                "at the core, from bit 0: inside a packet, paused in it, a beat waits, either for %d cycles"
                    .formatted(PortReports.STUCK_CYCLES)));
      }
      if (control.monitor() && port.stages().stores()) {
        int bits = new PacketFifo(new Chain(spec(), port)).wordBits();
        all.add(given(port, "fill", FILL, "the words of " + bits + " bits in its packet FIFO"));
        all.add(given(port, "peak", PEAK, "the highest fill"));
      }
    }
    return all;
  }

  private List<Pin> inside() {
    List<Pin> pins = new ArrayList<>();
    reports().forEach(register -> pins.add(new Pin(register.name(), true, WORD, "")));
    pins.addAll(switchPins());
    if (hasPeaks() && !spec().followsPackets()) {
      pins.add(clearPeaks());
    }
    if (spec().edge().control().interrupt()) {
      pins.add(new Pin(EVENTS, true, INTERRUPTS, ""));
      pins.add(Pin.scalar(Status.IRQ.pinName(), false, ""));
    }
    return pins;
  }

  private FabricSpec spec() {
    return pinout.spec();
  }

  private static Pin clearPeaks() {
    return new Pin(CLEAR_PEAKS, false, 1, "also after a reset");
  }

  private static Net padded(Net low, int bits) {
    return Net.join(List.of(Net.constant(WORD - bits, 0), low));
  }

  private static Register given(Port port, String name, int word, String meaning) {
    return register(port, name, word, false, Net.of(port.id() + "_" + name + "_i"), meaning);
  }

  private static Register register(
      Port port, String name, int word, boolean writable, Net value, String meaning) {
    int offset =
        (port.input() ? INPUTS : OUTPUTS) + port.number() * PORT_BYTES + word * Integer.BYTES;
    String owner = port.name().isEmpty() ? "" : port.name() + ": ";
    return new Register(port.id() + "_" + name, offset, writable, value, owner + meaning);
  }
}
