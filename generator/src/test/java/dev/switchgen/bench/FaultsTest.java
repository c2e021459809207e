package dev.switchgen.bench;

import static dev.switchgen.core.Trait.CELLS;
import static dev.switchgen.core.Trait.COMBINATIONAL;
import static dev.switchgen.core.Trait.COUNTS_DROPS;
import static dev.switchgen.core.Trait.DROPS;
import static dev.switchgen.core.Trait.MAY_STARVE;
import static dev.switchgen.core.Trait.MULTICAST;
import static dev.switchgen.core.Trait.QUEUE_STATUS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Sim;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bench finds each kind of fault that is put into a correct fabric, and names it. */
class FaultsTest {
  private static final String READY = "assign s_axis_tready = ready;";
  private static final String VALID = "assign m_axis_tvalid = valid;";
  private static final String DATA = "<= beat[10 +: DATA_WIDTH];";
  private static final String ADVANCE = "read[q] = read[q] + 1;";
  private static final String TURN = "turn[o*CLASSES+c] = n;";

  record Fault(String name, Model model, String from, String to, String report) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Fault plain(String name, String from, String to, String report) {
    return new Fault(name, new Model(3, 3), from, to, report);
  }

  static Stream<Fault> protocolFaults() {
    return Stream.of(
        plain(
            "ready follows valid",
            READY,
            "assign s_axis_tready = ready & s_axis_tvalid;",
            "combinational: s_axis_tready"),
        plain(
            "valid follows ready",
            VALID,
            "assign m_axis_tvalid = valid & m_axis_tready;",
            "combinational: m_axis_tvalid"),
        plain(
            "valid waits for ready",
            "if (!valid[o] || m_axis_tready[o])",
            "if (m_axis_tready[o])",
            "lost|timeout"),
        plain("stalls are ignored", "if (!valid[o] || m_axis_tready[o])", "if (1)", "unstable"),
        plain(
            "valid falls in a stall",
            "for (o = 0; o < outputs; o = o + 1)\n        if (!valid[o] ||",
            "valid <= 0; for (o = 0; o < outputs; o = o + 1) if (!valid[o] ||",
            "unstable.*tvalid fell"),
        plain("a register has no reset", "valid      <= 0;", "", "unknown: m_axis_tvalid"),
        plain(
            "only the first reset works",
            "if (rst) begin",
            "if (rst && ^ready === 1'bx) begin",
            "stray|corrupt"),
        plain(
            "an idle input's pins are used",
            "ready <= ~whole;",
            "ready <= ~whole & (s_axis_tlast | ~s_axis_tlast);",
            "unknown: s_axis_tready"),
        plain(
            "X in the data",
            DATA,
            "<= beat[10 +: DATA_WIDTH] ^ (read[q] == 9 ? 1'bx : 1'b0);",
            "unknown.*tdata"),
        plain(
            "an input locks up",
            "ready <= ~whole;",
            "ready <= ~whole & {2'b11, read[0] < 20};",
            "timeout"),
        plain("fixed priority", TURN, "", "starved"));
  }

  static Stream<Fault> deliveryFaults() {
    return Stream.of(
        plain(
            "a stuck data bit",
            DATA,
            "<= beat[10 +: DATA_WIDTH] & ~32'h00100000;",
            "corrupt|stray"),
        plain("tlast is lost", "<= beat[0];", "<= 1'b1;", "corrupt.*tlast"),
        plain("tdest is wrong", "<= beat[BEAT_W +: DEST_W];", "<= 0;", "corrupt.*tdest"),
        plain("misrouting", "dest[i] == o", "dest[i] == 2 - o", "stray"),
        plain("unroutable packets get through", "dest[i] == o", "dest[i] % 3 == o", "stray"),
        plain(
            "tdest is read on the last beat",
            "if (length[i] == 0) dest[i]",
            "dest[i]",
            "stray|order"),
        plain("packets interleave", "locked[o] = !CELLS && !beat[0];", "locked[o] = 0;", "corrupt"),
        plain("packets overtake", "LANES = REORDERS ? 2 : 1", "LANES = 2", "order"),
        plain(
            "a packet is lost",
            "n = n + 1;",
            "n = 0; else if (written[q] == 0 && length[i] == 1) ;",
            "order|lost"),
        new Fault(
            "a cell is repeated",
            new Model(3, 3, CELLS),
            ADVANCE,
            "read[q] = read[q] + (read[q] != 7 || valid[o]);",
            "stray"),
        new Fault(
            "a cell's tlast is not carried",
            new Model(2, 2, CELLS),
            "<= beat[0];",
            "<= 1'b1;",
            "corrupt.*tlast"),
        new Fault(
            "a wide word's top bit",
            new Model(2, 2).dataWidth(200),
            DATA,
            "<= beat[10 +: DATA_WIDTH-1];",
            "corrupt.*tdata"),
        new Fault(
            "one-bit packets overtake",
            new Model(3, 3, CELLS).dataWidth(1),
            "LANES = REORDERS ? 2 : 1",
            "LANES = 2",
            "order"),
        new Fault(
            "a fault at one bit only",
            new Model(3, 3).dataWidth(1),
            DATA,
            "<= DATA_WIDTH == 1 ? 0 : beat[10 +: DATA_WIDTH];",
            "corrupt.*twin"));
  }

