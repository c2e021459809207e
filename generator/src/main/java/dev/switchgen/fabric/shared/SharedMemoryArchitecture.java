package dev.switchgen.fabric.shared;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Value;
import java.util.List;
import java.util.Set;

/** The {@code shared_memory} architecture. */
public final class SharedMemoryArchitecture implements Architecture {
  private static final int USUAL_BYTES = 4096;
  private static final int USUAL_PACKETS = 128;
  private static final int MOST_PORTS = 32;
  private static final int MOST_CELLS = 1 << 20;

  /** The reader's loop through the links takes four cycles. */
  private static final int FEWEST_BANKS = 4;

  /** Cells that can be taken while a limit takes effect, and that the free list needs to work. */
  private static final int LATE_CELLS = 12;

  static final Option<Integer> BYTES =
      Option.depth("bytes", 1, 1 << 26, "the data that the memory holds, in whole cells")
          .derived(USUAL_BYTES + ", or what the ports and max_packet need");
  static final Option<Integer> RESERVE =
      Option.integer(
              "reserve", 1, 4096, "the cells that each queue may have, whatever the others hold")
          .orElse(2);
  static final Option<Double> ALPHA =
      Option.decimal(
              "alpha",
              0.125,
              8,
              "a queue may grow to this many times the free cells; a power of two")
          .orElse(1.0);
  static final Option<Integer> PACKETS =
      Option.depth("packets", 8, 65_536, "the most packets in one queue")
          .derived(USUAL_PACKETS + ", or as many as there are cells");

  /** The pool with few enough cells for a proof that follows each. */
  private record Pool(boolean multicast) implements Provable {
    private static final int CYCLES = 40;

    @Override
    public void addProofs(Plan plan) {
      plan.add(
          Proof.of(
              "pool of 7 cells",
              Cell.of("sg_cell_pool_proof").with("MULTICAST", multicast),
              CYCLES));
    }
  }

  @Override
  public String keyword() {
    return "shared_memory";
  }

