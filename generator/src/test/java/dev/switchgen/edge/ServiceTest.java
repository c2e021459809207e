package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.testing.Designs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets an output, and who loses packets, when steady flows want more than there is. */
class ServiceTest {
  /** The cycles in which steady_tb counts. */
  private static final int CYCLES = 1600;

  /** What a count can be off by: a round of the longest packets at each end of it. */
  private static final int ROUND = 64;

  @ParameterizedTest
  @ValueSource(strings = {"crossbar", "buffered_crossbar", "output_queued", "hi_rise", "mesh"})
  void inputThatCannotWaitLosesNothingForAStuckOutput(String architecture) {
    List<Integer> beats =
        beats(
            "input 0 { packet_fifo = 64; overflow = drop; } architecture = " + architecture + ";",
            "+length0=16 +first0=4 +second0=3 +sinks=011 +blind=001");
    assertThat(beats.get(1)).isCloseTo(CYCLES / 2, within(16));
  }

  /** The high class alone would fill the output. Round robin would give it a third. */
  @ParameterizedTest
  @ValueSource(strings = {"crossbar { queues = none; }", "buffered_crossbar {}", "tiled {}"})
  void highClassWinsOverOtherInputs(String architecture) {
    List<Integer> beats =
        beats("architecture " + architecture, "+length0=8 +first0=1 +length1=8 +length2=8");
    assertThat(beats.get(1)).isGreaterThan(CYCLES - ROUND);
  }

  /** Two inputs have the low class in long packets, and one the high class in short ones. */
  @ParameterizedTest
  @CsvSource({"crossbar, 1, 3", "hi_rise, 3, 1", "output_queued, 1, 1"})
  void classesShareAnOutputByTheirWeights(String architecture, int low, int high) {
    List<Integer> beats =
        beats(
            "class_weights = [%d, %d]; architecture = %s;".formatted(low, high, architecture),
            "+length0=2 +first0=1 +length1=16 +length2=16");
    int all = beats.stream().mapToInt(Integer::intValue).sum();
    assertThat(all).isGreaterThan(CYCLES * 9 / 10);
    assertThat(beats.get(1)).isCloseTo(all * high / (low + high), within(ROUND));
  }

  /** Round robin gives packets of 1 and 16 beats the beats in that ratio. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      crossbar { arbiter = round_robin; }                                         | 1 | 16
      crossbar { arbiter = deficit_round_robin; }                                 | 1 | 1
      output_queued { arbiter deficit_round_robin { quantum = 1; } }              | 1 | 1
      buffered_crossbar { arbiter deficit_round_robin { shares = [1, 3, 1]; } }   | 1 | 3
      """)
  void deficitRoundRobinSharesBeats(String architecture, int shorter, int longer) {
    List<Integer> beats = beats("architecture " + architecture, "+length0=1 +length1=16");
    assertThat(beats.get(0)).isCloseTo(CYCLES * shorter / (shorter + longer), within(ROUND / 2));
    assertThat(beats.get(2)).isCloseTo(CYCLES * longer / (shorter + longer), within(ROUND / 2));
  }

  /** For each input, the beats of its low class and of its high one. */
  static List<Integer> beats(String body, String plusargs) {
    String rtl =
        Benches.rtl(Designs.render("fabric a { ports = 3; priorities = 2; " + body + " }"));
    String verdict = Benches.verdicts("steady_tb", rtl, plusargs.split(" ")).get(0);
    return Stream.of(verdict.split(" ")).skip(1).map(Integer::valueOf).toList();
  }
}
