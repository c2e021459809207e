package dev.switchgen.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Trace;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  private static final String TWO = "fabric f { ports = 2; }";

  @TempDir Path folder;

  private Traffic trace(String rows) throws IOException {
    return Traffic.replay(Trace.read(Files.writeString(folder.resolve("t.csv"), rows))).warmup(20);
  }

  /** Sixty packets of up to 20 bytes among three ports. */
  private Traffic busy() throws IOException {
    Random random = new Random(1);
    return trace(
        IntStream.range(0, 60)
            .mapToObj(
                n ->
                    "%d,%d,%d,%d"
                        .formatted(
                            2 * n, random.nextInt(3), random.nextInt(3), 4 + random.nextInt(17)))
            .collect(Collectors.joining("\n", "time,source,destination,bytes\n", "")));
  }

  /** A packet of n beats that meets no other takes the fabric's latency and n - 1 cycles more. */
  @Test
  void packetsComeWhenAndWhereTheTraceSays() throws IOException {
    Sim sim = Sim.of(TWO);
    int latency = sim.subject().latency();
    Measurement run = sim.run(trace("1000,0,1,5\n1000,1,0,1\n1095,1,1,9"));
    assertThat(run.flows())
        .extracting(flow -> flow.input() + ">" + flow.output() + " " + flow.latency())
        .containsExactly(
            "0>1 " + (latency + 4.0), "1>0 " + (latency + 0.0), "1>1 " + (latency + 8.0));
    assertThat(run.offered()).isEqualTo(15.0 / (95 + 9) / 2);
    assertThat(run.throughput()).isEqualTo(15.0 / (95 + 9 + latency) / 2);
  }

  /** More than a source's queue holds. The nth packet waits n cycles. */
  @Test
  void aBurstLosesNothingAndCountsItsWait() throws IOException {
    Sim sim = Sim.of("fabric f { ports = 1; data_width = 16; }");
    Measurement run = sim.run(trace("0,0,0,1\n".repeat(4200)));
    assertThat(run.saturated()).isFalse();
    assertThat(run.latency().packets()).isEqualTo(4200);
    assertThat(run.latency().mean()).isCloseTo(sim.subject().latency() + 4199 / 2.0, within(1e-6));
  }

  @Test
  void withCellFramingEachBeatIsAPacket() throws IOException {
    Sim sim = Sim.of("fabric f { ports = 2; framing = cell; }");
    Measurement.Latency latency = sim.run(trace("0,0,1,6")).latency();
    assertThat(latency.packets()).isEqualTo(6);
    assertThat(latency.max()).isEqualTo(sim.subject().latency());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "architecture crossbar { queues = voq; speedup = 1.5; }",
        "keep = true; port 0 { data_width = 8; clock = slow; }",
        "multicast = true;"
      })
  void everyPacketGetsThrough(String options) throws IOException {
    assertThat(
            Sim.of("fabric f { ports = 3; %s }", options)
                .run(busy().ready(0.7))
                .latency()
                .packets())
        .isEqualTo(60);
  }

  @Test
  void theChecksStayOn() throws IOException {
    Sim broken =
        Sim.of("fabric f { ports = 3; }")
            .mutate("request_stage", "if (advanced_q) data_o", "data_o");
    assertThat(broken.attempt(busy().ready(0.5)).verdict().message()).startsWith("FAIL");
  }

  @Tag("quick")
  @Test
  void refusesPacketsThatTheFabricCannotCarry() throws IOException {
    Traffic traffic = trace("0,0,1,5");
    Subject subject = Sim.of("fabric f { ports = 2; output 1 { from = [1]; } }").subject();
    assertThatThrownBy(() -> Trial.check(subject, traffic))
        .hasMessageContaining("from input 0 to output 1");
  }

  @Test
  void simTakesATraceAndRefusesFlagsThatItOverrides() throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "time_us,src,dst,len\n0,0,1,25\n1,1,0,25\n");
    Cli run = Cli.on(TWO, "sim", "--simulator=icarus", "--json", "--trace", file, "--clock-mhz=75");
    assertThat(run.json().at("/designs/0/points/0/offered").asDouble()).isEqualTo(50.0 / 100 / 2);
    assertThat(Cli.on(TWO, "sim", "--trace", file, "--length=4").err())
        .contains("leave out --length");
    assertThat(Cli.on(TWO, "sim", "--clock-mhz=75").err()).contains("--clock-mhz needs a --trace");
  }

  @Test
  @Tag("full")
  void bothSimulatorsAgree() throws IOException {
    Sim sim = Sim.of("fabric f { ports = 3; }");
    assertThat(sim.verilator().run(busy())).isEqualTo(sim.run(busy()));
  }
}
