package dev.switchgen.fabric.buffered;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Limit;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Slot;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Credits;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Set;

/** The {@code buffered_crossbar} architecture. */
public final class BufferedCrossbarArchitecture implements Architecture {
  private static final Slot ENTRY_ARBITER =
      Slot.declared("sg_packet_arbiter").twin("sg_entry_arbiter");

  private static final int MOST_PORTS = 64;
  private static final int USUAL_DEPTH = 64;

  /** A ring has a flip-flop for each pair of buffers. */
  private static final int MOST_IN_A_RING = 8;

  static final Option<Integer> CROSSPOINT_DEPTH =
      Option.depth(
              "crosspoint_depth",
              1,
              QueuePolicy.MOST_BEATS,
              "beats in each crosspoint's buffer, for each class")
          .derived(USUAL_DEPTH + "; at least twice max_packet with dropping or queue_status");
  static final Option<Integer> INPUTS_PER_ROW =
      Option.integer(
              "inputs_per_row", 1, MOST_PORTS, "neighbouring inputs that share a row of buffers")
          .orElse(1)
          .onlyWith("vcs = 1");
  static final Option<Integer> VCS =
      Option.integer("vcs", 1, 8, "virtual channels; above 1, each input has a buffer of them")
          .orElse(1);
  static final Option<CrosspointBuffers> CROSSPOINT_BUFFERS =
      Option.word(
              "crosspoint_buffers",
              CrosspointBuffers.PER_CHANNEL,
              "whether a crosspoint has a queue for each channel, or one for all")
          .onlyWith("vcs above 1 and ordered = false");
  static final Option<Chosen<ArbiterPolicy>> ARBITER =
      Option.choice(
          "arbiter", ArbiterPolicy.CATALOG, "round_robin", "how an output picks a row's buffer");

  /** Two cycles in {@code sg_crosspoint_row} and four in {@code sg_crosspoint_reader}. */
  private static final int LATENCY_AROUND_BUFFER = 6;

  /** The most flags that {@code sg_packet_ends} keeps in registers. */
  private static final int MOST_FLAG_REGISTERS = 128;

  @Override
  public String keyword() {
    return "buffered_crossbar";
  }

