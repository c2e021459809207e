package dev.switchgen.prove;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Elaborated;
import dev.switchgen.render.Folder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is to be proved of one design, and what the user must know about its limits. */
public final class Plan {
  /** The FIFO is built from registers up to 4 beats and from a memory above. */
  private static final int REGISTER_FIFO_DEPTH = 2;

  private static final int MEMORY_FIFO_DEPTH = 5;

  private static final int QUEUE_CYCLES = 24;

  private final Elaborated design;
  private final Folder folder;
  private final boolean shrinks;
  private final Map<String, Proof> proofs = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  private Plan(Elaborated design, Folder folder, boolean shrinks) {
    this.design = design;
    this.folder = folder;
    this.shrinks = shrinks;
  }

  /**
   * The design's own proofs, and those of the common cells that it uses.
   *
   * @param shrinks whether a smaller copy stands in for what is too large to prove
   */
  public static Plan of(Elaborated design, Folder folder, boolean shrinks) {
    Plan plan = new Plan(design, folder, shrinks);
    if (design.design() instanceof Provable provable) {
      provable.addProofs(plan);
    }
    if (plan.uses("sg_register_fifo")) {
      plan.add(fifo(REGISTER_FIFO_DEPTH));
    }
    if (plan.uses("sg_fifo")) {
      plan.add(fifo(MEMORY_FIFO_DEPTH));
    }
    if (plan.uses("sg_register_slice")) {
      plan.add(Proof.of("register slice", Cell.of("sg_register_slice_proof"), QUEUE_CYCLES));
    }
    return plan;
  }

  /** Adds a proof, unless one with the same subject is there. */
  public void add(Proof proof) {
    proofs.putIfAbsent(proof.subject(), proof);
  }

  /** Tells the user, in a sentence, of something that is left out or proved at another size. */
  public void note(String text) {
    if (!notes.contains(text)) {
      notes.add(text);
    }
  }

  /**
   * The size at which to prove something: as described, or else the largest that the solver
   * manages, with a note that says so.
   */
  public int size(String what, int described, int manageable, String noun) {
    if (!shrinks || described <= manageable) {
      return described;
    }
    note("The %s is checked with %d of its %d %s.".formatted(what, manageable, described, noun));
    return manageable;
  }

  /** Whether a smaller copy may stand in for what is too large to prove. */
  public boolean shrinks() {
    return shrinks;
  }

  public Elaborated design() {
    return design;
  }

  public List<Proof> proofs() {
    return List.copyOf(proofs.values());
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  Folder folder() {
    return folder;
  }

  private static Proof fifo(int depth) {
    Cell harness = Cell.of("sg_fifo_proof").with("DEPTH", depth);
    return Proof.of("FIFO of " + depth + " beats", harness, QUEUE_CYCLES);
  }

  private boolean uses(String cell) {
    return !folder.madeFrom(cell).isEmpty();
  }
}
