package dev.switchgen.bench.traffic;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchgen.testing.Cli;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
  private static final Shape FOUR = new Shape(4, 4, 2);
  private static final String PLAIN =
      "time,source,destination,length\n0,0,1,16\n50,1,2,3\n1200,0,0,1\n";

  /** The bench's lines for PLAIN, and for the same packets in microseconds and bytes. */
  private static final String PACKETS = "0 0 1 0 16\n0 1200 0 0 1\n1 50 2 0 3\n";

  private static final String MACS = "020000000001020000000002";
  private static final String IPV4 = "450000000000000000000000%08x%08x";
  private static final String IPV6 = "6000000000000000%032x%032x";

  @TempDir Path folder;

  private Trace read(byte[] bytes) throws IOException {
    return Trace.read(Files.write(folder.resolve("t"), bytes));
  }

  /** On 32-bit ports at 100 MHz. */
  private String replayed(byte[] bytes) throws IOException {
    return read(bytes).at(100).replay(FOUR, input -> 32, 1, 1, 0).text();
  }

  @Tag("quick")
  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "0,0,1,16\n50,1,2,3\n1200,0,0,1",
        "0 0 1 16\n  50  1 2 3 # second\n1200 0 0 1",
        "\uFEFFTIME;Source;DESTINATION;Length\r\n0;0;1;16\r\n50;1;2;3\r\n1200;0;0;1\r\n",
        "Run 7, March; draft\n\nTime;Src;Dst;Len\n;;;\n0;0;1;16\n\n50,0;1;2;3\n1200;0;0;1\n;;;\n",
        "Trace 3 of 12 from 2026\ntime,src,dst,len,flags\n0,0,1,16,a;b\n50,1,2,3,a;c\n1200,0,0,1,;\n",
        "# time source destination length\n0,0,1,16\n50,1,2,3\n1200,0,0,1",
        "t_\u00b5s\tfrom\tto\tbytes\n1\t0\t1\t61\n1.5\t1\t2\t12\n13\t0\t0\t4\n",
        "sep=;\nMy trace;;;\n0;0;1;16\n50;1;2;3\n1200;0;0;1\n",
        "time\tsource\tdestination\tlength\t\r0\t0\t1\t16\t\r50\t1\t2\t3\t\r1200\t0\t0\t1\t\r",
        "\"Note\",\"Length\",\"To\",\"From\",\"Cycle\"\n\"a, b\nc\",\"16\",\"1\",\"0\",\"7\"\n,3,2,1,57\n,1,0,0,1207",
        "# time, source port, dest port, length (beats)\n1.2E3, 0, 0, 1\n0, 0, 1, 16\n50, 1, 2, 3.0\n",
        "time (us),source,destination,bytes\n1.000,0,1,61\n1.5,1,2,12\n13,0,0,4\n",
        "Time [\u00b5s];Source;Destination;Length in bytes\n1,000;0;1;64\n1,500;1;2;9\n13;0;0;1\n",
        "timestamp_s,src,dst,len\n1700000000.0000001,0,1,16\n1700000000.0000006,1,2,3\n1700000000.0000121,0,0,1\n"
      })
  void readsATableHoweverItWasSaved(String text) throws IOException {
    assertThat(replayed(text.getBytes(UTF_8))).isEqualTo(PACKETS);
    assertThat(replayed(text.getBytes(UTF_16))).isEqualTo(PACKETS);
    assertThat(replayed(text.getBytes(UTF_16LE))).isEqualTo(PACKETS);
    assertThat(replayed(text.replace("\uFEFF", "").getBytes(ISO_8859_1))).isEqualTo(PACKETS);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          /                                    | : found no packets; a trace has the columns
          time,src,dst,len                     | : the trace has no packets
          time,src,target,len/0,0,1,1          | :1: no column is headed `destination`
          time,src,dst,len,bytes/0,0,1,1,4     | :1: two columns could be the length
          time (min),src,dst,len/0,0,1,1       | :1: times are in cycles, s, ms, us, ns or ps, not `min`
          time,src,dst,len (bits)/0,0,1,1      | :1: lengths are in beats or bytes, not `bits`
          1,0,0,1,1                            | :1: without a row of headings, the columns must be just
          time,src,dst,len/1,200,0,1,1         | :2: the row has more cells than there are headings
          0,0,1,1//5,0,1                       | :3: the length is missing
          0,0,1,1/Total,,,1                    | :2: the time `Total` is not a number
          0,0,1,1/#VALUE!,0,1,1                | :2: the time `#VALUE!` is not a number
          0.5,0,1,1                            | :1: the time `0.5` is not a whole number of cycles; give another unit
          1.000;0;1;1                          | :1: the time `1.000` could be a fraction or thousands
          time_us;src;dst;len/1.250;0;1;1      | :2: the time `1.250` could be a fraction or thousands
          time_us;src;dst;len/1.5;0;1;1/2,5;0;1;1 | :3: the time `2,5` has another decimal mark
          0,0,1,1/"1,200,000",0,1,1            | :2: the time `1,200,000` has thousands separators
          time,src,dst,len/0,10.0.0.1,1,1      | :2: the source `10.0.0.1` is not a port's number
          0,0,1,0                              | :1: the length `0` must be 1 or more
          0,0,1,1e10                           | :1: the length `1e10` is too large
          0,0,1,1/0,0,1,65536                  | :2: the packet has 65536 beats
          0,0,1,1/0,0,4,1                      | :2: the destination is 4, but the outputs are 0 to 3
          0,0,1,1/0,"0,1,1/0,0,1,1             | :2: a quotation mark is never closed
          0,0,1,1/1e9,0,1,1                    | : at load 1 the trace lasts over 500,000,000 cycles
          """)
  void namesTheCauseOfARefusal(String lines, String message) {
    assertThatThrownBy(() -> replayed(lines.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(TrafficException.class)
        .hasMessageStartingWith(folder.resolve("t") + message);
  }

  @Tag("quick")
  @Test
  void theLoadStretchesTimeAndCyclesCutIt() throws IOException {
    assertThat(read(PLAIN.getBytes(UTF_8)).replay(FOUR, input -> 32, 1, 0.5, 2000).text())
        .isEqualTo("0 0 1 0 16\n1 100 2 0 3\n");
  }

  /** Output 1 is the busiest, with 40 beats, so the last packet comes at cycle 40. */
  @Tag("quick")
  @Test
  void withoutAClockTheBusiestPortSetsThePace() throws IOException {
    Trace trace =
        read("time_s,src,dst,len,class\n10,0,1,20,1\n11,2,1,20,0\n14,3,0,1,0".getBytes(UTF_8));
    assertThat(trace.replay(FOUR, input -> 32, 1, 1, 0).text())
        .isEqualTo("0 0 1 1 20\n2 10 1 0 20\n3 40 0 0 1\n");
  }

  /** Hosts 7, 8 and 9 exchange the packets of PLAIN, behind these bytes. */
  private static List<byte[]> frames(String header, String ip) {
    return Stream.of(ip.formatted(7, 8), ip.formatted(8, 9), ip.formatted(7, 7))
        .map(packet -> HexFormat.of().parseHex(header + packet))
        .toList();
  }

  private static final List<Integer> NANOSECONDS = List.of(0, 500, 12_000);
  private static final List<Integer> LENGTHS = List.of(64, 10, 4);

  private static byte[] pcap(ByteOrder order, int link, List<byte[]> frames) {
    ByteBuffer file = ByteBuffer.allocate(1000).order(order);
    file.putInt(0xa1b23c4d)
        .putShort((short) 2)
        .putShort((short) 4)
        .putLong(0)
        .putInt(96)
        .putInt(link);
    for (int n = 0; n < frames.size(); n++) {
      file.putInt(1_700_000_000).putInt(NANOSECONDS.get(n));
      file.putInt(frames.get(n).length).putInt(LENGTHS.get(n)).put(frames.get(n));
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  /** With a clock that ticks every 100 ns, and a block of statistics to skip. */
  private static byte[] pcapng(ByteOrder order, List<byte[]> frames) {
    ByteBuffer file = ByteBuffer.allocate(1000).order(order);
    file.putInt(0x0a0d0d0a)
        .putInt(28)
        .putInt(0x1a2b3c4d)
        .putShort((short) 1)
        .putShort((short) 0)
        .putLong(-1)
        .putInt(28);
    file.putInt(1).putInt(28).putShort((short) 1).putShort((short) 0).putInt(96);
    file.putShort((short) 9).putShort((short) 1).put(new byte[] {7, 0, 0, 0}).putInt(28);
    for (int n = 0; n < frames.size(); n++) {
      byte[] padded = Arrays.copyOf(frames.get(n), (frames.get(n).length + 3) / 4 * 4);
      file.putInt(6)
          .putInt(32 + padded.length)
          .putInt(0)
          .putInt(99)
          .putInt(NANOSECONDS.get(n) / 100);
      file.putInt(frames.get(n).length)
          .putInt(LENGTHS.get(n))
          .put(padded)
          .putInt(32 + padded.length);
    }
    file.putInt(5).putInt(24).putInt(0).putLong(0).putInt(24);
    return Arrays.copyOf(file.array(), file.position());
  }

  static Stream<byte[]> captures() {
    List<byte[]> ethernet = frames(MACS + "0800", IPV4);
    return Stream.of(
        pcap(LITTLE_ENDIAN, 1, ethernet),
        pcap(BIG_ENDIAN, 1, frames(MACS + "88a80001810000020800", IPV4)),
        pcap(LITTLE_ENDIAN, 1, frames(MACS + "86dd", IPV6)),
        pcap(LITTLE_ENDIAN, 1, frames("", "%2$012x%1$012x0806")),
        pcap(LITTLE_ENDIAN, 101, frames("", IPV6)),
        pcap(LITTLE_ENDIAN, 0, frames("02000000", IPV4)),
        pcap(LITTLE_ENDIAN, 113, frames("00".repeat(14) + "0800", IPV4)),
        pcap(LITTLE_ENDIAN, 276, frames("0800" + "00".repeat(18), IPV4)),
        pcapng(LITTLE_ENDIAN, ethernet),
        pcapng(BIG_ENDIAN, ethernet));
  }

  @Tag("quick")
  @ParameterizedTest
  @MethodSource("captures")
  void readsACapture(byte[] capture) throws IOException {
    assertThat(replayed(capture)).isEqualTo(PACKETS);
  }

  @Tag("quick")
  @Test
  void hostsGoWhereTheLongestPrefixPutsThem() throws IOException {
    Trace capture = read(pcap(BIG_ENDIAN, 101, frames("", IPV4))).at(100);

    assertThat(
            capture
                .withHosts(List.of("0.0.0.9=0", "0.0.0.8/31=3"))
                .replay(FOUR, input -> 32, 1, 1, 0)
                .text())
        .isEqualTo("0 0 3 0 16\n0 1200 0 0 1\n3 50 0 0 3\n");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource({
    "0.0.0.7, write ADDRESS=PORT",
    "server=1, no IP or Ethernet address",
    "300.0.0.7=1, no IP or Ethernet address",
    "0.0.0.7/33=1, only 32 bits",
    "::7=1, no such host",
    "0.0.0.7=4, the ports are 0 to 3"
  })
  void saysWhatIsWrongWithAHost(String rule, String message) {
    assertThatThrownBy(
            () ->
                read(pcap(BIG_ENDIAN, 101, frames("", IPV4)))
                    .withHosts(List.of(rule))
                    .flows(FOUR, 1))
        .hasMessageContainingAll(rule, message);
  }

  /** Hosts 7 and 9 share port 0, so only the packet from 7 to itself has nowhere to go. */
  @Test
  void packetsWithinAPortAreLeftOutWithoutHairpin() throws IOException {
    Path file = Files.write(folder.resolve("t.pcap"), pcap(BIG_ENDIAN, 101, frames("", IPV4)));

    Cli run =
        Cli.on(
            "fabric a { ports = 2; hairpin = false; }",
            "sim",
            "--simulator",
            "icarus",
            "--trace",
            file);

    assertThat(run.out()).contains("PASS 2 packets checked");
    assertThat(run.err()).contains("left out 1 packet between hosts on one port");
  }

  @Tag("quick")
  @Test
  void saysWhatIsWrongWithACapture() {
    byte[] whole = pcap(BIG_ENDIAN, 101, frames("", IPV4));
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 1)))
        .hasMessageContaining("packet 3: the file is cut off");
    assertThatThrownBy(() -> read(pcap(BIG_ENDIAN, 105, frames("", IPV4))))
        .hasMessageContaining("packet 1: its link type is 105");
    assertThatThrownBy(() -> read(new byte[] {0x1f, (byte) 0x8b, 8, 0}))
        .hasMessageContaining("gunzip");
    assertThatThrownBy(() -> read("PK\3\4 sheet".getBytes(UTF_8))).hasMessageContaining("workbook");
  }

  @Test
  void refusesWhatIsPastItsLimits() throws IOException {
    Path huge = folder.resolve("huge");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(65 << 20);
    }
    assertThatThrownBy(() -> Trace.read(huge)).hasMessageEndingWith("at most 64 MiB");
    assertThatThrownBy(() -> read("1".repeat(1 << 21).getBytes(UTF_8)))
        .hasMessageEndingWith("at most 1 MiB");
    assertThatThrownBy(() -> read("0,0,0,1\n".repeat(1_000_001).getBytes(UTF_8)))
        .hasMessageEndingWith(":1000001: a trace may have at most 1,000,000 packets");
  }

  @Tag("quick")
  @Test
  @Timeout(120)
  void aDamagedFileIsReadOrRefusedByName() throws IOException {
    Random random = new Random(1);
    byte[] telling = "\0\n\"#,-.09;e\377".getBytes(ISO_8859_1);
    List<byte[]> texts =
        List.of(
            PLAIN.getBytes(UTF_8),
            "time_us;src;dst;bytes\n1,5;0;1;64\n\"2\";1;0;9\n".getBytes(UTF_8));
    List<byte[]> captures = captures().toList();
    int refused = 0;
    for (int round = 0; round < 4000; round++) {
      List<byte[]> kind = round % 2 == 0 ? texts : captures;
      byte[] bytes = kind.get(random.nextInt(kind.size())).clone();
      for (int changes = random.nextInt(4); changes >= 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? telling[random.nextInt(telling.length)]
                : (byte) random.nextInt();
      }
      try {
        int length = random.nextInt(8) == 0 ? random.nextInt(bytes.length) : bytes.length;
        assertThat(replayed(Arrays.copyOf(bytes, length)))
            .matches("(\\d+ \\d+ [0-3] [01] [1-9]\\d*\n)+");
      } catch (TrafficException e) {
        assertThat(e).hasMessageStartingWith(folder.resolve("t").toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 3500);
  }
}