  @Override
  public String summary() {
    return "one pool of cells for all ports, in a pipelined memory";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BYTES, RESERVE, ALPHA, PACKETS);
  }

  @Override
  public int mostPorts() {
    return MOST_PORTS;
  }

  @Override
  public boolean checksPackets() {
    return true;
  }

  @Override
  public Set<Trait> supports() {
    return Set.of(Trait.PRIORITIES, Trait.MULTICAST, Trait.DROPS);
  }

  /**
   * Two unfinished multicast packets of different classes could each hold an output of the other.
   */
  @Override
  public Set<Trait> supports(CoreRequest request, Settings settings) {
    boolean lossy = request.drops() && !request.mixed();
    return lossy
        ? Set.of(Trait.PRIORITIES, Trait.MULTICAST, Trait.DROPS, Trait.ISOLATES_FLOWS)
        : request.priorities() > 1
            ? Set.of(Trait.PRIORITIES)
            : Set.of(Trait.PRIORITIES, Trait.MULTICAST);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int banks = Math.max(FEWEST_BANKS, Math.max(request.inputs(), request.outputs()));
    int queues = request.outputs() * request.priorities();
    int reserve = settings.get(RESERVE);
    int held = 3 * request.outputs() + 2 * request.inputs() + LATE_CELLS;
    int longest = request.drops() ? request.dropping().longest() : 1;
    int cells =
        cells(
            request,
            settings,
            banks,
            request.inputs() + held + queues * reserve,
            Bits.ceilDiv(longest, banks));
    int fewest = 2 * request.inputs() + 8;
    int packets = settings.getOr(PACKETS, Math.max(fewest, Math.min(cells, USUAL_PACKETS)));
    if (packets < fewest) {
      settings.error(
          PACKETS, "a queue keeps room for two packets of each input; use at least %d", fewest);
    }
    double alpha = settings.get(ALPHA);
    if (alpha != Math.scalb(1.0, Math.getExponent(alpha))) {
      settings.error(
          ALPHA,
          "the threshold is a shift; use %s",
          new Value.Real(Math.scalb(1.0, Math.getExponent(alpha))).source());
    }
    Cell cell =
        Cell.of("sg_shared_memory")
            .with("CLASSES", request.priorities())
            .with("MULTICAST", request.multicast())
            .with("HEAD_W", request.fields().head())
            .with("BANKS", banks)
            .with("CELLS", cells)
            .with("PACKETS", packets)
            .with("HELD", held)
            .with("RESERVE", reserve)
            .with("SHIFT", Math.getExponent(alpha))
            .with("DROP", request.drops())
            .with("MAX_PACKET", longest);
    return Core.of(
            cell,
            request.drops() ? 9 : 11,
            memories(request, banks, cells, packets),
            sheet(request, banks, cells))
        .withSetup(2 * banks + request.inputs() + LATE_CELLS)
        .withGrain(banks)
        .with(Trait.PRIORITIES)
        .with(Trait.DROPS)
        .with(Trait.ISOLATES_FLOWS, request.drops())
        .with(Trait.POOLS_INPUTS)
        .with(Trait.WHOLE_PACKETS, request.drops())
        .proving(new Pool(request.multicast()));
  }

  private static int cells(
      CoreRequest request, Settings settings, int banks, int aside, int packet) {
    long cellBits = (long) banks * request.fields().data();
    long least = ((aside + 2L * packet) * cellBits + Byte.SIZE - 1) / Byte.SIZE;
    long roomy = (2L * aside + 2L * packet * request.inputs()) * cellBits / Byte.SIZE;
    int bytes =
        settings.getOr(
            BYTES, (int) Math.min(1 << 26, Math.max(USUAL_BYTES, 1L << Bits.clog2(roomy))));
    long cells = bytes * (long) Byte.SIZE / cellBits;
    if (bytes < least) {
      throw settings.stop(
          BYTES,
          "%d cells are set aside, and two packets must fit beside them; use at least %d",
          aside,
          least);
    } else if (cells > MOST_CELLS) {
      throw settings.stop(
          BYTES,
          "a pool has at most %d cells; use up to %d",
          MOST_CELLS,
          MOST_CELLS * cellBits / Byte.SIZE);
    }
    return (int) cells;
  }

  private static List<Memory> memories(CoreRequest request, int banks, int cells, int packets) {
    int address = Bits.clog2(cells);
    int copies = Bits.clog2(request.outputs() + 1L);
    int head = request.fields().head();
    int packet =
        address
            + head
            + (request.drops() ? 1 : Bits.indexWidth(request.inputs()))
            + (request.multicast() ? copies : 0);
    return List.of(
        new Memory("banks", banks, request.payloadBits() - head, cells),
        new Memory("links", 1, address + Bits.clog2(banks) + 1, cells),
        new Memory("free list", 1, address, cells),
        new Memory("counts of reads", request.multicast() ? 1 : 0, copies, cells),
        new Memory(
            "queues of packets", (long) request.outputs() * request.priorities(), packet, packets));
  }

  private static Datasheet sheet(CoreRequest request, int banks, int cells) {
    Wiring wiring =
        Stages.inputs(request.inputs())
            .each("cell", Role.MEMORY)
            .one(banks + " banks × " + cells, Role.MEMORY)
            .controlledBy("links and\nqueues")
            .each(request.outputs(), "cells", Role.MEMORY)
            .holding("gen_output[#]")
            .outputs(request.outputs());
    Datasheet sheet =
        Datasheet.of("All packets share one memory, as linked lists of cells.", wiring)
            .fact("cells", "Cells", cells)
            .fact("cell_beats", "Beats in a cell", banks)
            .promise(
                ("A port moves one cell in %1$d cycles, so a packet takes the time of a multiple of %1$d beats. A packet"
                        + " may wait up to %1$d cycles for its input's turn, and as long for its output's.")
                    .formatted(banks))
            .promise(
                "A queue grows beyond its reserve only while it is shorter than `alpha` times the free cells.");
    Datasheet whole =
        !request.drops()
            ? sheet
            : sheet.promise(
                "A packet is stored whole, and leaves with no gap. One that is too long or marked bad is dropped. `s_axis_tready`"
                    + " falls only while an input waits for its turn.");
    return request.priorities() == 1
        ? whole
        : whole.promise("Between packets the highest waiting class goes first, without limit.");
  }
}
