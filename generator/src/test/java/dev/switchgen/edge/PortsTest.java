package dev.switchgen.edge;

import static dev.switchgen.fabric.PortBuilder.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Elaborator;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ports of their own width and clock, under the fabric bench. */
class PortsTest {
  private static final String MIXED =
      """
      fabric a {
        ports = 3; keep = true; strb = true; user_width = 3; bad_bit = 1; id_width = 3;
        input_id = true; route_field = 12..14; packet_fifo = 16; status = true; route_table = true;
        source_timeout = 300; sink_timeout = 300; max_packet = 12;
        port 0 { data_width = 8; clock = a; overflow = drop; packet_fifo = 32; slice = true; }
        port 1 { data_width = 96; }
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        Benches.BOARD,
        MIXED,
        "fabric a { ports = 2; last = false; keep = true; strb = true; slice = true; registers = true;"
            + " reset_active = low; async_reset = true; sink_timeout = 64;"
            + " memory_style = distributed; port 1 { name = far; clock = b; } }",
        "fabric a { ports = 1; data_width = 1; packet_fifo = 5; status = true; wrapper = true; }",
        "fabric a { ports = 2; priorities = 2; overflow = drop; max_packet = 3; keep = true;"
            + " registers = true; input 1 { data_width = 64; } architecture crossbar { queues = voq; } }"
      })
  void keepsTheContractAsDescribed(String description) {
    Folder folder = Designs.render(description);
    boolean wrapped = folder.rtl().contains("rtl/" + folder.name() + "_ports.v");
    Lint.assertClean(folder, folder.name() + (wrapped ? "_ports" : ""));
    Sim.of(description).holdsContract(200);
  }

  @ParameterizedTest
  @CsvSource({
    "upsizer, next[0] ? in_tag : joined, in_tag, tuser",
    "downsizer, last_q && final_q, last_q, tlast",
    "joiner, && !HOLDS && !last, && !last, corrupt",
    "packet_fifo, DROP != 0 ? !waking, DROP != 0 ? !full, overrun",
    "event_crossing, count - told_q, 0, drop_count"
  })
  void theBenchSeesABrokenStage(String cell, String from, String to, String word) {
    assertThat(Sim.of(MIXED).mutate(cell, from, to).contractFault())
        .startsWith("FAIL")
        .contains(word);
  }

  @Test
  void theDeclaredLatencyIsMeasured() {
    Sim sim =
        Sim.of(
            "fabric a { ports = 2; slice = true; packet_fifo = 4; max_packet = 2; sink_timeout = 64; }");
    assertThat(sim.run(Traffic.uniform().load(0.1).cycles(200)).minTransit())
        .isEqualTo(sim.subject().latency());
  }

  @Test
  void aNarrowPortRunsAtItsFullRateOnItsOwnClock() {
    Traffic traffic =
        Traffic.flows(new Flow(1, 0, 0, 1)).length(4).period("tx", 2).cycles(1000).warmup(100);
    // One byte in two cycles, against the four bytes of the fabric's beat.
    assertThat(Sim.of(Benches.BOARD).run(traffic.load(0.08)).rate(1, 0))
        .isCloseTo(0.125, within(0.005));
  }

  @Test
  void sourcesThatCannotWaitLoseWhatTheOutputCannotTake() {
    Sim sim =
        Sim.of(
            "fabric a { inputs = 2; outputs = 1; input 0 { overflow = drop; packet_fifo = 16; } input 1 { overflow = drop; packet_fifo = 16; } }");
    Traffic traffic = Traffic.uniform().length(8).ignoringReady().cycles(3000);
    Measurement both = sim.run(traffic);
    assertThat(both.loss()).isCloseTo(1 - both.throughput() / 2, within(0.02)).isGreaterThan(0.48);
    assertThat(sim.run(traffic.rates(1, 0).cycles(300)).loss()).isZero();
  }

  @Test
  void imixHasItsMeanLength() {
    Measurement result =
        Sim.of("fabric a { ports = 1; data_width = 2048; }")
            .run(Traffic.uniform().imix().cycles(2000));
    assertThat(2000.0 / result.latency().packets())
        .isCloseTo((7 * 1 + 4 * 3 + 6) / 12.0, within(0.15));
  }

  @Test
  void imixFollowsTheLoad() {
    Measurement result =
        Sim.of("fabric a { ports = 1; data_width = 2048; }")
            .run(Traffic.uniform().imix().load(0.3).cycles(2000));
    assertThat(result.offered()).isCloseTo(0.3, within(0.05));
  }

  @Tag("quick")
  @Test
  void whatIsNotAskedForIsNotThere() {
    assertThat(Designs.render("fabric a { ports = 4; port 0 { name = x; } }").rtl())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    Designs.render("fabric a { ports = 4; }").rtl().stream(),
                    Stream.of("rtl/a_ports.v"))
                .toList());
  }

  @Tag("quick")
  @Test
  void theMemoryStyleReachesEveryMemory() {
    String rtl =
        Benches.rtl(
            Designs.render(
                """
                fabric a {
                  ports = 3; memory_style = block; crossing_style = distributed; queue_style = registers;
                  port 0 { clock = c; } output 1 { packet_fifo = 8; } input 2 { packet_fifo = 8; memory_style = ultra; }
                  architecture crossbar { queues = fifo; depth = 64; }
                }
                """));
    assertThat(rtl)
        .containsOnlyOnce("ram_style = \"block\"")
        .containsOnlyOnce("ram_style = \"distributed\"")
        .containsOnlyOnce("ram_style = \"registers\"")
        .containsOnlyOnce("ram_style = \"ultra\"")
        .doesNotContain("(* no_rw_check, ramstyle");
  }

  @Tag("quick")
  @Test
  void javaSaysTheSame() {
    var board =
        Fabric.named("board")
            .ports(3)
            .dataWidth(32)
            .keep(true)
            .destWidth(4)
            .port(
                0, port().name("eth").dataWidth(8).inputClock("rx").outputClock("tx").routes(0, 3))
            .port(1, port().name("dma").dataWidth(64).clock("pcie").routes(4).routes(8, 11))
            .port(2, port().name("cpu").defaultRoute().from(0, 1))
            .build();
    assertThat(Benches.rtl(Folder.of(Elaborator.of(board))))
        .isEqualTo(Benches.rtl(Designs.render(Benches.BOARD)));
  }

  @Test
  @Tag("full")
  void theEthernetExampleLosesNoImixFrameNearLineRate() throws IOException {
    Traffic traffic =
        Traffic.pattern("permutation:1,0,3,2,5,4")
            .imix()
            .rates(0.95, 0.95, 0.95, 0.95, 0.1, 0.1)
            .ignoringReady()
            .cycles(60_000);
    for (int mac = 0; mac < 4; mac++) {
      traffic = traffic.period("rx" + mac, 0.8).period("tx" + mac, 0.8);
    }
    Measurement result =
        Sim.of(Files.readString(Path.of("examples/ethernet.sw"))).verilator().run(traffic);
    assertThat(result.loss()).isZero();
    assertThat(result.rate(0, 1)).isCloseTo(0.95 / 0.8 / 4, within(0.02));
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "keep = true; input 0 { data_width = 12; }| or set `adapt`",
        "strb = true; output 0 { data_width = 64; }| needs `keep = true;`",
        "input 0 { adapt = sign_extend; }| it needs a data_width of its own",
        "packed = true;| it needs keep = true",
        "counters = false;| it needs registers",
        "output 0 { source = 1; }| it needs static_routes = true",
        "static_routes = true; priorities = 2;| static routes have no priorities",
        "static_routes = true; output 0 { source = 3; }| no input 3 has a path",
        "static_routes = true; architecture = clos;| it needs static_routes = false",
        "output 0 { clock = c; memory_style = ultra; }| UltraRAM has one clock",
        "input 0 { clock = rx; } clock rxx { mhz = 5; }| did you mean `rx`",
        "clock clk {}| mhz is missing",
        "user_width = 6; user_mode = per_byte;| use a multiple of 4",
        "port 2..1 {}| write 1..2",
        "port 0..2 { slices = 99; }| slices takes 0 to 16",
        "port 0..1 { slice = true; } port 1 { slice = false; }| given twice",
        "port 0..999999999 {}| more blocks than a design can have",
        "port 3 { name = x; }| there is no port 3",
        "port 0 { name = x; } output 1 { name = X; }| output 0 has this name already",
        "port 0 { clock = rx; } port 1 { clock = RX; }| only in case",
        "port 0 { crossing_depth = 8; }| it needs a clock",
        "input 0 { clock = c; crossing_depth = 12; }| try 16",
        "input 0 { overflow = drop; }| needs `packet_fifo",
        "input 0 { routes = 1; }| has no option `routes`",
        "source_timeout = 100; inputs = 1;| add user_width and `bad_bit = 0;`",
        "output 0 { sink_timeout = 5; }| use at least 64",
        "bad_bit = 2; user_width = 1; packet_fifo = 8;| set user_width to 3",
        "last = false; framing = packet;| packets need tlast",
        "framing = cell; input 0 { packet_fifo = 8; }| needs framing = packet",
        "status = true; input 0 { packet_fifo = 8; high_mark = 9; }| holds 8 beats",
        "input_id = true; id_width = 1;| needs 2 bits"
      })
  void mistakesHaveAWayOut(String options, String message) {
    assertThat(Designs.errors("fabric a { ports = 3; " + options + " }"))
        .singleElement()
        .asString()
        .contains(message);
  }
}
