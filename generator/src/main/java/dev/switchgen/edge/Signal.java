package dev.switchgen.edge;

import dev.switchgen.design.Limit;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The signals of a stream, in the order of the pins. The top module, the stages of the ports, the
 * core's payload, the wrapper, the bench, the proof, the datasheet and the packaging all come from
 * this table. A sideband is one row, behind the other sidebands.
 */
public enum Signal {
  DATA(
      "tdata",
      Travel.DATA,
      "DATA_WIDTH",
      FabricOptions.DATA_WIDTH,
      "the ports side by side, from port 0 up"),
  KEEP("tkeep", Travel.BYTE, "KEEP_WIDTH", FabricOptions.KEEP, "the bytes that count"),
  STRB("tstrb", Travel.BYTE, "KEEP_WIDTH", FabricOptions.STRB, "the bytes that are data"),
  ID("tid", Travel.PACKET, "ID_WIDTH", FabricOptions.ID_WIDTH, "carried with each beat"),
  USER("tuser", Travel.BEAT, "USER_WIDTH", FabricOptions.USER_WIDTH, "carried with each beat"),
  /** No pin: it stands in for {@code bad_bit} inside, on the way to a packet FIFO. */
  TORN("torn", Travel.BEAT, "the packet was cut short"),
  VALID("tvalid", Travel.HANDSHAKE, "a beat is offered"),
  READY("tready", Travel.HANDSHAKE, "the beat is taken"),
  LAST("tlast", Travel.END, "the beat ends its packet"),
  DEST("tdest", Travel.ROUTE, "where the packet goes"),
  PRIO("tprio", Travel.ROUTE, "the packet's class; the higher wins");

  /** How a signal crosses a fabric. A beat holds them in this order, from bit 0 up. */
  public enum Travel {
    /** The data itself. */
    DATA,
    /** A bit for each byte of data, which moves with its byte. */
    BYTE,
    /** Carried with each beat. Where beats are joined, their values are ORed. */
    BEAT,
    /** Carried with each beat. Where beats are joined, the first one's value is kept. */
    PACKET,
    /** Read on a packet's first beat, to decide where and when it goes. */
    ROUTE,
    /** The mark on a packet's last beat. */
    END,
    /** No part of a beat. */
    HANDSHAKE
  }

  /** The signals that the AXI4-Stream specification has. */
  private static final Set<String> STANDARD =
      Set.of("tvalid", "tready", "tdata", "tstrb", "tkeep", "tlast", "tid", "tdest", "tuser");

  private final String pin;
  private final Travel travel;
  private final String parameter;

  @SuppressWarnings("ImmutableEnumChecker") // an Option is immutable
  private final @Nullable Option<?> option;

  private final String meaning;

  /** A signal that the fabric only carries. Its option is a flag, or its width. */
  Signal(String pin, Travel travel, String parameter, @Nullable Option<?> option, String meaning) {
    this.pin = pin;
    this.travel = travel;
    this.parameter = parameter;
    this.option = option;
    this.meaning = meaning;
  }

  /** A signal that the fabric acts on. */
  Signal(String pin, Travel travel, String meaning) {
    this(pin, travel, "", null, meaning);
  }

  /** Those that make up a beat, from its top bit down. */
  public static List<Signal> inBeat(Collection<Signal> signals) {
    return signals.stream()
        .filter(signal -> signal.travel != Travel.HANDSHAKE)
        .sorted(
            Comparator.comparing(Signal::travel)
                .thenComparing(Comparator.naturalOrder())
                .reversed())
        .toList();
  }

  /** Its name on an interface, such as {@code tdata}. */
  public String pin() {
    return pin;
  }

  /** The name of the top module's pin that has it for all inputs, or for all outputs. */
  public String flatPin(boolean inputs) {
    return (inputs ? "s_axis_" : "m_axis_") + pin;
  }

  public Travel travel() {
    return travel;
  }

  /** Whether the fabric only carries it, so that its width can be a Verilog parameter. */
  public boolean carried() {
    return option != null;
  }

  /** The parameter that gives the width of a carried signal. */
  public String parameter() {
    return parameter;
  }

  public String meaning() {
    return meaning;
  }

  /** Whether it runs from a stream's source to its sink. */
  public boolean forward() {
    return this != READY;
  }

  /** Whether other tools know it as part of an AXI4-Stream interface. */
  public boolean standard() {
    return STANDARD.contains(pin);
  }

  /** The widths that its parameter may have. A signal that is there has a bit at least. */
  Limit range() {
    return Objects.requireNonNull(option).type() instanceof Types.Whole whole
        ? Limit.between(1, whole.max())
        : Limit.of(FabricOptions.DATA_WIDTH, 1);
  }

  /** What a description says of a carried signal: its width, or 1 or 0 for a flag. */
  int read(Settings settings) {
    Object value = settings.get(Objects.requireNonNull(option));
    return value instanceof Boolean wanted ? (wanted ? 1 : 0) : (Integer) value;
  }
}
