package dev.switchgen.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.explore.Criteria.Goal;
import dev.switchgen.explore.Criteria.Limit;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("quick")
class RankingTest {
  private final Report report = Reports.of(Goal.BANDWIDTH, Map.of());

  @Test
  void keepsWhatNoOtherBeats() {
    assertThat(report.candidates())
        .extracting(Result::status)
        .containsExactly("best", "beaten", "beaten", "best", "does_not_fit", "best", "invalid");
    assertThat(report.candidates().get(2).reason()).startsWith("#4 ");
    Figures figures = report.candidates().get(2).figures();
    assertThat(figures.gbps()).isEqualTo(7.2);
    assertThat(figures.latencyNs()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({"BANDWIDTH, 6", "LATENCY, 4", "LUTS, 1", "EFFICIENCY, 1"})
  void theGoalPicksTheWinner(Goal goal, int winner) {
    assertThat(Reports.of(goal, Map.of()).best()).startsWith(winner).hasSize(3);
  }

  /** With the design that beat it gone, the third comes back. */
  @ParameterizedTest
  @CsvSource({
    "MAX_LUTS, 2500, '[4, 1]'",
    "MAX_BRAMS, 4, '[6, 1]'",
    "MIN_MHZ, 110, '[6, 4]'",
    "MIN_THROUGHPUT, 0.6, '[6, 3, 1]'",
    "MIN_GBPS, 11, '[]'"
  })
  void limitsNarrowTheChoice(Limit limit, double bound, String best) {
    assertThat(Reports.of(Goal.BANDWIDTH, Map.of(limit, bound)).best()).hasToString(best);
  }

  @Test
  void csvHasARowEachAndNoFormula() {
    assertThat(ReportText.csv(report).lines())
        .hasSize(8)
        .startsWith(
            "format,number,label,status,gbps,bits_per_cycle,throughput,latency_ns,latency_cycles,mhz,luts,gates,ffs,brams,lutrams,logic_depth,reason,ports",
            "1,1,ports = 2,best,6,60,0.6,30,3,100,900,0,500,0,0,5,,2")
        .last()
        .asString()
        .contains(",'" + Reports.HOSTILE);
  }
}
