package dev.switchgen.synth;

import dev.switchgen.synth.GateModule.Driver;
import dev.switchgen.synth.GateModule.Gate;
import dev.switchgen.synth.GateModule.Inner;
import dev.switchgen.synth.GateModule.Part;
import dev.switchgen.synth.GateModule.Store;
import dev.switchgen.synth.GateModule.Stored;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the area of a design that Yosys would take hours to flatten. Yosys turns each distinct
 * module into gates, flip-flops and RAMs once. This class joins the copies and leaves out what no
 * output depends on, and ABC maps all the logic together into LUTs.
 */
final class Estimator {
  /**
   * The depth is that of a second mapping, with chains made into trees as a full run makes them.
   */
  private static final String SCRIPT =
      "read_aiger design.aig; %1$s; print_stats; read_aiger design.aig; balance; %1$s; print_stats";

  private static final Pattern FIGURES = Pattern.compile("(?s)nd *= *(\\d+).*lev *= *(\\d+)");
  private static final int UNSEEN = -2;
  private static final int OPEN = -1;

  /** The tag of the design's own inputs. */
  private static final int PIN = -1;

  /** One use of a module, with the literal of each of its nets. */
  private final class Instance {
    final Part part;
    final @Nullable Instance outer;
    final int[] literals;
    final int firstStore;
    final List<Instance> inner;

    Instance(Part part, @Nullable Instance outer) {
      this.part = part;
      this.outer = outer;
      literals = new int[part.module().drivers.size()];
      Arrays.fill(literals, UNSEEN);
      firstStore = owners.size();
      part.module().stores.forEach(store -> owners.add(this));
      inner = part.module().parts.stream().map(each -> new Instance(each, this)).toList();
    }
  }

  private record Net(Instance instance, int number) {
    int literal() {
      return instance.literals[number];
    }

    @Nullable Driver driver() {
      return instance.part.module().drivers.get(number);
    }

    List<Net> sources() {
      if (driver() instanceof Gate gate) {
        return gate.inputs().stream().map(net -> new Net(instance, net)).toList();
      } else if (driver() instanceof Inner inner) {
        return List.of(new Net(instance.inner.get(inner.part()), inner.net()));
      }
      Integer outside = instance.part.inputs().get(number);
      return (outside == null || instance.outer == null)
          ? List.of()
          : List.of(new Net(instance.outer, outside));
    }
  }

  private final Aig aig = new Aig();

  /** For each flip-flop and RAM of the whole design, the instance that holds it. */
  private final List<Instance> owners = new ArrayList<>();

  private final BitSet storesInUse = new BitSet();

  /** What the design's outputs, and the inputs of the stores in use, are. */
  private final List<Integer> ends = new ArrayList<>();

  private Estimator() {}

  /** Measures what {@link Target#unmapped} and {@code write_blif} wrote. */
  static Area measure(Stream<String> blif, String top, Target target, Workspace work)
      throws IOException {
    return new Estimator()
        .measure(Objects.requireNonNull(GateModule.read(blif).get(top)), target, work);
  }

  private Area measure(GateModule top, Target target, Workspace work) throws IOException {
    Instance root = new Instance(new Part(top, Map.of()), null);
    top.outputs.forEach(net -> ends.add(literal(new Net(root, net))));
    BitSet kept = aig.reach(List.copyOf(ends), this::inputsOfStore);
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(work.path().resolve("design.aig")))) {
      aig.write(out, kept, ends.stream().filter(aig::needsLogic).distinct().toList());
    }
    Run.Result run =
        Tool.ABC
            .with("-s", "-c", SCRIPT.formatted(target.mapping()))
            .in(work.path(), "abc.log")
            .orFail();
    Matcher figures = FIGURES.matcher(run.output());
    if (!figures.find()) {
      throw run.failure("counted no LUTs");
    }
    int logic = Integer.parseInt(figures.group(1));
    return new Area(
        target == Target.GATES ? 0 : logic,
        target == Target.GATES ? logic : 0,
        count(CellKind.CARRY),
        count(CellKind.FLIP_FLOP),
        count(CellKind.BLOCK_RAM),
        count(CellKind.ULTRA_RAM),
        count(CellKind.LUT_RAM),
        Integer.parseInt(figures.group(2)));
  }

  private int count(CellKind kind) {
    return storesInUse.stream()
        .mapToObj(this::store)
        .filter(store -> store.kind() == kind)
        .mapToInt(Store::weight)
        .sum();
  }

  private Store store(int tag) {
    Instance owner = owners.get(tag);
    return owner.part.module().stores.get(tag - owner.firstStore);
  }

  private List<Integer> inputsOfStore(int tag) {
    if (tag == PIN || storesInUse.get(tag)) {
      return List.of();
    }
    storesInUse.set(tag);
    List<Integer> inputs =
        store(tag).inputs().stream().map(net -> literal(new Net(owners.get(tag), net))).toList();
    ends.addAll(inputs);
    return inputs;
  }

  /** Depth first, with a stack of its own, since a chain of gates can be thousands long. */
  private int literal(Net start) {
    Deque<Net> stack = new ArrayDeque<>(List.of(start));
    while (!stack.isEmpty()) {
      Net net = stack.element();
      if (net.literal() == UNSEEN) {
        net.instance.literals[net.number] = OPEN;
        for (Net source : net.sources()) {
          if (source.literal() == UNSEEN) {
            stack.push(source);
          }
        }
      } else if (stack.pop().literal() == OPEN) {
        net.instance.literals[net.number] = combine(net);
      }
    }
    return start.literal();
  }

  private int combine(Net net) {
    // A source that is still open closes a loop, which a design of ours has only behind a constant.
    int[] sources =
        net.sources().stream().mapToInt(source -> Math.max(Aig.FALSE, source.literal())).toArray();
    if (net.driver() instanceof Stored stored) {
      return aig.input(net.instance.firstStore + stored.store());
    } else if (!(net.driver() instanceof Gate gate)) {
      return sources.length == 0 ? aig.input(PIN) : sources[0];
    } else {
      int any = Aig.FALSE;
      for (String row : gate.rows()) {
        int all = Aig.TRUE;
        for (int n = 0; n < sources.length; n++) {
          all =
              row.charAt(n) == '-'
                  ? all
                  : aig.and(all, sources[n] ^ (row.charAt(n) == '0' ? 1 : 0));
        }
        any = aig.or(any, all);
      }
      return any;
    }
  }
}
