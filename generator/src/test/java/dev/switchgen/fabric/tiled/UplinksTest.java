package dev.switchgen.fabric.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scott et al., 2006, section 7.8. Two inputs offer 600 beats each to four uplinks. */
class UplinksTest {
  private static final String ADAPTIVE = "uplink_choice = adaptive;";

  /**
   * @param beats of each uplink
   * @param moved packets that took another uplink than the last with their input and address
   * @param late packets that were overtaken by one with their input and address
   */
  private record Outcome(List<Integer> beats, int moved, int late) {
    int total() {
      return beats.stream().mapToInt(Integer::intValue).sum();
    }
  }

  private static String fabric(String shape, String options) {
    return "fabric a { data_width = 16; %s architecture tiled { uplink_rows = 1; %s } }"
        .formatted(shape, options);
  }

  private static Folder eightPorts(String options) {
    String order = options.equals(ADAPTIVE) ? "ordered = false;" : "";
    return Designs.render(fabric("ports = 8;" + order, "ports_per_tile = 2;" + options));
  }

  private static String print(Folder folder, int slow) {
    String rtl = folder.rtl().stream().map(folder::text).collect(Collectors.joining());
    try (Workspace work = Workspace.create()) {
      work.write("all.v", rtl + Resources.text("cells/uplinks_tb.v"));
      Tool.IVERILOG
          .with("-g2005", "-s", "uplinks_tb", "all.v")
          .in(work.path(), "build.log")
          .orFail();
      return Tool.VVP
          .with("-n", "a.out", "+slow=" + slow)
          .in(work.path(), "run.log")
          .orFail()
          .output();
    }
  }

  private static Outcome run(Folder folder, int slow) {
    String printed = print(folder, slow);
    assertThat(printed).doesNotContain("FAIL");
    List<Integer> numbers =
        Arrays.stream(printed.lines().findFirst().orElseThrow().split(" ", -1))
            .map(Integer::valueOf)
            .toList();
    return new Outcome(numbers.subList(0, 4), numbers.get(4), numbers.get(5));
  }

  /** An uplink's share of 600 packets has a standard deviation of 21 beats. */
  @Test
  void aHashSpreadsAddressesEvenlyAndKeepsEachInOrder() {
    Outcome outcome = run(eightPorts("address_bits = 4;"), 1);
    assertThat(outcome.beats()).allSatisfy(beats -> assertThat(beats).isBetween(236, 364));
    assertThat(outcome.moved()).isZero();
    assertThat(outcome.late()).isZero();
  }

  /** Destination 4, XOR input 0 or 1, modulo 4. */
  @Tag("full")
  @Test
  void withoutAnAddressEachInputHasOneUplink() {
    assertThat(run(eightPorts(""), 1).beats()).containsExactly(600, 600, 0, 0);
  }

  /**
   * A hash gives the slow uplink a quarter, so it carries 4 × 600/16 beats and what is buffered.
   */
  @Test
  void anAdaptiveChoiceGoesRoundASlowUplink() {
    assertThat(run(eightPorts(ADAPTIVE), 16).total()).isGreaterThan(1180);
    assertThat(run(eightPorts("address_bits = 4;"), 16).total()).isLessThan(600);
  }

  @Tag("full")
  @Test
  void thatTakesTheCountsAndAPacketThatKeepsItsTarget() {
    Folder sound = eightPorts(ADAPTIVE);
    Folder blind = Designs.mutate(sound, "roomiest", "|low ? low : |middle ? middle : ", "");
    assertThat(run(blind, 16).total()).isLessThan(600);
    assertThat(print(Designs.mutate(sound, "adaptive_target", "<= !last_i", "<= 1'b0"), 1))
        .contains("FAIL");
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"'', address_bits = 3; address_offset = 6;", "ordered = false;," + ADAPTIVE})
  void theContractHoldsWhileThePinIsLow(String order, String options) {
    String description = fabric("ports = 4;" + order, "depth = 3;" + options);
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource({
    "ports = 2;, '', uplink_rows is 1 of 1",
    "ports = 3;, '', 3 of 4 ports",
    "ports = 4;, " + ADAPTIVE + ", ordered = false",
    "ports = 4;, address_bits = 8; address_offset = 9;, ends at bit 16",
    "ports = 4;, address_offset = 2;, address_bits of 1 or more"
  })
  void refusesUplinksThatCannotWork(String shape, String options, String message) {
    assertThat(Designs.errors(fabric(shape, options))).singleElement().asString().contains(message);
  }
}
