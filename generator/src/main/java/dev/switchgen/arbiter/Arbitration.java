package dev.switchgen.arbiter;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Spelling;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** A policy worked out for one size. */
public final class Arbitration implements Provable {
  /** What an arbiter fills. */
  public static final Slot SLOT = Slot.declared("sg_arbiter");

  private static final int PROOF_CYCLES = 24;

  /** The requesters up to which the solver manages the proofs, unless the policy says otherwise. */
  private static final int GRANT_PROOF_SIZE = 64;

  private static final int WAIT_PROOF_SIZE = 16;

  private final Cell cell;
  private final int requesters;
  private final String promise;
  private boolean anySize = true;
  private boolean mayStarve = true;
  private int weightBits;
  private boolean serial;
  private boolean metered;
  private IntFunction<OptionalInt> waitBound = size -> OptionalInt.empty();
  private int grantProofSize = GRANT_PROOF_SIZE;
  private int waitProofSize = WAIT_PROOF_SIZE;

  /**
   * An arbiter that reads no weights and may starve. Its policy adds the rest before sharing it.
   */
  Arbitration(Cell cell, int requesters, String promise) {
    this.cell = cell;
    this.requesters = requesters;
    this.promise = promise;
  }

  /** With a bound, for any number of requesters, on the grants that pass a held request over. */
  Arbitration waitsAtMost(IntFunction<Integer> grants) {
    waitBound = size -> OptionalInt.of(grants.apply(size));
    return neverStarves();
  }

  Arbitration neverStarves() {
    mayStarve = false;
    return this;
  }

  /**
   * With weights from outside. A bound then holds only for a request that is among the heaviest.
   */
  Arbitration readsWeights(int bits, boolean oneByOne) {
    serial = oneByOne;
    weightBits = bits;
    mayStarve = true;
    return this;
  }

  /** With the cost of each grant from outside: as its weight, or in a fabric beat by beat. */
  Arbitration readsCosts(int bits) {
    weightBits = bits;
    metered = true;
    return neverStarves();
  }

  Arbitration onlyAtThisSize() {
    anySize = false;
    return this;
  }

  /** With lower limits on the requesters in the proof of the grant and in that of the wait. */
  Arbitration provableUpTo(int grant, int wait) {
    grantProofSize = grant;
    waitProofSize = wait;
    return this;
  }

  /** What fills the slot {@code sg_arbiter}. */
  public Cell cell() {
    return cell;
  }

  /** A core with this arbiter in its {@code sg_packet_arbiter}s. */
  public Cell into(Cell core) {
    return metering(core.bind(SLOT, cell), "sg_packet_arbiter");
  }

  /**
   * A core in which the cells that hold the arbiter tell it of each beat, if this arbiter counts
   * them.
   */
  public Cell metering(Cell core, String holder) {
    return metered ? core.using(Cell.of(holder).with("METERED", true)) : core;
  }

  /** Whether its weights are costs, and not ranks. */
  public boolean metered() {
    return metered;
  }

  /** Whether the largest weight wins. */
  boolean ranks() {
    return weightBits > 0 && !metered;
  }

  /** Whether the cell keeps its promise for other numbers of requesters too. */
  public boolean anySize() {
    return anySize;
  }

  /** Whether a requester can wait for ever. */
  public boolean mayStarve() {
    return mayStarve;
  }

  /** Whether requests that are all held get one grant each in every round. */
  public boolean inTurn() {
    return !mayStarve && waitBound().equals(OptionalInt.of(requesters - 1));
  }

  /** Its fairness, as a sentence for the datasheet. */
  public String promise() {
    return promise;
  }

  /** The bits of each weight that it reads; 0 if it reads none. */
  public int weightBits() {
    return weightBits;
  }

  /** Whether it takes a cycle for each bit of the weights, which only a stand-alone arbiter may. */
  boolean serial() {
    return serial;
  }

  /** The most accepted grants that go to others while a request is held, if there is a limit. */
  public OptionalInt waitBound() {
    return waitBound.apply(requesters);
  }

  @Override
  public void addProofs(Plan plan) {
    int size = plan.size("arbiter's grant", requesters, grantProofSize, "requesters");
    plan.add(
        Proof.of(
            "grant among " + Spelling.count(size, "requester"),
            harness("sg_arbiter_proof", size).with("SERIAL", serial),
            PROOF_CYCLES));
    if (requesters > 1 && !serial && waitBound().isPresent()) {
      int rivals = plan.size("arbiter's waiting bound", requesters, waitProofSize, "requesters");
      int bound = waitBound.apply(rivals).orElseThrow();
      plan.add(
          Proof.of(
              "wait of at most %s among %d requesters"
                  .formatted(Spelling.count(bound, "grant"), rivals),
              harness("sg_arbiter_wait_proof", rivals).with("BOUND", bound),
              bound + PROOF_CYCLES));
    }
  }

  private Cell harness(String name, int size) {
    return Cell.of(name)
        .with("N", size)
        .with("WEIGHT_W", Math.max(1, weightBits))
        .with("WEIGHTED", ranks())
        .bind(SLOT, cell);
  }
}
