package dev.switchgen.arbiter;

import dev.switchgen.arbiter.MaxWeight.Structure;
import dev.switchgen.arbiter.MaxWeight.Weights;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

final class MaxWeightPolicy implements ArbiterPolicy {
  private static final Slot TIES = Arbitration.SLOT.twin("sg_tie_arbiter");

  private static final Slot WEIGHTED = Arbitration.SLOT.twin("sg_weighted_arbiter");

  private static final int PORT_BITS = 4;
  private static final int GRANT_PROOF_SIZE = 16;
  private static final int WAIT_PROOF_SIZE = 8;
  private static final int AGE_PROOF_SIZE = 4;

  static final Option<Structure> STRUCTURE =
      Option.word(
          "structure", Structure.PWA, "the circuit; ties take turns in pwa, else the lowest wins");
  static final Option<Weights> WEIGHTS =
      Option.word("weights", Weights.PORT, "where weights come from; a fabric uses waiting time")
          .onlyWith("a stand-alone arbiter");
  static final Option<Integer> WEIGHT_WIDTH =
      Option.integer("weight_width", 1, 24, "bits of each weight")
          .derived(PORT_BITS + "; for waiting time, enough to count the other requesters");

  static final Option<Boolean> SERIAL =
      Option.flag("serial", false, "take a cycle for each bit of the weights, in less logic")
          .onlyWith("a stand-alone arbiter with weights = port, and structure = pwa or wa");

  @Override
  public String keyword() {
    return "max_weight";
  }

  @Override
  public String summary() {
    return "the largest weight wins; in a fabric, the longest wait";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STRUCTURE, WEIGHTS, WEIGHT_WIDTH, SERIAL);
  }

  @Override
  public Arbitration standAlone(int requesters, Settings settings) {
    if (settings.get(WEIGHTS) == Weights.WAITING_TIME) {
      return inFabric(requesters, settings);
    }
    Structure structure = settings.get(STRUCTURE);
    boolean serial = structure != Structure.COMPARATOR_TREE && settings.get(SERIAL);
    Arbitration arbiter =
        new Arbitration(
            serial ? withTies("sg_serial_weight_arbiter", structure) : cell(structure),
            requesters,
            "The largest weight wins, so it can starve lighter requests. " + ties(structure));
    return (structure == Structure.PWA ? arbiter.waitsAtMost(size -> size - 1) : arbiter)
        .readsWeights(settings.getOr(WEIGHT_WIDTH, PORT_BITS), serial)
        .provableUpTo(GRANT_PROOF_SIZE, WAIT_PROOF_SIZE);
  }

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    Structure structure = settings.get(STRUCTURE);
    int bits = settings.getOr(WEIGHT_WIDTH, Bits.indexWidth(requesters));
    int oldest = (1 << bits) - 1;
    boolean fair = structure == Structure.PWA || oldest >= requesters - 1;
    Arbitration arbiter =
        new Arbitration(
                Cell.of("sg_waiting_time_arbiter")
                    .with("AGE_W", bits)
                    .bind(WEIGHTED, cell(structure)),
                requesters,
                "The request that has lost the most grants in a row wins, counting up to %d. %s%s"
                    .formatted(
                        oldest,
                        ties(structure),
                        fair ? "" : " The count is too short to keep high numbers from starving."))
            .provableUpTo(GRANT_PROOF_SIZE, AGE_PROOF_SIZE);
    if (!fair) {
      return arbiter;
    }
    // A short count takes `oldest` grants to saturate; from then on the ties take turns.
    arbiter.waitsAtMost(size -> size - 1 + (oldest >= size - 1 ? 0 : oldest));
    return structure == Structure.PWA ? arbiter : arbiter.onlyAtThisSize();
  }

  private static Cell cell(Structure structure) {
    return structure == Structure.COMPARATOR_TREE
        ? Cell.of("sg_comparator_tree_arbiter")
        : withTies("sg_max_weight_arbiter", structure);
  }

  private static Cell withTies(String cell, Structure structure) {
    String ties = structure == Structure.PWA ? "sg_round_robin_arbiter" : "sg_fixed_arbiter";
    return Cell.of(cell).bind(TIES, Cell.of(ties));
  }

  private static String ties(Structure structure) {
    return structure == Structure.PWA ? "Equals take turns." : "Of equals, the lowest number wins.";
  }
}
