package dev.switchgen.scheduler;

/**
 * What a scheduler is asked to match.
 *
 * @param inFabric whether a fabric hides the requests of busy ports from it
 */
public record MatchSize(int inputs, int outputs, int classes, boolean inFabric) {
  MatchSize withOneClass() {
    return new MatchSize(inputs, outputs, 1, inFabric);
  }
}
