package dev.switchgen.arbiter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arbiters as designs: descriptions, lint, their bench, and their use in a fabric. */
class ArbiterTest {
  private static final List<String> POLICIES =
      List.of(
          "fixed {}",
          "round_robin { structure = prefix; }",
          "round_robin { structure = carry_chain; }",
          "round_robin { structure = tree; }",
          "weighted_round_robin {}",
          "random {}",
          "lrg {}",
          "mrg {}",
          "max_weight { structure = wa; }",
          "max_weight { structure = comparator_tree; }",
          "max_weight {}",
          "max_weight { serial = true; weight_width = 3; }",
          "max_weight { weights = waiting_time; weight_width = 1; }");

  private static String arbiter(int requesters, String policy) {
    return "arbiter a { requesters = %d; policy %s }".formatted(requesters, policy);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void everyPolicyIsCleanAndPassesItsBench(int requesters) {
    for (String policy : POLICIES) {
      Lint.assertClean(arbiter(requesters, policy));
      Sim.of(arbiter(requesters, policy)).passes("+cycles=600");
    }
  }

  @ParameterizedTest
  @Tag("full")
  @ValueSource(ints = {2, 3, 256})
  void everyPolicyIsCleanAtOtherSizes(int requesters) {
    POLICIES.forEach(policy -> Lint.assertClean(arbiter(requesters, policy)));
  }

  @Test
  void bothSimulatorsGiveTheSameVerdict() {
    String description = arbiter(6, "max_weight {}");
    assertThat(Sim.of(description).verilator().passes("+seed=2"))
        .containsAll(Sim.of(description).passes("+seed=2"));
  }

  @Test
  void theBenchCatchesBrokenArbiters() {
    assertThat(
            Sim.of(arbiter(4, "round_robin {}"))
                .mutate("round_robin_arbiter", "else if (accept_i)", "else")
                .verdict()
                .toString())
        .contains("waited too long");
    assertThat(
            Sim.of(arbiter(4, "max_weight {}"))
                .mutate("heaviest", "b >= 0", "b > 0")
                .verdict()
                .toString())
        .contains("a heavier request lost");
    assertThat(
            Sim.of(arbiter(4, "max_weight { serial = true; }"))
                .mutate("serial_weight_arbiter", "bit_q - 1'b1", "bit_q >> 1")
                .verdict()
                .toString())
        .contains("a grant comes too early");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weighted_round_robin { shares = [2, 1, 3]; }",
        "random {}",
        "lrg {}",
        "max_weight {}"
      })
  void aFabricKeepsItsContractWith(String policy) {
    Sim.of("fabric a { ports = 3; architecture crossbar { arbiter %s } }", policy).holdsContract();
  }

  @Tag("quick")
  @Test
  void theDatasheetStatesTheWaitingBound() {
    assertThat(Designs.fact(arbiter(16, "round_robin {}"), "wait_bound")).isEqualTo(15);
    assertThat(
            Designs.fact(arbiter(3, "weighted_round_robin { shares = [3, 1, 2]; }"), "wait_bound"))
        .isEqualTo(5);
    String shortCount = "max_weight { structure = wa; weights = waiting_time; weight_width = 2; }";
    assertThat(Designs.fact(arbiter(4, shortCount), "may_starve")).isEqualTo(false);
    assertThat(Designs.fact(arbiter(5, shortCount), "may_starve")).isEqualTo(true);
  }

  @Tag("quick")
  @Test
  void mistakesAreRefused() {
    assertThat(Designs.errors(arbiter(3, "weighted_round_robin { shares = [1, 2]; }")))
        .singleElement()
        .asString()
        .endsWith("shares lists 2 for 3 requesters; give one number for each");
    assertThat(
            Designs.errors(
                "fabric a { ports = 2; architecture crossbar { arbiter max_weight { weights = port; } } }"))
        .singleElement()
        .asString()
        .endsWith("weights has no effect here; it needs a stand-alone arbiter");
  }

  @Tag("quick")
  @Test
  void javaAndTextGiveTheSameSpec() {
    assertThat(
            Arbiter.named("a")
                .requesters(2)
                .policy(Arbiter.weightedRoundRobin().shares(3, 1))
                .build())
        .isEqualTo(
            Designs.elaborate(arbiter(2, "weighted_round_robin { shares = [3, 1]; }")).spec());
  }
}
