package dev.switchgen.bench.traffic;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the times, lengths and addresses of a pcap or pcapng file, in either byte order. */
final class Capture {
  private static final long MOST_BYTES = 2L << 30;
  private static final int LONGEST_RECORD = 1 << 24;
  private static final int MOST_INTERFACES = 1 << 16;

  private static final int PCAP_MICROSECONDS = 0xa1b2c3d4;
  private static final int PCAP_NANOSECONDS = 0xa1b23c4d;

  // The types of pcapng's blocks, and the marks inside them.
  private static final int SECTION = 0x0a0d0d0a;
  private static final int INTERFACE = 1;
  private static final int OLD_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int PACKET = 6;
  private static final int BYTE_ORDER = 0x1a2b3c4d;
  private static final int RESOLUTION_OPTION = 9;
  private static final int OFFSET_OPTION = 14;

  /** Where packets were captured: the link type, and how to turn a time stamp into seconds. */
  private record Link(int type, BigDecimal tick, long offset) {}

  private final Path path;
  private final InputStream in;
  private final Hosts hosts = new Hosts();
  private final List<Trace.Packet> packets = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private @Nullable BigDecimal origin;
  private long bytesRead;

  private Capture(Path path, InputStream in) {
    this.path = path;
    this.in = in;
  }

  /** Whether a file that starts with these bytes is a capture. */
  static boolean recognizes(byte[] start) {
    int magic = start.length < Integer.BYTES ? 0 : ByteBuffer.wrap(start).getInt();
    return magic == SECTION || isPcap(magic) || isPcap(Integer.reverseBytes(magic));
  }

  private static boolean isPcap(int magic) {
    return magic == PCAP_MICROSECONDS || magic == PCAP_NANOSECONDS;
  }

  /** The stream must support marks. */
  static Trace read(Path path, InputStream in) throws IOException {
    Capture capture = new Capture(path, in);
    int magic = capture.next(Integer.BYTES).getInt();
    if (magic == SECTION) {
      capture.readBlocks();
    } else {
      capture.readRecords(magic);
    }
    return Trace.of(path, new Trace.Units(true, true, capture.hosts.addresses()), capture.packets);
  }

  private void readRecords(int magic) throws IOException {
    order = isPcap(magic) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    int digits =
        magic == PCAP_NANOSECONDS || Integer.reverseBytes(magic) == PCAP_NANOSECONDS ? 9 : 6;
    int type = next(20).getInt(16) & 0xffff;
    while (more()) {
      ByteBuffer head = next(16);
      BigDecimal time =
          BigDecimal.valueOf(unsigned(head, 0)).add(BigDecimal.valueOf(unsigned(head, 4), digits));
      add(time, type, next(unsigned(head, 8)), unsigned(head, 12));
    }
  }

  private void readBlocks() throws IOException {
    readSection();
    while (more()) {
      int type = next(Integer.BYTES).getInt();
      if (type == SECTION) {
        readSection();
        continue;
      }
      long length = unsigned(next(Integer.BYTES), 0);
      ByteBuffer body = body(length, 8);
      switch (type) {
        case INTERFACE -> addLink(body);
        case PACKET, OLD_PACKET -> addPacket(body, type);
        case SIMPLE_PACKET -> throw refusal("it has no time stamp (a simple packet block)");
        default -> {}
      }
    }
  }

  private void readSection() throws IOException {
    ByteBuffer head = next(8).order(ByteOrder.BIG_ENDIAN);
    order = head.getInt(4) == BYTE_ORDER ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    intact(head.order(order).getInt(4) == BYTE_ORDER);
    body(unsigned(head, 0), 12);
    links.clear();
  }

  /** The rest of a block, which ends with its length again. */
  private ByteBuffer body(long length, int alreadyRead) throws IOException {
    ByteBuffer body = next(length - alreadyRead - Integer.BYTES);
    intact(unsigned(next(Integer.BYTES), 0) == length);
    return body;
  }

  private void addLink(ByteBuffer body) {
    intact(body.limit() >= 8 && links.size() < MOST_INTERFACES);
    BigDecimal tick = BigDecimal.valueOf(1, 6);
    long offset = 0;
    for (int at = 8; at + 4 <= body.limit(); ) {
      int code = Short.toUnsignedInt(body.getShort(at));
      int length = Short.toUnsignedInt(body.getShort(at + 2));
      intact(at + 4 + length <= body.limit());
      if (code == RESOLUTION_OPTION && length == 1) {
        byte power = body.get(at + 4);
        BigDecimal base = power < 0 ? new BigDecimal("0.5") : new BigDecimal("0.1");
        tick = base.pow(power & 0x7f, MathContext.DECIMAL128);
      } else if (code == OFFSET_OPTION && length == Long.BYTES) {
        offset = body.getLong(at + 4);
      }
      at += 4 + (length + 3) / 4 * 4;
    }
    links.add(new Link(Short.toUnsignedInt(body.getShort(0)), tick, offset));
  }

  private void addPacket(ByteBuffer body, int type) {
    intact(body.limit() >= 20);
    long number = type == PACKET ? unsigned(body, 0) : Short.toUnsignedInt(body.getShort(0));
    intact(number < links.size() && unsigned(body, 12) <= body.limit() - 20);
    Link link = links.get((int) number);
    BigInteger ticks =
        BigInteger.valueOf(unsigned(body, 4))
            .shiftLeft(32)
            .add(BigInteger.valueOf(unsigned(body, 8)));
    BigDecimal time =
        new BigDecimal(ticks).multiply(link.tick).add(BigDecimal.valueOf(link.offset));
    add(time, link.type, body.slice(20, body.getInt(12)), unsigned(body, 16));
  }

  private void add(BigDecimal time, int linkType, ByteBuffer frame, long length) {
    if (packets.size() == Trace.MOST_PACKETS) {
      throw refusal("a trace may have at most 1,000,000 packets; cut it with `editcap -r`");
    }
    intact(length >= 1 && length <= LONGEST_RECORD);
    Hosts.Pair ends =
        hosts
            .of(linkType, frame.order(ByteOrder.BIG_ENDIAN))
            .orElseThrow(
                () ->
                    refusal(
                        "its link type is "
                            + linkType
                            + ", not Ethernet, raw IP, loopback or Linux cooked"));
    if (origin == null) {
      origin = time;
    }
    double since = time.subtract(origin).doubleValue();
    packets.add(
        new Trace.Packet(
            since, ends.source(), ends.destination(), (int) length, 0, packets.size() + 1L));
  }

  private boolean more() throws IOException {
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }

  private ByteBuffer next(long count) throws IOException {
    intact(count >= 0 && count <= LONGEST_RECORD);
    bytesRead += count;
    if (bytesRead > MOST_BYTES) {
      throw refusal("a capture may have at most 2 GiB; shorten its packets with `editcap -s 96`");
    }
    byte[] bytes = in.readNBytes((int) count);
    if (bytes.length < count) {
      throw refusal("the file is cut off here; `editcap` copies the whole packets");
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  private static long unsigned(ByteBuffer bytes, int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private void intact(boolean holds) {
    if (!holds) {
      throw refusal("the file is damaged here");
    }
  }

  private TrafficException refusal(String problem) {
    return new TrafficException(path + ": packet " + (packets.size() + 1) + ": " + problem);
  }
}