  @Override
  public String summary() {
    return "a buffer at every crosspoint, with credits: the most bandwidth on an FPGA";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CROSSPOINT_DEPTH, INPUTS_PER_ROW, VCS, CROSSPOINT_BUFFERS, ARBITER);
  }

  @Override
  public Set<Trait> supports() {
    return Set.copyOf(Trait.FEATURES);
  }

  /** Its outputs lift no class, so multicast with classes must do without the token. */
  @Override
  public Set<Trait> supports(CoreRequest request, Settings settings) {
    if (settings.peek(VCS) > 1 || settings.peek(INPUTS_PER_ROW) > 1) {
      return Set.of();
    }
    QueuePolicy queues = new QueuePolicy(request);
    int depth =
        settings.isSet(CROSSPOINT_DEPTH)
            ? settings.peek(CROSSPOINT_DEPTH)
            : queues.usualDepth(USUAL_DEPTH);
    boolean multicast = request.priorities() == 1 || queues.multicastPromises(depth).isEmpty();
    return queues.features(settings, List.of(CROSSPOINT_DEPTH), multicast);
  }

  @Override
  public int mostPorts() {
    return MOST_PORTS;
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    QueuePolicy queues = new QueuePolicy(request);
    int depth = queues.depth(settings, CROSSPOINT_DEPTH, USUAL_DEPTH);
    queues.requirePacketFits(settings, CROSSPOINT_DEPTH, depth);
    int vcs = settings.get(VCS);
    int share = vcs == 1 ? settings.get(INPUTS_PER_ROW) : 1;
    if (share > request.inputs()) {
      throw settings.stop(
          INPUTS_PER_ROW,
          "inputs_per_row is %d, more than there are inputs; use %d or fewer",
          share,
          request.inputs());
    }
    int rows = Bits.ceilDiv(request.inputs(), share);
    Chosen<ArbiterPolicy> policy = settings.get(ARBITER);
    Arbitration arbiter = policy.choice().inFabric(rows, policy.settings());
    Core core;
    if (vcs == 1) {
      core = plain(request, depth, share, arbiter, policy.choice().keyword());
    } else {
      ChannelCrosspoints crosspoints = new ChannelCrosspoints(request, vcs, depth, arbiter);
      core =
          !request.ordered() && settings.get(CROSSPOINT_BUFFERS) == CrosspointBuffers.SHARED
              ? crosspoints.shared()
              : crosspoints.perChannel();
    }
    return core.parameter(
            CROSSPOINT_DEPTH, depth, CROSSPOINT_DEPTH.meaning(), limits(queues, depth))
        .with(Trait.REGULAR, arbiter.anySize())
        .with(Trait.MAY_STARVE, arbiter.mayStarve())
        .with(Trait.EQUAL_SHARES, arbiter.inTurn() && request.inputs() % share == 0)
        .proving(arbiter)
        .proving(new Credits(depth));
  }

  private static Limit[] limits(QueuePolicy queues, int depth) {
    CoreRequest request = queues.request();
    return request.priorities() > 1 && queues.storesWhole(depth)
        ? new Limit[] {Limit.atLeast(request.maxPacket().orElseThrow(), "max_packet")}
        : queues.packetFits();
  }

  private static Core plain(
      CoreRequest request, int depth, int share, Arbitration arbiter, String policy) {
    int rows = Bits.ceilDiv(request.inputs(), share);
    QueuePolicy queues = new QueuePolicy(request);
    Wiring wiring =
        Stages.inputs(request.inputs())
            .one(rows + " rows\nwith credits", Role.SWITCH)
            .each(request.outputs(), rows + " buffers × " + depth, Role.MEMORY)
            .holding("gen_column[#]")
            .each(policy, Role.SWITCH)
            .outputs(request.outputs());
    Datasheet sheet =
        Datasheet.of(
                "A crossbar with a buffer at every crosspoint, filled against credits.", wiring)
            .promise(arbiter.promise())
            .promises(queues.promises())
            .promises(queues.multicastPromises(depth));
    if (request.priorities() > 1) {
      sheet = sheet.promise("Between packets the highest waiting class goes first, without limit.");
    }
    if (share > 1) {
      sheet =
          sheet.promise(
              "Each %d neighbouring inputs share a row of buffers. An output arbitrates among rows,"
                      .formatted(share)
                  + " and a row's inputs take turns, so an input in a shorter row gets a larger share.");
    }
    boolean fast = request.optimize() == Optimize.SPEED;
    boolean ring = fast && policy.equals("round_robin") && rows <= MOST_IN_A_RING;
    Cell turns =
        Cell.of("sg_packet_arbiter").bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter"));
    Cell cell =
        arbiter.into(
            Cell.of("sg_buffered_crossbar")
                .with("SHARE", share)
                .with("FAST", fast)
                .with("RING", ring));
    List<Memory> memories =
        List.of(
            request.queues(
                "crosspoint buffers",
                (long) rows * request.outputs(),
                (long) depth * request.priorities()));
    // A ring's owner takes a beat a cycle sooner than an arbiter's winner, and the others a cycle
    // later.
    int added = (fast && depth <= MOST_FLAG_REGISTERS ? 1 : 0) - (ring ? 1 : 0);
    int latency = LATENCY_AROUND_BUFFER + bufferLatency(depth) + added;
    if (request.features().isEmpty()) {
      return Core.of(cell.bind(ENTRY_ARBITER, turns), latency, memories, sheet)
          .with(Trait.OPTIMIZED, fast);
    }
    Cell admitting =
        queues.admitting(cell, depth).using(queues.multicast(Cell.of("sg_admitting_rows"), depth));
    return queues
        .declare(Core.of(admitting, latency, memories, sheet))
        .with(Trait.PRIORITIES)
        .with(Trait.ISOLATES_FLOWS, queues.isolates(depth))
        .with(Trait.WHOLE_PACKETS, queues.storesWhole(depth))
        .with(Trait.OPTIMIZED, fast);
  }

  /** The cycles from a write to the output's seeing it, as in {@code sg_packet_ends}. */
  private static int bufferLatency(int depth) {
    return 1
        + (depth > MOST_FLAG_REGISTERS
            ? QueuePolicy.fifoLatency(depth)
            : (Bits.indexWidth(depth) + 1) / 2);
  }
}
