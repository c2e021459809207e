package dev.switchgen.prove;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding.Verdict;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sound designs are proved, and each kind of fault is found, with a waveform. */
class ProveTest {
  private static final String TURNS = "arbiter a { requesters = 4; }";
  private static final String QUEUED =
      "fabric a { ports = 2; architecture crossbar { queues = fifo; depth = 2; } }";
  private static final String PLAIN = "fabric a { ports = 2; }";

  @TempDir Path waves;

  private static Plan plan(String description, UnaryOperator<Folder> change) {
    Elaborated design = Designs.elaborate(description);
    return Plan.of(design, change.apply(Folder.of(design)), true);
  }

  private static Plan broken(String description, String cell, String from, String to) {
    return plan(description, folder -> Designs.mutate(folder, cell, from, to));
  }

  /** The findings, by label, of the proofs whose subjects start with these words. */
  private Map<String, Finding> prove(Plan plan, String subject, int seconds) {
    return Designs.findings(plan, subject, seconds, waves)
        .collect(Collectors.toMap(Finding::property, Function.identity(), Finding::weaker));
  }

  private void assertProved(String description, String subject) {
    assertThat(prove(plan(description, folder -> folder), subject, 60).values())
        .as(description)
        .isNotEmpty()
        .allMatch(finding -> finding.verdict().compareTo(Verdict.COVERED) <= 0);
  }

  /** The property fails, and its waveform shows the violation. */
  private static void assertFails(Map<String, Finding> findings, String property)
      throws IOException {
    Finding finding = findings.get(property);
    assertThat(finding.verdict()).as("%s", findings).isEqualTo(Verdict.FAILED);
    String waveform = Files.readString(finding.waveform());
    List<String> signals =
        Pattern.compile("\\$var \\w+ 1 (\\S+) \\S*" + property + "\\.violated")
            .matcher(waveform)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(signals)
        .anyMatch(
            id -> waveform.contains("\nb1 " + id + "\n") || waveform.contains("\n1" + id + "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fixed {}",
        "round_robin { structure = prefix; }",
        "round_robin { structure = carry_chain; }",
        "round_robin { structure = tree; }",
        "weighted_round_robin { shares = [3, 1, 2, 1]; }",
        "random {}",
        "lrg {}",
        "mrg {}",
        "max_weight {}",
        "max_weight { structure = comparator_tree; }",
        "max_weight { structure = wa; weights = waiting_time; }",
        "max_weight { weights = waiting_time; weight_width = 1; }"
      })
  void arbitersAreProvedWithoutBound(String policy) {
    assertProved("arbiter a { requesters = 4; policy " + policy + " }", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "structure = shift;",
        "structure = double; grants = 2;",
        "structure = convert; pointer = random;"
      })
  void selectorsAreProvedWithoutBound(String options) {
    assertProved("selector a { requesters = 6; " + options + " }", "");
  }

  @Test
  void queuesAreProvedWithoutBound() {
    assertProved(QUEUED, "FIFO");
    Proof slice = Proof.of("slice", Cell.of("sg_register_slice_proof"), 8);
    assertThat(new Prover(60, waves).prove(plan(TURNS, folder -> folder), slice).findings())
        .extracting(Finding::verdict)
        .containsOnly(Verdict.PROVED, Verdict.COVERED);
  }

  @Test
  void anUnfairArbiterFails() throws IOException {
    Plan plan = broken(TURNS, "round_robin_arbiter", "else if (accept_i)", "else");
    Map<String, Finding> findings = prove(plan, "", 60);
    assertFails(findings, "wait_is_bounded");
    assertThat(findings.get("grant_is_one_hot").verdict()).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aMissingResetFails() throws IOException {
    Plan plan =
        broken(
            "arbiter a { requesters = 3; policy = lrg; }",
            "priority_matrix",
            "if (rst_i)",
            "if (1'b0)");
    assertFails(prove(plan, "grant", 60), "some_request_is_granted");
  }

  @Test
  void aDeadArbiterMissesItsCovers() {
    Plan plan = broken(TURNS, "rotating_pick", "req_i & ~beaten", "{N{1'b0}}");
    assertThat(prove(plan, "grant", 60).get("last_requester_wins").verdict())
        .isEqualTo(Verdict.UNREACHED);
  }

  @Test
  void aFifoThatOverwritesFails() throws IOException {
    Plan plan = broken(QUEUED, "fifo", "_q == LAST[ADDR_W-1:0]", "_q == 2");
    assertFails(prove(plan, "FIFO of 5", 60), "beats_leave_in_order");
  }

  @Test
  void aFabricKeepsItsContract() {
    Map<String, Finding> findings = prove(plan(PLAIN, folder -> folder), "contract", 2);
    assertThat(findings).containsKeys("beat_arrives_only_once", "tagged_beat_arrives");
    assertThat(findings.values()).allMatch(finding -> finding.verdict().ok());
  }

  @Test
  void aFabricThatRoutesEveryBeatAfreshFails() throws IOException {
    Plan plan = broken(PLAIN, "fabric", "inside_q <= !s_axis_tlast[p]", "inside_q <= 1'b0");
    Map<String, Finding> findings = prove(plan, "contract", 5);
    assertFails(findings, "beat_is_at_right_output");
    assertFails(findings, "beat_arrives_in_the_end");
  }

  @Test
  @Tag("full")
  void fabricsWithOtherOptionsKeepTheirContract() {
    for (String options :
        List.of(
            "framing = cell; keep = true; id_width = 4; user_width = 2;",
            "dest_width = 3; architecture = output_queued;",
            "overflow = drop; max_packet = 4; architecture crossbar { queues = fifo; }")) {
      Plan plan = plan("fabric a { ports = 4; " + options + " }", folder -> folder);
      assertThat(prove(plan, "contract", 5).values())
          .as(options)
          .isNotEmpty()
          .allMatch(f -> f.verdict().ok());
    }
  }

  @Tag("quick")
  @Test
  void aLargeFabricIsShrunkAndSaysSo() {
    String large =
        "fabric a { ports = 3; architecture crossbar { queues = fifo;"
            + " arbiter weighted_round_robin { shares = [1, 2, 3]; } } }";
    Plan plan = plan(large, folder -> folder);
    assertThat(plan.notes()).anyMatch(note -> note.contains("with 2x2 ports, depth = 2"));
    assertThat(plan.proofs().get(0).subject()).isEqualTo("contract of the 2x2 fabric");
    Elaborated design = Designs.elaborate(large);
    Plan whole = Plan.of(design, Folder.of(design), false);
    assertThat(whole.notes()).isEmpty();
    assertThat(whole.proofs().get(0).subject()).isEqualTo("contract of the 3x3 fabric");
  }

  @Test
  void theCommandReportsInTextAndJson() {
    Cli run = Cli.on("arbiter a { requesters = 2; }", "prove", "--json", "-o", waves);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("proved    grant is one hot", "PASS a: 4 proved, 3 covered");
    assertThat(run.json().at("/designs/0/proofs/0/findings/0/verdict").asText())
        .isEqualTo("proved");
    assertThat(Cli.on(TURNS, "prove", "--time", 0).status()).isEqualTo(2);
  }
}
