package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Simulator;
import dev.switchgen.sim.Verdict;
import dev.switchgen.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The learning switch of examples/ethernet8.sw, between eight gigabit MACs. */
class EthernetSwitchTest {
  private static final int PORTS = 8;
  private static final int ALL = 255;
  private static final int GAP = 20;
  private static final int BROADCAST = -1;

  /**
   * The frames to send. One that is sure must reach just its outputs; another may be flooded too.
   */
  private static final class Script {
    private final List<List<String>> lines =
        Stream.<List<String>>generate(ArrayList::new).limit(PORTS).toList();
    private final int[] free = new int[PORTS];
    private int now = 100;

    void send(int port, int from, int to, int bytes, int outputs, boolean sure, boolean bad) {
      int start = Math.max(now, free[port]);
      free[port] = start + bytes + GAP;
      int due = outputs & ~(1 << port);
      lines
          .get(port)
          .add(
              "%d %d %d %d %d %d %d"
                  .formatted(
                      start, bytes, from, to, due, sure ? due : ALL & ~(1 << port), bad ? 1 : 0));
    }

    void send(int port, int from, int to, int bytes, int outputs) {
      send(port, from, to, bytes, outputs, true, false);
    }

    /** Lets all frames arrive, and this many cycles pass. */
    void pause(int cycles) {
      now = IntStream.of(free).reduce(now, Math::max) + cycles;
    }

    void introduce() {
      IntStream.range(0, PORTS).forEach(port -> send(port, port, BROADCAST, 64, ALL));
      pause(1000);
    }

    Map<String, String> files() {
      return IntStream.range(0, PORTS)
          .boxed()
          .collect(
              Collectors.toMap(
                  port -> port + ".txt", port -> String.join("\n", lines.get(port)) + "\n"));
    }
  }

  private static Simulation build(String text, Simulator simulator) {
    Folder made = Designs.render(text);
    return Simulation.build(
        Designs.withBench(made, Resources.text("edge/ethernet8_tb.v")), simulator);
  }

  private static void play(Simulation simulation, Script script, String... plusargs) {
    Verdict verdict = simulation.run(List.of(plusargs), script.files()).verdict();
    assertThat(verdict.message()).matches("PASS [1-9]\\d+ frames");
  }

  private static String example() throws IOException {
    return Files.readString(Path.of("examples/ethernet8.sw"));
  }

  @Tag("full")
  @Test
  void itBridges() throws IOException {
    try (Simulation simulation =
        build(
            example().replace("entries = 256;", "entries = 256; ageing = 0.008;"),
            Simulator.VERILATOR)) {
      play(simulation, lineRate());
      play(simulation, conversations());
      play(simulation, moves());
      play(simulation, fullTable());
      play(simulation, deadPort(), "+dead=8");
      Script wrong = new Script();
      wrong.send(0, 0, 1, 64, 1 << 1);
      assertThat(simulation.run(List.of(), wrong.files()).verdict().message()).contains("not due");
    }
  }

  /** Every port sends and receives back to back, with lengths from 64 to 1522 bytes. */
  private static Script lineRate() {
    Script script = new Script();
    script.introduce();
    for (int bytes = 64; bytes <= 1522; bytes += bytes < 200 ? 1 : 6) {
      for (int port = 0; port < PORTS; port++) {
        script.send(
            port,
            port,
            (port + 3) % PORTS,
            bytes == 1520 ? 1522 : bytes,
            1 << ((port + 3) % PORTS));
      }
    }
    return script;
  }

  /**
   * Forty hosts talk at random, as a capture would have them. A bridge floods until it has heard a
   * host.
   */
  private static Script conversations() {
    Script script = new Script();
    Random random = new Random(1);
    Set<Integer> heard = new HashSet<>();
    for (int n = 0; n < 300; n++) {
      int from = random.nextInt(40);
      int to = (from + 1 + random.nextInt(39)) % 40;
      script.send(
          from % PORTS,
          from,
          to,
          List.of(64, 64, 594, 1518).get(random.nextInt(4)),
          heard.contains(to) ? 1 << (to % PORTS) : ALL);
      heard.add(from);
      script.pause(0);
    }
    return script;
  }

  private static Script moves() {
    Script script = new Script();
    script.introduce();
    script.send(5, 2, 0, 64, 0, true, true);
    script.send(6, 6, 0, 1523, 0);
    script.pause(100);
    script.send(0, 0, 2, 64, 1 << 2);
    script.pause(100);
    script.send(5, 2, 0, 64, 1 << 0);
    script.pause(100);
    script.send(0, 0, 2, 64, 1 << 5);
    script.pause(900_000);
    script.send(0, 0, 2, 64, 1 << 5);
    script.pause(1_200_000);
    script.send(0, 0, 2, 64, ALL);
    return script;
  }

  /** 600 hosts for 256 entries: all are still reached, and the latest without a flood. */
  private static Script fullTable() {
    Script script = new Script();
    script.introduce();
    for (int host = PORTS; host < 600; host++) {
      script.send(host % PORTS, host, BROADCAST, 64, ALL);
      script.pause(0);
    }
    script.send(0, 0, 599, 64, 1 << (599 % PORTS));
    for (int host = 1; host < 600; host++) {
      script.send(0, 0, host, 64, 1 << (host % PORTS), false, false);
    }
    return script;
  }

  /**
   * Port 3 takes nothing, and gets several times what the memory holds. The others lose nothing.
   */
  private static Script deadPort() {
    Script script = new Script();
    script.introduce();
    for (int n = 0; n < 120; n++) {
      for (int port = 0; port < PORTS; port++) {
        int to = n % 2 == 0 ? 3 : (port + 1) % PORTS;
        script.send(port, port, to, n % 3 == 0 ? 1522 : 64 + n, 1 << to);
      }
    }
    return script;
  }
}
