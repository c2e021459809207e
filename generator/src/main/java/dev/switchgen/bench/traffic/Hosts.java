package dev.switchgen.bench.traffic;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Numbers the hosts of a capture in the order in which they appear. A host is an IP address, or an
 * Ethernet address in a frame that is not IP. Frames with neither share one nameless host.
 */
final class Hosts {
  record Pair(int source, int destination) {}

  private static final int ETHERNET = 1;
  private static final int LINUX_COOKED = 113;
  private static final int LINUX_COOKED_2 = 276;

  /** The bytes before the IP header, on the links that carry nothing else: loopback and raw IP. */
  private static final Map<Integer, Integer> IP_ONLY =
      Map.of(0, 4, 108, 4, 12, 0, 101, 0, 228, 0, 229, 0);

  private final Map<String, Integer> numbers = new HashMap<>();

  /** Each host's address in hex, by its number. */
  List<String> addresses() {
    return numbers.keySet().stream().sorted(Comparator.comparing(numbers::get)).toList();
  }

  /** The two ends of a frame; nothing if its link type is unknown. */
  Optional<Pair> of(int linkType, ByteBuffer frame) {
    return switch (linkType) {
      case ETHERNET -> Optional.of(typed(frame, 12, 14).orElseGet(() -> pair(frame, 6, 0, 6)));
      case LINUX_COOKED -> Optional.of(typed(frame, 14, 16).orElseGet(this::nameless));
      case LINUX_COOKED_2 -> Optional.of(typed(frame, 0, 20).orElseGet(this::nameless));
      default ->
          Optional.ofNullable(IP_ONLY.get(linkType))
              .map(start -> ip(frame, start).orElseGet(this::nameless));
    };
  }

  /** The ends of an IP packet behind an EtherType and any VLAN tags. */
  private Optional<Pair> typed(ByteBuffer frame, int typeAt, int payloadAt) {
    int at = typeAt;
    for (int start = payloadAt; start < frame.limit(); start += 4) {
      int type = Short.toUnsignedInt(frame.getShort(at));
      if (type != 0x8100 && type != 0x88a8) {
        return type == 0x0800 || type == 0x86dd ? ip(frame, start) : Optional.empty();
      }
      at = start + 2;
    }
    return Optional.empty();
  }

  private Optional<Pair> ip(ByteBuffer frame, int start) {
    int size = frame.limit() - start;
    int version = size > 0 ? (frame.get(start) >> 4) & 0xf : 0;
    if (version == 4 && size >= 20) {
      return Optional.of(pair(frame, start + 12, start + 16, 4));
    }
    return version == 6 && size >= 40
        ? Optional.of(pair(frame, start + 8, start + 24, 16))
        : Optional.empty();
  }

  private Pair pair(ByteBuffer frame, int sourceAt, int destinationAt, int size) {
    if (Math.max(sourceAt, destinationAt) + size > frame.limit()) {
      return nameless();
    }
    byte[] address = new byte[size];
    frame.get(sourceAt, address);
    int source = number(HexFormat.of().formatHex(address));
    frame.get(destinationAt, address);
    return new Pair(source, number(HexFormat.of().formatHex(address)));
  }

  private Pair nameless() {
    return new Pair(number(""), number(""));
  }

  private int number(String address) {
    return numbers.computeIfAbsent(address, unused -> numbers.size());
  }
}
