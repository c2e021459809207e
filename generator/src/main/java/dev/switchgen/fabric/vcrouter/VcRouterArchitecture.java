package dev.switchgen.fabric.vcrouter;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Channels;
import dev.switchgen.parts.Credits;
import dev.switchgen.parts.Patience;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code vc_router} architecture. */
public final class VcRouterArchitecture implements Architecture {
  static final Option<Integer> VCS =
      Option.integer("vcs", 1, 8, "virtual channels at each input and output").orElse(4);
  static final Option<Integer> DEPTH =
      Option.depth("depth", 1, 4096, "beats per channel").orElse(16);
  static final Option<Allocation> ALLOCATION =
      Option.word(
          "allocation",
          Allocation.CVA,
          "whether an output channel is checked at the crosspoints or only at the output");
  static final Option<Boolean> PRIORITIZED =
      Option.flag("prioritized", false, "packets under way win over speculative first beats");
  static final Option<Integer> GROUP_SIZE =
      Option.integer("group_size", 1, 256, "inputs that share a local arbiter").orElse(8);

  private static final int OVA_BACKOFF = 5;

  static final Option<Integer> BACKOFF =
      Option.integer("backoff", 0, 10, "times that a refused first beat doubles its random wait")
          .derived(OVA_BACKOFF + " with ova, and 0 with cva");

  /** The entry, three stages of allocation, the crossbar, and the exit. */
  private static final int LATENCY_AROUND_OUTPUT_QUEUE = 6;

  @Override
  public String keyword() {
    return "vc_router";
  }

  @Override
  public String summary() {
    return "an input-queued router with virtual channels and distributed, speculative allocation";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VCS, DEPTH, ALLOCATION, PRIORITIZED, GROUP_SIZE, Patience.OPTION, BACKOFF);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int vcs = settings.get(VCS);
    int depth = settings.get(DEPTH);
    boolean reorders = !request.ordered() && vcs > 1;
    boolean atCrosspoint = settings.get(ALLOCATION) == Allocation.CVA;
    String queues = vcs + " channels × " + depth;
    Wiring wiring =
        Stages.inputs(request.inputs())
            .each(queues, Role.MEMORY)
            .holding("gen_input[#]")
            .one("crossbar", Role.SWITCH)
            .controlledBy("local and global\narbiters")
            .each(request.outputs(), queues, Role.MEMORY)
            .holding("gen_output[#]")
            .outputs(request.outputs());
    Datasheet sheet =
        Datasheet.of("An input-queued router with virtual channels.", wiring)
            .promise("Every packet starts in the end, but inputs need not get equal shares.")
            .promise("A beat for a full channel stops its input, and so that input's other flows.");
    Patience patience = Patience.read(request, settings, Patience.OPTION);
    Cell cell =
        Cell.of("sg_vc_router")
            .with("VCS", vcs)
            .with("ORDERED", !reorders)
            .with("GROUP", settings.get(GROUP_SIZE))
            .with("AT_CROSSPOINT", atCrosspoint)
            .with("BACKOFF", settings.getOr(BACKOFF, atCrosspoint ? 0 : OVA_BACKOFF))
            .with("PRIORITIZED", settings.get(PRIORITIZED))
            .with("PATIENCE", patience.cycles())
            .bind(Channels.STORE, Cell.of("sg_divided_store"))
            .bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter"));
    List<Memory> memories =
        List.of(
            request.queues("channels", (long) vcs * (request.inputs() + request.outputs()), depth));
    int latency = LATENCY_AROUND_OUTPUT_QUEUE + QueuePolicy.fifoLatency(depth);
    return patience
        .declare(Core.of(cell, latency, memories, sheet))
        .parameter(DEPTH, depth, "beats per channel")
        .with(Trait.REGULAR)
        .with(Trait.COUPLES_OUTPUTS)
        .with(Trait.REORDERS, reorders)
        .proving(new Credits(depth));
  }
}
