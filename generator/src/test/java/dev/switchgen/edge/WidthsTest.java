package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Elaborator;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.fabric.PortBuilder;
import dev.switchgen.render.Folder;
import dev.switchgen.spec.Spec;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes of width at any ratio, with and without tkeep and tlast. */
class WidthsTest {
  private static final String ODD =
      "ports = 2; keep = false; data_width = 10; user_width = 1; id_width = 3; input_id = true;"
          + " port 0 { data_width = 7; clock = a; } output 1 { data_width = 33; slices = 2; }";

  private static String fabric(String body) {
    return "fabric a { " + body + " }";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ports = 2; keep = true; user_width = 2; bad_bit = 0; port 0 { data_width = 80; } output 1 { packet_fifo = 32; }",
        "ports = 2; keep = true; user_width = 2; user_mode = first; data_width = 40; port 0 { data_width = 16; clock = a; packet_fifo = 64; }",
        "ports = 2; keep = true; user_width = 2; user_mode = last; port 0 { data_width = 8; packet_fifo = 64; } port 1 { name = x; keep = false; data_width = 64; }",
        "ports = 2; keep = true; packed = true; optimize = speed; max_packet = 6; input 0 { clock = a; packet_fifo = 16; } output 1 { data_width = 16; packet_fifo = 16; }",
        "ports = 2; id_width = 12; data_width = 16; packet_fifo = 1024; input 0 { clock = a; }"
      })
  void packetsKeepTheContract(String body) {
    Lint.assertVerilatorClean(Designs.render(fabric(body)));
    Sim.of(fabric(body)).holdsContract(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ODD,
        "ports = 2; keep = true; user_width = 8; user_mode = per_byte; port 0 { data_width = 24; } output 1 { data_width = 64; packet_fifo = 16; }",
        "ports = 2; last = false; data_width = 12; user_width = 1; user_mode = first; port 0 { data_width = 8; } input 1 { data_width = 30; overflow = drop; }",
        "ports = 3; static_routes = true; keep = true; interrupt = true; port 0 { data_width = 8; packet_fifo = 32; } port 1 { data_width = 12; adapt = zero_extend; }"
      })
  void streamsComeOutAsTheModelSays(String body) {
    Lint.assertClean(fabric(body));
    Sim.of(fabric(body)).passes();
  }

  @ParameterizedTest
  @CsvSource({
    "joiner, below & turned, turned",
    "splitter, arrives && rest != 0, 1'b0",
    "splitter, ended_q && drained, ended_q"
  })
  void theStreamBenchSeesABrokenStage(String cell, String from, String to) {
    assertThat(Sim.of(fabric(ODD)).mutate(cell, from, to).verdict().passed()).isFalse();
  }

  @Test
  void theRadioKeepsItsSamplesAndTheirSigns() throws IOException {
    Sim radio = Sim.of(Files.readString(Path.of("examples/radio.sw")));
    radio.passes();
    assertThat(radio.mutate("extender", "SIGNED != 0 &&", "1'b0 &&").verdict().passed()).isFalse();
  }

  /** Sparse beats make the packer work, and it still takes one in every cycle. */
  @Test
  void thePackerAddsNoIdleCycle() {
    Sim sim =
        Sim.of(fabric("ports = 1; keep = true; data_width = 64; output 0 { packet_fifo = 16; }"));
    assertThat(sim.run(Traffic.uniform().length(2).cycles(400)).throughput())
        .isCloseTo(1, within(0.01));
  }

  @Tag("quick")
  @Test
  void packedInputsNeedNoPacker() {
    String body = "ports = 2; keep = true; packet_fifo = 16; packed = %s;";
    assertThat(Designs.render(fabric(body.formatted(true))).madeFrom("sg_compactor")).isEmpty();
    assertThat(Designs.render(fabric(body.formatted(false))).madeFrom("sg_compactor")).isNotEmpty();
  }

  @Tag("quick")
  @Test
  void aPortWithoutKeepHasNoSuchPinOnTheWrapper() {
    Folder folder = Designs.render(fabric("ports = 2; port 0 { name = x; keep = true; }"));
    assertThat(folder.text("README.md"))
        .contains("`s_x_axis_tkeep`")
        .doesNotContain("s01_axis_tkeep");
    assertThat(folder.text("README.md").indexOf("a_ports u_a"))
        .isBetween(0, folder.text("README.md").indexOf("## Ports"));
  }

  @Tag("quick")
  @Test
  void aRangeIsItsPortsOneByOne() {
    String ranged =
        "ports = 3; port 0..1 { name = \"mac{}\"; clock = \"c{}\"; } port 1 { slice = true; } clock C1 { mhz = 125; }";
    String single =
        "ports = 3; port 0 { name = mac0; clock = c0; } port 1 { name = mac1; clock = c1; slice = true; } clock c1 { mhz = 125; }";
    Spec built =
        Fabric.named("a")
            .ports(3)
            .port(0, 1, PortBuilder.port().name("mac{}").clock("c{}"))
            .port(1, PortBuilder.port().name("mac1").clock("c1").slice(true))
            .clock("c1", 125)
            .build();
    assertThat(Designs.elaborate(fabric(ranged)).complete())
        .isEqualTo(Designs.elaborate(fabric(single)).complete())
        .isEqualTo(Designs.elaborate(Elaborator.of(built).complete().toString()).complete());
  }
}
