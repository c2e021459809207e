package dev.switchgen.edge;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet.Table;
import dev.switchgen.spec.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The one list of AXI4-Lite registers, which gives the RTL, the C header and the datasheet's. */
public record RegisterMap(Pinout pinout) {
  private static final int TABLE = 0x0400;
  private static final int INPUTS = 0x4000;
  private static final int OUTPUTS = 0x8000;
  private static final int PORT_BYTES = 0x40;

  /** A port's registers, in the order of their addresses. */
  private enum Slot {
    ENABLE("1 after reset; with 0, packets that start later have no route"),
    PACKETS("packets"),
    BEATS("beats, at the fabric's width"),
    STALLS("cycles in which a beat waited"),
    NO_ROUTE("packets with no route"),
    OVERFLOW("packets dropped for lack of room"),
    OVERSIZE("packets dropped as too long"),
    BAD("packets dropped as marked bad"),
    TIMEOUTS("packets cut or discarded by the time-out");

    private final String meaning;

    Slot(String meaning) {
      this.meaning = meaning;
    }
  }

  /**
   * One 32-bit register, or the whole route table.
   *
   * @param event its name without its port's
   */
  public record Register(String event, int offset, @Nullable Port port, String meaning) {
    public String name() {
      return port == null ? event : port.id() + "_" + event;
    }

    public String hex() {
      return "%04x".formatted(offset);
    }

    public boolean counts() {
      return port != null && !event.equals("enable");
    }
  }

  public List<Register> all() {
    List<Register> all = new ArrayList<>();
    all.add(new Register("ports", 0, null, "the inputs in bits 15..0, the outputs in 31..16"));
    if (pinout.spec().routes().table()) {
      all.add(table());
    }
    pinout.spec().ports().forEach(port -> all.addAll(of(port)));
    return all;
  }

  public Register table() {
    return new Register(
        "route", TABLE, null, "a word for each value of tdest: bit n sends it to output n");
  }

  public int tableEntries() {
    return 1 << pinout.spec().destWidth();
  }

  /** None, if the fabric has no registers. */
  public List<Register> counters(Port port) {
    return of(port).stream().filter(r -> r.counts() && pinout.spec().edge().registers()).toList();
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
    return cell.bind(
        "sg_route_table",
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
                        register.counts() || register.offset() == 0 ? "read" : "read, write",
                        register.meaning()))
            .toList());
  }

  private List<Register> of(Port port) {
    List<Register> registers = new ArrayList<>();
    int offset = (port.input() ? INPUTS : OUTPUTS) + port.number() * PORT_BYTES;
    for (Slot slot : Slot.values()) {
      if (has(port, slot)) {
        String owner = port.name().isEmpty() ? "" : port.name() + ": ";
        registers.add(new Register(Spelling.word(slot), offset, port, owner + slot.meaning));
      }
      offset += Integer.BYTES;
    }
    return registers;
  }

  private boolean has(Port port, Slot slot) {
    FabricSpec spec = pinout.spec();
    PortStages own = port.stages();
    return switch (slot) {
      case NO_ROUTE -> port.input();
      case OVERFLOW -> own.drops() || (port.input() && spec.drops());
      case OVERSIZE -> own.stores() || (port.input() && spec.edge().guarded());
      case BAD -> own.stores() && spec.edge().badBit() >= 0;
      case TIMEOUTS -> own.timeout() > 0;
      default -> true;
    };
  }
}
