package dev.switchgen.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Plan;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeadlockProofTest {
  @TempDir Path waves;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "architecture crossbar {}",
        "architecture swizzle {}",
        "architecture multicast_engine {}",
        "max_packet = 4; architecture multicast_engine { split = true; }"
      })
  void isProvedForEver(String options) {
    Elaborated design = design(options);
    assertThat(verdicts(design, Folder.of(design)))
        .containsOnly(Finding.Verdict.PROVED, Finding.Verdict.COVERED);
  }

  @Test
  void failsWithoutTheToken() {
    Elaborated design = design("");
    Folder naive =
        Designs.mutate(Folder.of(design), "fanout_inputs", "!want[i] || token[i]", "1'b1");
    assertThat(verdicts(design, naive)).contains(Finding.Verdict.FAILED);
  }

  private static Elaborated design(String options) {
    return Designs.elaborate("fabric f { ports = 2; multicast = true; " + options + " }");
  }

  private List<Finding.Verdict> verdicts(Elaborated design, Folder folder) {
    Plan plan = Plan.of(design, folder, true);
    return Designs.findings(plan, "freedom", 20, waves).map(Finding::verdict).toList();
  }
}
