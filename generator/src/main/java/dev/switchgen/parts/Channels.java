package dev.switchgen.parts;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Limit;
import dev.switchgen.design.Slot;
import dev.switchgen.fabric.channels.FlowControl;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.stream.Stream;

/**
 * The buffers and credits of an array of subswitches.
 *
 * @param depth beats per channel
 * @param privateDepth those of them that no other channel can use
 * @param packet the credits that a packet needs to start
 * @param threshold the shared credits from which a channel gives those back first; 0 for none
 */
public record Channels(int vcs, int depth, int privateDepth, int packet, int threshold) {
  /** The memory of a buffer's channels. */
  public static final Slot STORE = VirtualQueues.STORE.twin("sg_channel_store");

  /** How a subswitch's output picks an input. */
  private static final Slot PORT_ARBITER = Arbitration.SLOT.twin("sg_port_arbiter");

  private static final int MOST_VCS = 16;
  private static final int MOST_BEATS = 4096;
  private static final int USUAL_DEPTH = 16;

  /** What 256 ports need in a square of 16 × 16. */
  private static final int MOST_BUFFERS = 8192;

  /** A priority matrix is the shallowest arbiter, but grows with the square of its inputs. */
  private static final int MOST_IN_MATRIX = 8;

  /** Three cycles in {@code sg_row_driver}, three in {@code sg_subswitch} and four at the exit. */
  private static final int LATENCY_AROUND_FIFOS = 10;

  /** The cycles for which a credit is away, on a link with no registers on the way. */
  private static final int ROUND_TRIP = 8;

  public static final Option<Integer> VCS =
      Option.integer("vcs", 1, MOST_VCS, "virtual channels in each input and row buffer").orElse(2);
  public static final Option<Integer> DEPTH =
      Option.depth("depth", 1, MOST_BEATS, "beats per channel, and in each column buffer")
          .derived(USUAL_DEPTH + ", or more for cut_through (twice max_packet) and for long links");
  public static final Option<Integer> PRIVATE_DEPTH =
      Option.depth(
              "private_depth",
              1,
              MOST_BEATS,
              "beats that a channel keeps to itself; a buffer's channels share the rest")
          .derived("depth");
  public static final Option<Integer> SHARED_THRESHOLD =
      Option.integer(
              "shared_threshold",
              1,
              MOST_VCS * MOST_BEATS,
              "shared beats from which a channel gives those back before its private ones")
          .derived("none")
          .onlyWith("a private_depth below depth");
  public static final Option<FlowControl> FLOW_CONTROL =
      Option.word(
          "flow_control",
          FlowControl.WORMHOLE,
          "whether a packet needs room for one beat, or for max_packet, to move on");

  /** The options of an architecture's shape, followed by these. */
  public static List<Option<?>> optionsAfter(List<Option<?>> shape) {
    return Stream.concat(
            shape.stream(), Stream.of(VCS, DEPTH, PRIVATE_DEPTH, SHARED_THRESHOLD, FLOW_CONTROL))
        .toList();
  }

  /**
   * Reads the options, and stops at any that cannot work together.
   *
   * @param onTheWay the registers that the longest link has between its ends
   */
  public static Channels read(CoreRequest request, Settings settings, int onTheWay) {
    int packet = 1;
    if (settings.get(FLOW_CONTROL) == FlowControl.CUT_THROUGH) {
      packet = request.maxPacket().orElse(1);
      if (packet == 1) {
        throw settings.stop(
            FLOW_CONTROL, "cut_through needs packets with a max_packet of 2 or more");
      }
    }
    int vcs = settings.get(VCS);
    int usual = Math.max(USUAL_DEPTH, 1 << Bits.clog2(ROUND_TRIP + 2 * onTheWay));
    int depth = settings.getOr(DEPTH, Math.min(MOST_BEATS, Math.max(usual, 2 * packet)));
    int privateDepth = settings.getOr(PRIVATE_DEPTH, depth);
    if (privateDepth > depth) {
      throw settings.stop(
          PRIVATE_DEPTH,
          "private_depth is %d, more than depth; use %d or less",
          privateDepth,
          depth);
    }
    if (privateDepth < depth && vcs == 1) {
      throw settings.stop(
          PRIVATE_DEPTH, "one channel has none to share with; raise vcs or remove private_depth");
    }
    if (privateDepth < packet) {
      Option<Integer> small = privateDepth < depth ? PRIVATE_DEPTH : DEPTH;
      throw settings.stop(
          small,
          "%s is %d, but cut_through needs room for max_packet = %d",
          small.name(),
          privateDepth,
          packet);
    }
    int shared = vcs * (depth - privateDepth);
    int threshold = shared > 0 ? settings.find(SHARED_THRESHOLD).orElse(0) : 0;
    if (threshold > shared) {
      throw settings.stop(
          SHARED_THRESHOLD,
          "shared_threshold is %d, more than the channels share; use %d or less",
          threshold,
          shared);
    }
    return new Channels(vcs, depth, privateDepth, packet, threshold);
  }

