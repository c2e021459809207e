package dev.switchgen.scheduler;

/**
 * What a scheduler is asked to match.
 *
 * @param inFabric whether a fabric hides the requests of busy ports from it
 * @param fast whether that fabric is optimized for speed
 * @param small or for area
 */
public record MatchSize(
    int inputs, int outputs, int classes, boolean inFabric, boolean fast, boolean small) {
  public MatchSize(int inputs, int outputs, int classes, boolean inFabric) {
    this(inputs, outputs, classes, inFabric, false, false);
  }

  MatchSize withOneClass() {
    return new MatchSize(inputs, outputs, 1, inFabric, fast, small);
  }
}
