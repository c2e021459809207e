package dev.switchgen.fabric.sdmg;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Patience;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.scheduler.KScheduler;
import dev.switchgen.scheduler.KScheduling;
import dev.switchgen.scheduler.Scheduler;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code sdmg} architecture. */
public final class SdmgArchitecture implements Architecture {
  /** The admission register and the link's, beside the two queues. */
  private static final int REGISTERS = 2;

  /** Several times the cycles for which a link waits for a slotted scheduler. */
  private static final int SLOTTED_COMPOSITE = 16;

  static final Option<Integer> GROUP_SIZE =
      Option.integer("group_size", 1, 256, "ports that share their links: the paper's g")
          .derived("2, or 1 below 4 ports");
  static final Option<Integer> CONNECTIONS =
      Option.integer("connections", 1, 256, "links of a group: the paper's k")
          .derived("twice group_size, or as many as can be used");
  static final Option<Integer> DEPTH =
      Option.depth(
              "depth",
              1,
              QueuePolicy.MOST_BEATS,
              "beats that an input stores for each output group")
          .orElse(64);
  static final Option<Integer> OUTPUT_DEPTH =
      Option.depth("output_depth", 2, 4096, "beats that an output stores for each link")
          .orElse(128);
  static final Option<Integer> COMPOSITE =
      Option.integer("composite", 1, 4096, "beats of a queue's packets that one match carries")
          .derived("1, or " + SLOTTED_COMPOSITE + " with a slotted scheduler");
  static final Option<Chosen<Scheduler>> SCHEDULER =
      Option.choice(
          "scheduler", Scheduler.CATALOG, "kfrr", "gives out the links: kfrr, kdrr_rga or kdrr_rg");

  @Override
  public String keyword() {
    return "sdmg";
  }

  @Override
  public String summary() {
    return "groups of ports with spare links to the matrix, in place of a speedup";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        GROUP_SIZE, CONNECTIONS, DEPTH, OUTPUT_DEPTH, COMPOSITE, SCHEDULER, Patience.OPTION);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int ports = Math.max(request.inputs(), request.outputs());
    int group = settings.getOr(GROUP_SIZE, ports < 4 ? 1 : 2);
    if (group > ports) {
      throw settings.stop(
          GROUP_SIZE, "a group cannot be larger than the fabric; use 1 to %d", ports);
    }
    int sources = Bits.ceilDiv(request.inputs(), group);
    int targets = Bits.ceilDiv(request.outputs(), group);
    int usable = group * Math.max(sources, targets);
    int links = settings.getOr(CONNECTIONS, Math.min(2 * group, usable));
    if (links > usable) {
      throw settings.stop(
          CONNECTIONS, "a group has %d queues to read at once; use 1 to %1$d", usable);
    }
    Chosen<Scheduler> chosen = settings.get(SCHEDULER);
    if (!(chosen.choice() instanceof KScheduler algorithm)) {
      throw settings.stop(
          SCHEDULER,
          "%s gives a port one match; use kfrr, kdrr_rga or kdrr_rg",
          chosen.choice().keyword());
    }
    KScheduling scheduling = algorithm.elaborate(sources, targets, group, links, chosen.settings());
    boolean fast = request.optimize() == Optimize.SPEED;
    int delay = KScheduler.slottedCycles(chosen.settings(), fast);
    int composite = settings.getOr(COMPOSITE, delay > 0 ? SLOTTED_COMPOSITE : 1);
    int depth = settings.get(DEPTH);
    int outputDepth = settings.get(OUTPUT_DEPTH);
    Patience patience = Patience.read(request, settings, Patience.OPTION);
    Cell plain =
        Cell.of("sg_sdmg")
            .with("GROUP", group)
            .with("LINKS", links)
            .with("PATIENCE", patience.cycles())
            .with("SLOTTED", delay > 0)
            .using(delay > 0 ? scheduling.cell().with("SLOTTED", true) : scheduling.cell());
    Cell cell = composite > 1 ? plain.with("COMPOSITE", composite) : plain;
    int latency =
        REGISTERS
            + delay
            + QueuePolicy.fifoLatency(depth)
            + QueuePolicy.fifoLatency(links * outputDepth + 1);
    List<Memory> memories =
        List.of(
            request.queues("input queues", (long) request.inputs() * targets, depth),
            request.queues("output FIFOs", (long) request.outputs() * links, outputDepth));
    return patience
        .declare(Core.of(cell, latency, memories, sheet(request, scheduling, patience)))
        .parameter(DEPTH, depth, DEPTH.meaning())
        .parameter(OUTPUT_DEPTH, outputDepth, OUTPUT_DEPTH.meaning())
        .with(Trait.REGULAR)
        .with(Trait.OPTIMIZED, fast && delay > 0)
        .with(Trait.COUPLES_OUTPUTS)
        .proving(scheduling);
  }

  private static Datasheet sheet(CoreRequest request, KScheduling scheduling, Patience patience) {
    int links = scheduling.links();
    return Datasheet.of(
            "Groups of %d ports have %d links each to a matrix, scheduled by `%s`."
                .formatted(scheduling.edges(), links, scheduling.algorithm().keyword()),
            wiring(request, scheduling))
        .fact("expansion", "Links for each port", (double) links / scheduling.edges())
        .fact(
            "crosspoints",
            "Crosspoints",
            (long) scheduling.inputs() * scheduling.outputs() * links * links)
        .promise(scheduling.promise())
        .promise(patience.promise())
        .promise(
            "An output that stops accepting holds links, and in time stops the rest of its group.");
  }

  private static Wiring wiring(CoreRequest request, KScheduling scheduling) {
    Wiring wiring = new Wiring();
    List<Node> inputs = wiring.addAll(request.inputs(), "in", "in #", Role.INPUT, 0);
    List<Node> sources =
        wiring.addAll(scheduling.inputs(), "source", "VOQs of\ngroup #", Role.MEMORY, 1);
    Node matrix = wiring.add("matrix", "matrix", Role.SWITCH, 2);
    List<Node> targets =
        wiring.addAll(scheduling.outputs(), "target", "queues of\ngroup #", Role.MEMORY, 3);
    List<Node> outputs = wiring.addAll(request.outputs(), "out", "out #", Role.OUTPUT, 4);
    wiring.hold(sources, "gen_input[#]");
    wiring.hold(targets, "gen_output[#]");
    for (int i = 0; i < inputs.size(); i++) {
      wiring.connect(inputs.get(i), sources.get(i / scheduling.edges()));
    }
    for (int link = 0; link < sources.size() * scheduling.links(); link++) {
      wiring.connect(sources.get(link / scheduling.links()), matrix);
    }
    for (int link = 0; link < targets.size() * scheduling.links(); link++) {
      wiring.connect(matrix, targets.get(link / scheduling.links()));
    }
    for (int o = 0; o < outputs.size(); o++) {
      wiring.connect(targets.get(o / scheduling.edges()), outputs.get(o));
    }
    wiring.connect(
        wiring.add("scheduler", scheduling.algorithm().keyword(), Role.CONTROL, 2), matrix);
    return wiring;
  }
}
