package dev.switchgen.fabric.vcrouter;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Patience;

/** Describes a virtual-channel router in Java; see {@code switchgen list vc_router}. */
public final class VcRouter extends ChoiceBuilder<Architecture, VcRouter> {
  private VcRouter() {
    super(new VcRouterArchitecture());
  }

  public static VcRouter vcRouter() {
    return new VcRouter();
  }

  public VcRouter vcs(int channels) {
    return set(VcRouterArchitecture.VCS, channels);
  }

  public VcRouter depth(int beats) {
    return set(VcRouterArchitecture.DEPTH, beats);
  }

  public VcRouter allocation(Allocation scheme) {
    return set(VcRouterArchitecture.ALLOCATION, scheme);
  }

  public VcRouter prioritized(boolean on) {
    return set(VcRouterArchitecture.PRIORITIZED, on);
  }

  public VcRouter groupSize(int inputs) {
    return set(VcRouterArchitecture.GROUP_SIZE, inputs);
  }

  public VcRouter patience(int cycles) {
    return set(Patience.OPTION, cycles);
  }

  public VcRouter backoff(int doublings) {
    return set(VcRouterArchitecture.BACKOFF, doublings);
  }
}
