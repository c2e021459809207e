package dev.switchgen.fabric.buffered;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/** Describes a buffered crossbar in Java; see {@code switchgen list buffered_crossbar}. */
public final class BufferedCrossbar extends ChoiceBuilder<Architecture, BufferedCrossbar> {
  private BufferedCrossbar() {
    super(new BufferedCrossbarArchitecture());
  }

  public static BufferedCrossbar bufferedCrossbar() {
    return new BufferedCrossbar();
  }

  public BufferedCrossbar crosspointDepth(int beats) {
    return set(BufferedCrossbarArchitecture.CROSSPOINT_DEPTH, beats);
  }

  public BufferedCrossbar inputsPerRow(int inputs) {
    return set(BufferedCrossbarArchitecture.INPUTS_PER_ROW, inputs);
  }

  public BufferedCrossbar arbiter(ChoiceBuilder<ArbiterPolicy, ?> policy) {
    return set(BufferedCrossbarArchitecture.ARBITER, policy);
  }

  public BufferedCrossbar vcs(int channels) {
    return set(BufferedCrossbarArchitecture.VCS, channels);
  }

  public BufferedCrossbar crosspointBuffers(CrosspointBuffers kind) {
    return set(BufferedCrossbarArchitecture.CROSSPOINT_BUFFERS, kind);
  }
}
