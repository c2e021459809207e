package dev.switchgen.arbiter;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Spelling;
import java.util.List;
import java.util.OptionalInt;

/** A stand-alone arbiter worked out in full. */
record ArbiterDesign(int requesters, ArbiterPolicy policy, Arbitration arbiter)
    implements Design, Provable {
  @Override
  public Cell top() {
    return sized("sg_arbiter_top")
        .with("MADE_FOR", arbiter.anySize() ? 0 : requesters)
        .bind(Arbitration.SLOT, arbiter.cell());
  }

  @Override
  public Cell bench() {
    return sized("sg_arbiter_tb")
        .with("WEIGHTED", arbiter.ranks())
        .with("COSTS", arbiter.metered())
        .with("SERIAL", arbiter.serial())
        .with("WAIT_BOUND", arbiter.waitBound().orElse(-1));
  }

  @Override
  public Datasheet datasheet() {
    boolean weighted = arbiter.weightBits() > 0;
    Wiring wiring =
        Stages.inputs(requesters, weighted ? "req, weight #" : "req #")
            .one(policy.keyword() + "\narbiter", Wiring.Role.CONTROL)
            .outputs(requesters, "gnt #");
    Datasheet sheet =
        Datasheet.of(
                "An arbiter for %s: %s."
                    .formatted(Spelling.count(requesters, "requester"), policy.summary()),
                wiring)
            .fact(
                "latency",
                "Cycles from request to grant",
                arbiter.serial() ? arbiter.weightBits() : 0)
            .fact("may_starve", "A requester can wait for ever", arbiter.mayStarve())
            .promise(
                arbiter.serial()
                    ? "A decision starts among the requests of one cycle, and takes a cycle for each bit of their"
                        + " weights, which must stay as they are meanwhile. Then `gnt` names one of the heaviest that still asks,"
                        + " until `accept`. Later requests take part from the next decision."
                    : "`gnt` follows `req` in the same cycle. It has at most one bit set, only for a"
                        + " requester, and is never zero while there is a request.")
            .promise(
                "Priority moves only in a cycle with `accept` and a request. Tie `accept` high if"
                    + " every grant is used.")
            .promise(arbiter.promise())
            .promises(weighted ? List.of() : List.of("`weight` is not read; tie it to 0."));
    OptionalInt bound = arbiter.waitBound();
    String whose = weighted ? "one of the heaviest requests" : "a request";
    return bound.isEmpty()
        ? sheet
        : sheet.fact(
            "wait_bound", "Most grants to others while " + whose + " waits", bound.getAsInt());
  }

  @Override
  public void addProofs(Plan plan) {
    arbiter.addProofs(plan);
  }

  private Cell sized(String cell) {
    return Cell.of(cell)
        .with("REQUESTERS", requesters)
        .with("WEIGHT_WIDTH", Math.max(1, arbiter.weightBits()));
  }
}
