package dev.switchgen.explore;

import dev.switchgen.design.Elaborated;
import dev.switchgen.render.NameClashes;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import java.util.List;
import java.util.Map;

/**
 * One design to try.
 *
 * @param number counted from 1, in the order of the description
 * @param label what sets it apart from the others
 * @param choices what stands for each {@code any(...)}, by the option's path
 */
public record Candidate(int number, String label, Map<String, String> choices, Draft draft) {
  /** Works out the hardware. Throws the description's mistakes. */
  public Elaborated elaborate() {
    return NameClashes.elaborateAndCheck(List.of(draft), new Diagnostics()).get(0);
  }
}
