package dev.switchgen.assembly;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.edge.EdgeSpec;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Port;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import java.math.BigInteger;
import java.util.Optional;

/** The proof of the contract, which any fabric gets through the pins of its top module. */
final class FabricProof {
  /** Past these, not even a bounded check gets a beat across in reasonable time. */
  private static final int MOST_PORTS = 8;

  /** The harness has a table with a row for every destination. */
  private static final int MOST_DEST_BITS = 8;

  /** Cycles without movement that are allowed beyond the latency, for credits and schedulers. */
  private static final int SLACK = 4;

  private static final int SPARE_CYCLES = 16;

  private FabricProof() {}

  static void add(FabricDesign described, Plan plan) {
    FabricDesign design = described;
    if (plan.shrinks()) {
      SmallerFabric smaller = new SmallerFabric(plan.design());
      if (!smaller.changes().isEmpty()) {
        design = smaller.design();
        plan.note(
            "The fabric is too large to prove as described, so the same description is checked with "
                + String.join(", ", smaller.changes())
                + ". --full-size tries the real one.");
      }
    }
    Optional<String> obstacle = obstacle(design.spec(), plan.shrinks());
    if (obstacle.isPresent()) {
      plan.note("The fabric as a whole is NOT checked: " + obstacle.get() + ".");
      return;
    }
    if (design.spec().edge().guarded()) {
      plan.note(
          "The proof sends no packet over max_packet; only simulation checks that those are dropped.");
    }
    Proof proof = proof(design);
    plan.add(design.equals(described) ? proof : proof.on(design.top()));
  }

  private static Optional<String> obstacle(FabricSpec spec, boolean limited) {
    if (limited && Math.max(spec.inputs(), spec.outputs()) > MOST_PORTS) {
      return Optional.of(
          "its shape rules out fewer ports; describe one with " + MOST_PORTS + " or fewer");
    } else if (spec.destWidth() > MOST_DEST_BITS) {
      return Optional.of("tdest is wider than " + MOST_DEST_BITS + " bits");
    }
    EdgeSpec edge = spec.edge();
    if (spec.routesItself()) {
      return Optional.of("the proof knows no lookups or static routes");
    } else if (!spec.resizable() || spec.clocks().size() > 1) {
      return Optional.of("its ports differ in width or clock");
    } else if (spec.ports().stream()
        .map(Port::stages)
        .anyMatch(s -> s.stores() || s.timeout() > 0)) {
      return Optional.of("the proof knows no packet FIFOs or time-outs at the ports");
    } else if (edge.coreChecks() && edge.badBit() >= 0) {
      return Optional.of("the proof knows no bad packets");
    } else if (edge.registers() || spec.routes().field().isPresent() || edge.inputId()) {
      return Optional.of("the proof knows no registers, route_field or input_id");
    } else if (edge.resetLow() || edge.asyncReset() || !edge.last()) {
      return Optional.of("the proof knows only the usual reset, with tlast");
    }
    return Optional.empty();
  }

  private static Proof proof(FabricDesign design) {
    FabricSpec spec = design.spec();
    ProofPins pins = ProofPins.of(design);
    int patience =
        design.latency()
            + design.core().setup()
            + SLACK
            + (spec.edge().guarded() ? spec.maxPacket().orElse(0) : 0);
    Cell harness =
        Cell.of("sg_fabric_proof")
            .with("INPUTS", spec.inputs())
            .with("OUTPUTS", spec.outputs())
            .with("DEST_W", spec.destWidth())
            .with("PRIO_W", Bits.indexWidth(spec.priorities()))
            .with("VALUE_W", 1 + pins.sidebands().size())
            .with("PRIORITIES", spec.priorities())
            .with("PACKETS", !spec.cells())
            .with("ORDERED", spec.ordered())
            .with("LOSSLESS", !spec.drops())
            .with("MAX_PACKET", spec.maxPacket().orElse(0))
            .with("PATIENCE", patience)
            .withBits("ROUTES", (spec.inputs() << spec.destWidth()) * spec.outputs(), routes(spec))
            .using(Cell.of("sg_proof_fabric", pins));
    return Proof.of(
        "contract of the %dx%d fabric".formatted(spec.inputs(), spec.outputs()),
        harness,
        2 * patience + SPARE_CYCLES);
  }

  /** For each input and each value of {@code tdest}, a mask of the outputs that get the packet. */
  private static BigInteger routes(FabricSpec spec) {
    BigInteger table = BigInteger.ZERO;
    for (int row = 0; row < spec.inputs() << spec.destWidth(); row++) {
      int dest = row % (1 << spec.destWidth());
      for (int output = 0; output < spec.outputs(); output++) {
        boolean leads =
            spec.routes().listed()
                ? spec.routes().to(output).stream()
                    .anyMatch(r -> r.low() <= dest && dest <= r.high())
                : spec.multicast()
                    ? (dest >> (output / spec.networks()) & 1) != 0
                    : dest == output / spec.networks();
        if (leads && spec.paths().has(row >> spec.destWidth(), output)) {
          table = table.setBit(row * spec.outputs() + output);
        }
      }
    }
    return table;
  }
}
