package dev.switchgen.bench;

import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.edge.FabricSpec;

/** How far the harm spreads when one output never accepts again. */
public enum DeadSink {
  STOPS_NOTHING("An output that stops accepting holds nothing up: its packets are dropped."),
  STOPS_ITS_FLOWS("An output that stops accepting holds up only the packets for it."),
  STOPS_ITS_FLOWS_IF_HEEDED(
      "An output that stops accepting holds up only the packets for it, if sources send no more than"
          + " `queue_room` invites. Otherwise it stops the inputs that send to it."),
  STOPS_LOSSLESS_INPUTS(
      "An output that stops accepting stops the lossless inputs that send to it. At an input that drops,"
          + " it holds up only the packets for it."),
  STOPS_ITS_INPUTS(
      "An output that stops accepting stops the inputs that send to it. Other inputs go on."),
  MAY_STOP_ALL(
      "An output that stops accepting can in time stop inputs that never send to it, because their"
          + " packets share links, buffers or turns.");

  private final String promise;

  DeadSink(String promise) {
    this.promise = promise;
  }

  public static DeadSink of(FabricSpec spec, Core core) {
    boolean lossy = spec.drops() && !spec.coreRequest().mixed();
    boolean copiesWait = spec.multicast() && !lossy;
    if (spec.outputPorts().stream().allMatch(output -> output.stages().drops())) {
      return STOPS_NOTHING;
    } else if (core.has(Trait.COUPLES_OUTPUTS) || copiesWait) {
      return MAY_STOP_ALL;
    } else if (core.has(Trait.ISOLATES_FLOWS) && lossy) {
      return STOPS_ITS_FLOWS;
    } else if (core.has(Trait.ISOLATES_FLOWS) && spec.drops()) {
      return STOPS_LOSSLESS_INPUTS;
    }
    // queue_room knows nothing of the beats in a port's stages.
    boolean heeded = spec.queueStatus() && !spec.shelled() && !spec.edge().guarded();
    return core.has(Trait.ISOLATES_FLOWS) && heeded ? STOPS_ITS_FLOWS_IF_HEEDED : STOPS_ITS_INPUTS;
  }

  /** For the datasheet. */
  public String promise() {
    return promise;
  }
}
