package dev.switchgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("quick")
class EstimateTest {
  /** The numbers 1 to n have a standard error of sqrt((n + 1) / 12). t is from printed tables. */
  @ParameterizedTest
  @CsvSource({"1, 0", "2, 12.706", "5, 2.776", "7, 2.447", "11, 2.228", "31, 2.042", "121, 1.980"})
  void followsStudentsT(int n, double t) {
    Estimate estimate = Estimate.of(IntStream.rangeClosed(1, n).asDoubleStream().toArray());
    assertThat(estimate.mean()).isEqualTo((n + 1) / 2.0);
    assertThat(estimate.margin() / Math.sqrt((n + 1) / 12.0)).isCloseTo(t, within(0.001));
  }
}
