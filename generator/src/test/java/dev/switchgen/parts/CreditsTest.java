package dev.switchgen.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Finding.Verdict;
import dev.switchgen.prove.Plan;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CreditsTest {
  @TempDir Path waves;

  private List<Finding> prove(int credits, UnaryOperator<Folder> change) {
    Elaborated design =
        Designs.elaborate(
            "fabric a { ports = 1; architecture buffered_crossbar { crosspoint_depth = %d; } }"
                .formatted(credits));
    Plan plan = Plan.of(design, change.apply(Folder.of(design)), true);
    return Designs.findings(plan, "counter of", 60, waves).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 8})
  void creditsAreConservedWithoutBound(int credits) {
    assertThat(prove(credits, folder -> folder))
        .extracting(Finding::verdict)
        .containsOnly(Verdict.PROVED, Verdict.COVERED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "return_i};# return_i && !spent};# no_credit_lost",
        "START - 1;# START;# no_credit_made_up",
        "spend_i && available_o;# spend_i;# never_in_debt"
      })
  void aBrokenCounterFails(String from, String to, String property) {
    assertThat(prove(3, folder -> Designs.mutate(folder, "credit_counter", from, to)))
        .filteredOn(finding -> finding.verdict() == Verdict.FAILED)
        .extracting(Finding::property)
        .contains(property);
  }
}
