package dev.switchgen.fabric;

import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import java.util.List;

/** The options of a {@code fabric} block. */
final class FabricOptions {
  private static final int MOST_PORTS = 4096;

  static final Option<Integer> PORTS =
      Option.integer(
              "ports",
              1,
              MOST_PORTS,
              "how many inputs, and as many outputs; only networks take more than 256")
          .derived("required, or inputs and outputs")
          .onlyWith("inputs or outputs left out");
  static final Option<Integer> INPUTS =
      Option.integer("inputs", 1, MOST_PORTS, "how many inputs").derived("ports");
  static final Option<Integer> OUTPUTS =
      Option.integer("outputs", 1, MOST_PORTS, "how many outputs").derived("ports");
  static final Option<Integer> DATA_WIDTH =
      Option.integer("data_width", 1, 4096, "bits of `tdata`").orElse(32);
  static final Option<Boolean> KEEP = Option.flag("keep", false, "carry `tkeep`");
  static final Option<Integer> USER_WIDTH =
      Option.integer("user_width", 0, 1024, "bits of `tuser`; 0 for none").orElse(0);
  static final Option<Integer> ID_WIDTH =
      Option.integer("id_width", 0, 32, "bits of `tid`; 0 for none").orElse(0);
  static final Option<Integer> DEST_WIDTH =
      Option.integer("dest_width", 1, 256, "bits of `tdest`; over 32 only as a multicast mask")
          .derived("what the outputs need");
  static final Option<Framing> FRAMING =
      Option.word(
          "framing",
          Framing.PACKET,
          "route whole packets, or each beat by its own `tdest` with `tlast` as data");
  static final Option<Boolean> MULTICAST =
      Option.flag("multicast", false, "`tdest` is a mask with one bit for each output");
  static final Option<Integer> PRIORITIES =
      Option.integer("priorities", 1, 8, "traffic classes, read from `tprio`; the higher wins")
          .orElse(1);
  static final Option<Boolean> ORDERED =
      Option.flag("ordered", true, "false lets packets overtake each other");
  static final Option<Integer> MAX_PACKET =
      Option.integer(
              "max_packet",
              1,
              65536,
              "longest packet in beats, for mechanisms that store one whole")
          .onlyWith("framing = packet");
  static final Option<Overflow> OVERFLOW =
      Option.word(
          "overflow", Overflow.BACKPRESSURE, "when a queue is full: wait, or drop whole packets");
  static final Option<Boolean> QUEUE_STATUS =
      Option.flag(
          "queue_status", false, "export a \"has room\" bit for each input, output and priority");
  static final Option<Chosen<Architecture>> ARCHITECTURE =
      Option.choice("architecture", Architecture.CATALOG, "crossbar", "what is inside");

  static final List<Option<?>> ALL =
      List.of(
          PORTS,
          INPUTS,
          OUTPUTS,
          DATA_WIDTH,
          KEEP,
          USER_WIDTH,
          ID_WIDTH,
          DEST_WIDTH,
          FRAMING,
          MULTICAST,
          PRIORITIES,
          ORDERED,
          MAX_PACKET,
          OVERFLOW,
          QUEUE_STATUS,
          ARCHITECTURE);

  private FabricOptions() {}
}