  /**
   * Rows and columns of subswitches.
   *
   * @param inputs and outputs, with any that are tied off
   * @param linkCycles the registers between a subswitch and a column buffer
   */
  public record Array(int inputs, int outputs, int rows, int columns, int linkCycles) {
    /** Stops at an array too large for the tools, and blames the option that would shrink it. */
    public Array limited(Option<Integer> size, Settings settings) {
      int buffers = inputs * columns + outputs * rows;
      if (buffers > MOST_BUFFERS) {
        throw settings.stop(
            size,
            "this shape needs %d row and column buffers, and the limit is %d; raise %s",
            buffers,
            MOST_BUFFERS,
            size.name());
      }
      return this;
    }
  }

  /**
   * What the template of {@code sg_subswitch_array} is given.
   *
   * @param depth the name of the parameter that holds the depth
   */
  public record ArrayModel(String depth) {}

  /** An {@code sg_subswitch_array} whose subswitches have this many inputs and outputs. */
  public static Cell subswitches(int height, int width, String depthParameter) {
    return Cell.of("sg_subswitch_array", new ArrayModel(depthParameter))
        .with("HEIGHT", height)
        .with("WIDTH", width);
  }

  /** Whether a packet may leave the channel that keeps it in order. */
  public boolean reorders(CoreRequest request) {
    return !request.ordered() && vcs > 1;
  }

  /** What a blocked output does to other flows, for the datasheet. */
  public String blocking(CoreRequest request) {
    return "A blocked output holds up the flows that share a channel with it. "
        + (reorders(request)
            ? "A packet whose own channel is full takes another, and may overtake."
            : "A beat for a full channel stops its input.");
  }

  /** Cycles through an array with this many registers before each column buffer. */
  public int latency(int linkCycles) {
    int mostInChannel = privateDepth + vcs * (depth - privateDepth);
    return LATENCY_AROUND_FIFOS
        + 2 * QueuePolicy.fifoLatency(mostInChannel)
        + linkCycles
        + QueuePolicy.fifoLatency(depth);
  }

  /** An array's cell with these channels, and ports that choose by this arbiter. */
  public Cell fill(Cell array, CoreRequest request, Cell portArbiter) {
    return fill(array, request, portArbiter, false);
  }

  private Cell fill(Cell array, CoreRequest request, Cell portArbiter, boolean ahead) {
    boolean shared = privateDepth < depth;
    return (shared ? array.with("PRIVATE", privateDepth) : array)
        .with("VCS", vcs)
        .with("PACKET", packet)
        .using(
            Cell.of("sg_row_driver")
                .with("ORDERED", !reorders(request))
                .with("THRESHOLD", threshold))
        .using(Cell.of("sg_subswitch").with("ORDERED", !reorders(request)).with("AHEAD", ahead))
        .bind(PORT_ARBITER, portArbiter)
        .bind(STORE, Cell.of(shared ? "sg_linked_store" : "sg_divided_store"))
        .bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter"));
  }

  /** The array's cell with its slots bound and its buffers counted. */
  public Core core(Cell array, Array shape, CoreRequest request, Datasheet sheet) {
    boolean shared = privateDepth < depth;
    boolean small = Bits.ceilDiv(shape.inputs(), shape.rows()) <= MOST_IN_MATRIX;
    Cell portArbiter = Cell.of(small ? "sg_lrg_arbiter" : "sg_round_robin_arbiter");
    int rowBuffers = shape.inputs() * shape.columns();
    int columnBuffers = shape.outputs() * shape.rows();
    int least = shared ? privateDepth : packet;
    Datasheet counted =
        sheet
            .fact("input_buffers", "Input buffers", shape.inputs())
            .fact("row_buffers", "Row buffers", rowBuffers)
            .fact("column_buffers", "Column buffers", columnBuffers)
            .promise(
                "An output takes packets from the rows in turn, and a subswitch from its inputs in"
                    + " turn.")
            .promise(blocking(request));
    return Core.of(
            fill(array, request, portArbiter, vcs > 1),
            latency(shape.linkCycles()),
            List.of(
                request.queues("input channels", (long) shape.inputs() * vcs, depth),
                request.queues("row channels", (long) rowBuffers * vcs, depth),
                request.queues("column buffers", columnBuffers, depth)),
            counted)
        .parameter(
            DEPTH,
            depth,
            "beats per channel, and in each column buffer",
            least > 1
                ? new Limit[] {Limit.atLeast(least, shared ? "private_depth" : "max_packet")}
                : new Limit[0])
        .with(Trait.WHOLE_PACKETS, packet > 1)
        .with(Trait.REORDERS, reorders(request))
        .proving(shared ? new SharedCredits(depth, privateDepth, threshold) : new Credits(depth));
  }
}
