package dev.switchgen.fabric.tiled;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Pin;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.Optional;

/**
 * The last rows' outputs, any of which will do for a packet that is on its way up a fat tree.
 *
 * @param first the lowest of them
 * @param offset and bits: the address in a packet's first beat, for the hash
 */
record Uplinks(int rows, int first, UplinkChoice choice, int offset, int bits) {
  private static final int MOST_BITS = 8;

  static final Option<Integer> ROWS =
      Option.integer(
              "uplink_rows",
              1,
              255,
              "the last rows, whose outputs stand in for each other while the pin spread is high")
          .derived("none");
  static final Option<UplinkChoice> CHOICE =
      Option.word("uplink_choice", UplinkChoice.HASH, "how a packet's uplink is chosen")
          .onlyWith("uplink_rows");
  static final Option<Integer> ADDRESS_BITS =
      Option.integer("address_bits", 0, MOST_BITS, "bits of a packet's first beat that are hashed")
          .orElse(0)
          .onlyWith("uplink_rows and uplink_choice = hash");
  static final Option<Integer> ADDRESS_OFFSET =
      Option.integer("address_offset", 0, 65535, "the lowest of those bits in tdata")
          .orElse(0)
          .onlyWith("address_bits of 1 or more");

  /** Reads the options, for an array with this many ports in each row. */
  static Optional<Uplinks> read(CoreRequest request, Settings settings, int allRows, int inRow) {
    return settings.find(ROWS).map(rows -> read(request, settings, rows, allRows, inRow));
  }

  private static Uplinks read(
      CoreRequest request, Settings settings, int rows, int allRows, int inRow) {
    if (rows >= allRows || request.outputs() != allRows * inRow) {
      throw settings.stop(
          ROWS,
          "uplinks need a row above them and an output on every port, but uplink_rows is %d of %d"
              + " and %d of %d ports have outputs",
          rows,
          allRows,
          request.outputs(),
          allRows * inRow);
    }
    UplinkChoice choice = settings.get(CHOICE);
    if (choice == UplinkChoice.ADAPTIVE && request.ordered()) {
      throw settings.stop(CHOICE, "an adaptive choice reorders packets; set ordered = false");
    }
    int bits = choice == UplinkChoice.HASH ? settings.get(ADDRESS_BITS) : 0;
    int offset = bits > 0 ? settings.get(ADDRESS_OFFSET) : 0;
    if (offset + bits > request.payloadBits()) {
      throw settings.stop(
          ADDRESS_BITS,
          "the address ends at bit %d, beyond the beat; lower address_offset or address_bits",
          offset + bits - 1);
    }
    return new Uplinks(rows, (allRows - rows) * inRow, choice, offset, bits);
  }

  Cell configure(Cell array) {
    Cell with = array.with("UPLINK_ROWS", rows);
    return choice == UplinkChoice.HASH
        ? with.using(Cell.of("sg_uplink_hash").with("OFFSET", offset).with("BITS", bits))
        : with;
  }

  String promise() {
    return "While `spread` is high, a packet for output %d or above leaves by any of those, chosen by %s."
        .formatted(
            first,
            choice == UplinkChoice.HASH
                ? "a hash of its input, its destination and %d address bits".formatted(bits)
                : "the room in the buffers");
  }

  Core declare(Core core) {
    return core.pin(Pin.scalar("spread", true, "a packet for an uplink may take any uplink"))
        .with(Trait.STOPPING_PINS);
  }
}