  static Stream<Fault> optionFaults() {
    Model dropping = new Model(3, 3, DROPS, COUNTS_DROPS).maxPacket(9);
    return Stream.of(
        new Fault("tkeep", new Model(2, 2).sideband(), "beat[9:7]", "beat[8:7]", "corrupt.*tkeep"),
        new Fault("tid", new Model(2, 2).sideband(), "beat[6:4]", "beat[5:4]", "corrupt.*tid"),
        new Fault("tuser", new Model(2, 2).sideband(), "beat[3:1]", "beat[2:1]", "corrupt.*tuser"),
        new Fault(
            "tprio is not carried",
            new Model(2, 2).priorities(3),
            "<= q / LANES % CLASSES",
            "<= 0",
            "stray"),
        new Fault(
            "a copy is missing",
            new Model(3, 3, MULTICAST),
            "dest[i][o]",
            "dest[i][o] && (dest[i] != 7 || o != 1)",
            "order|lost"),
        new Fault(
            "a copy too many",
            new Model(3, 3, MULTICAST),
            "dest[i][o]",
            "dest[i][o] || dest[i] == 5",
            "stray"),
        new Fault(
            "drops are not counted",
            dropping,
            "32] + n;",
            "32] + (i == 1 ? 0 : n);",
            "drop_count: input 1"),
        new Fault("drops are counted twice", dropping, "32] + n;", "32] + 2 * n;", "drop_count"),
        new Fault(
            "order is lost among drops",
            dropping,
            "LANES = REORDERS ? 2 : 1",
            "LANES = 2",
            "stray"),
        new Fault("a packet is too long", dropping, "> MAX_PACKET)", "> MAX_PACKET + 1)", "stray"),
        new Fault(
            "there is never room",
            new Model(2, 2, QUEUE_STATUS),
            "<= written[q*LANES] - read[q*LANES] < DEPTH",
            "<= 0",
            "timeout"));
  }

  @ParameterizedTest
  @MethodSource({"protocolFaults", "deliveryFaults", "optionFaults"})
  void findsTheFault(Fault fault) {
    assertThat(fault.model().sim().mutate("", fault.from(), fault.to()).contractFault())
        .containsPattern("^FAIL (cycle \\d+: )?(" + fault.report() + ")");
  }

  @Test
  void allowsWhatTheFabricDeclares() {
    new Model(3, 3, MAY_STARVE).sim().mutate("", TURN, "").holdsContract();
    new Model(3, 3, COMBINATIONAL)
        .sim()
        .mutate("", READY, "assign s_axis_tready = ready & s_axis_tvalid;")
        .holdsContract();
  }

  @Test
  void limitsTheWaitWhenAsked() {
    Traffic incast = Traffic.pattern("incast").cycles(500).maxWait(100);
    Sim fair = new Model(3, 3).sim();
    assertThat(fair.attempt(incast).verdict().passed()).isTrue();
    assertThat(fair.mutate("", TURN, "").attempt(incast).verdict().message()).contains("starved");
  }

  @Test
  void verilatorFindsAMissingResetToo() {
    Sim broken = new Model(3, 3).sim().mutate("", "valid      <= 0;", "").verilator();
    assertThat(broken.contractFault()).contains("stray");
  }
}
