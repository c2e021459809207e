package dev.switchgen.edge;

import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.PortOptions;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.stream.Stream;

/**
 * Warns of a fabric that works, but perhaps not as its user expects.
 *
 * @param blocks those of the inputs, then those of the outputs
 */
record Doubts(FabricSpec spec, Settings fabric, List<PortBlocks> blocks) {
  void report() {
    spec.outputPorts().stream()
        .filter(this::passesTornPackets)
        .findFirst()
        .ifPresent(
            output ->
                warn(
                    output,
                    "a packet that a time-out or one clock's reset cuts short would leave %s as a good"
                        + " one; mark it with `user_width` and `bad_bit`, or drop it with a"
                        + " `packet_fifo` at each such output"));
    spec.outputPorts().stream().filter(this::mayStallUnawares).findFirst().ifPresent(this::stalls);
    if (!spec.cells() && !spec.has(Signal.KEEP) && !fabric.isSet(FabricOptions.KEEP)) {
      spec.ports().stream()
          .filter(this::pads)
          .findFirst()
          .ifPresent(
              port ->
                  warn(
                      port,
                      "at %s a packet is filled up with zeros to whole beats; `keep = true;` keeps its length, and `keep = false;` accepts this"));
    }
    if (fabric.isSet(FabricOptions.WRAPPER) && spec.edge().wrapper()) {
      spec.ports().stream()
          .filter(port -> port.dataWidth() % Byte.SIZE != 0)
          .findFirst()
          .ifPresent(
              port ->
                  warn(
                      port,
                      "the tdata of %s is not whole bytes, as the vendors' AXI4-Stream IP expects"));
    }
    if (spec.routes().field().isPresent() && spec.regroupsBits()) {
      fabric.error(
          FabricOptions.ROUTE_FIELD,
          "where widths differ, route_field needs packets with `keep = true;`, no `adapt` and no user_mode = per_byte");
    }
  }

  private void stalls(Port output) {
    if (spec.multicast() && (!spec.drops() || spec.coreRequest().mixed())) {
      warn(
          output,
          "if %s stops accepting, a multicast packet for it can stop all traffic; set `when_full = drop;`"
              + " or a sink_timeout, or accept it with `when_full = backpressure;`");
    } else if (!spec.drops()
        && !spec.routes().fixed()
        && spec.outputs() > 1
        && !fabric.isSet(FabricOptions.DROP_BY_QUEUE)
        && spec.inputPorts().stream().anyMatch(input -> input.stages().drops())) {
      warn(
          output,
          "while %s stalls, an input that drops loses packets for the other outputs too; set"
              + " `when_full = drop;` or `drop_by_queue = true;`, or accept it with `drop_by_queue = false;`");
    }
  }

  private boolean mayStallUnawares(Port output) {
    return !output.stages().drops()
        && output.stages().timeout() == 0
        && !blocks(output).isSet(PortOptions.WHEN_FULL)
        && !fabric.isSet(FabricOptions.WHEN_FULL);
  }

  private boolean pads(Port port) {
    Chain chain = new Chain(spec, port);
    return !port.format().sampled() && chain.firstBits() % chain.lastBits() != 0;
  }

  private boolean passesTornPackets(Port output) {
    return !output.stages().stores()
        && Stream.concat(
                Stream.of(output), spec.sources(output).filter(input -> !spec.edge().coreChecks()))
            .anyMatch(port -> new Chain(spec, port).tears());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void warn(Port port, String format) {
    blocks(port).warning(format.formatted(blocks(port).label()));
  }

  private PortBlocks blocks(Port port) {
    return blocks.get(port.number() + (port.input() ? 0 : spec.inputs()));
  }
}
