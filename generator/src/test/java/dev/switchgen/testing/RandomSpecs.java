package dev.switchgen.testing;

import dev.switchgen.design.DesignKind;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.OptionType;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Types;
import dev.switchgen.spec.Value;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws accepted descriptions from the option tables, so a new option is tried without being named
 * here. A draw starts from the defaults at an awkward size and changes one option at a time,
 * keeping each change that the checks accept.
 */
public final class RandomSpecs {
  private static final List<Integer> SIZES = List.of(1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 5, 5, 7);
  private static final List<Integer> LARGE_SIZES = List.of(12, 17);
  private static final List<Integer> AMOUNTS = List.of(1, 2, 3, 4, 5, 7, 8, 12, 13, 16, 17);
  private static final List<Integer> COUNTS = List.of(1, 2, 2, 2, 3, 3, 4, 5);
  private static final List<Integer> WIDTHS = List.of(1, 13, 13, 8, 16, 16, 24);
  private static final List<String> NAMES = List.of("rx", "tx", "dma", "p0");

  /** No option may add routers past this; a few ports could otherwise get hundreds. */
  private static final int MOST_ROUTERS = 6;

  /** One draw in this many is a network of one of {@link #NETWORK_SIZES}. */
  private static final int NETWORK_EVERY = 20;

  private static final List<Integer> NETWORK_SIZES = List.of(9, 10, 12, 16, 18, 20, 25);
  private static final List<String> NETWORKS =
      List.of("mesh", "folded_clos", "flattened_butterfly", "dragonfly", "butterfly", "network");

  private final SplittableRandom random;
  private final boolean extreme;

  private RandomSpecs(long seed, boolean extreme) {
    random = new SplittableRandom(seed);
    this.extreme = extreme;
  }

  /** The description that belongs to a seed. Nine in ten are fabrics. */
  public static Spec draw(int seed) {
    return new RandomSpecs(seed, false).design(seed);
  }

  /** The same with half of all numbers at their upper limit: to generate, but not to simulate. */
  public static Spec drawExtreme(int seed) {
    return new RandomSpecs(seed, true).design(seed);
  }

  private Spec design(int seed) {
    if (seed % 10 == 9) {
      return block();
    }
    return seed % NETWORK_EVERY == NETWORK_EVERY - 2 ? network() : fabric();
  }

  private Spec fabric() {
    // The crossbar carries most of the schedulers and queues, so it is drawn more often.
    String architecture = random.nextInt(5) == 0 ? "crossbar" : pick(Designs.keywords());
    Value.Block base =
        Value.Block.of("")
            .with("data_width", new Value.Int(pick(WIDTHS)))
            .with("architecture", Value.Block.of(architecture));
    Spec square = new Spec("fabric", "f", base.with("ports", size()));
    Spec oblong = new Spec("fabric", "f", base.with("inputs", size()).with("outputs", size()));
    Spec spec = random.nextInt(3) == 0 && accepted(oblong) ? oblong : square;

    if (random.nextInt(16) == 0) {
      spec =
          new Spec(
              "fabric",
              "f",
              spec.body().without("architecture").with("static_routes", new Value.Bool(true)));
    }
    return changed(spec, pick(List.of(1, 4, 7)));
  }

  /**
   * @param edgeShare how many in ten of the changes are outside the architecture
   */
  private Spec changed(Spec start, int edgeShare) {
    Spec spec = start;
    List<Option<?>> options = DesignKind.CATALOG.find("fabric").orElseThrow().options();
    List<Option<?>> edge =
        options.stream()
            .filter(o -> !Set.of("data_width", "architecture").contains(o.name()) && !isSize(o))
            .toList();
    List<Option<?>> core = options.stream().filter(o -> o.name().equals("architecture")).toList();
    for (int changes = random.nextInt(4, 32); changes > 0; changes--) {
      spec = attempt(spec, random.nextInt(10) < edgeShare ? edge : core);
    }
    return spec;
  }

  /**
   * It keeps the default router and a bare edge, since others take Icarus minutes at these sizes.
   */
  private Spec network() {
    Value.Block base =
        Value.Block.of("")
            .with("data_width", new Value.Int(16))
            .with("architecture", Value.Block.of(pick(NETWORKS)))
            .with("ports", new Value.Int(pick(NETWORK_SIZES)))
            .with("ordered", new Value.Bool(random.nextBoolean()));
    Spec spec =
        changed(
            new Spec("fabric", "f", base.with("priorities", new Value.Int(random.nextInt(1, 3)))),
            0);
    return ((Value.Block) spec.body().entries().get("architecture")).entries().containsKey("router")
        ? network()
        : spec;
  }

  private Spec block() {
    DesignKind kind =
        pick(DesignKind.CATALOG.all().stream().filter(k -> !k.keyword().equals("fabric")).toList());
    // A block's first option is its size.
    Value.Block base = Value.Block.of("").with(kind.options().get(0).name(), size());
    Spec spec = new Spec(kind.keyword(), "b", base);
    for (int changes = 0; changes < 12; changes++) {
      spec = attempt(spec, kind.options().subList(1, kind.options().size()));
    }
    return spec;
  }

  private Spec attempt(Spec spec, List<Option<?>> options) {
    Spec changed = new Spec(spec.kind(), spec.name(), change(spec.body(), options, true));
    return accepted(changed)
            && (extreme || routers(changed) <= Math.max(MOST_ROUTERS, routers(spec)))
        ? changed
        : spec;
  }

  private static int routers(Spec spec) {
    return Designs.elaborate(spec.toString()).design().datasheet().facts().stream()
        .filter(fact -> fact.key().equals("routers"))
        .mapToInt(fact -> ((Number) fact.value()).intValue())
        .sum();
  }

  /** The block with one option changed, in itself or in a block inside it. */
  private Value.Block change(Value.Block block, List<Option<?>> options, boolean outermost) {
    if (options.isEmpty()) {
      return block;
    }
    Option<?> option = pick(options);
    Value old = block.entries().get(option.name());
    if (option.type() instanceof Blocks.OneOf<?> oneOf
        && old instanceof Value.Block inner
        && ((outermost && option.name().equals("architecture")) || random.nextInt(4) > 0)) {
      Choice choice = oneOf.catalog().find(inner.word()).orElseThrow();
      return block.with(option.name(), change(inner, choice.options(), false));
    }
    if (option.type() instanceof Blocks.Numbered numbered) {
      Value.Block groups = old == null ? Value.Block.of("") : (Value.Block) old;
      String number = Integer.toString(random.nextInt(3));
      Value.Block group = (Value.Block) groups.entries().getOrDefault(number, Value.Block.of(""));
      return block.with(
          option.name(), groups.with(number, change(group, numbered.group().options(), false)));
    }
    if (option.type() instanceof Blocks.Named) {
      Value.Block clocks = old == null ? Value.Block.of("") : (Value.Block) old;
      Value.Block mhz = Value.Block.of("").with("mhz", new Value.Int(random.nextInt(100, 200)));
      return block.with(
          option.name(), clocks.with(random.nextBoolean() ? "clk" : pick(NAMES), mhz));
    }
    if (option.name().equals("data_width")) {
      return block.with(option.name(), new Value.Int(pick(WIDTHS) << random.nextInt(2)));
    }
    Value drawn =
        Stream.generate(() -> value(option.type()))
            .filter(value -> !value.equals(option.fallback()))
            .findFirst()
            .orElseThrow();
    return block.with(option.name(), drawn);
  }

  private Value value(OptionType<?> type) {
    if (type instanceof Types.Whole whole) {
      if (extreme && random.nextBoolean()) {
        return new Value.Int(whole.max());
      }
      // Options with low limits count copies of hardware, and multiply the time to simulate it.
      List<Integer> numbers = whole.max() > 256 ? AMOUNTS : COUNTS;
      int drawn = random.nextInt(4) == 0 ? whole.min() : pick(numbers);
      if (whole.max() > 1 << 24) {
        drawn *= 16; // or no time-out would be long enough
      }
      return new Value.Int(Math.max(whole.min(), Math.min(whole.max(), drawn)));
    }
    if (type instanceof Types.Decimal decimal) {
      return new Value.Real(decimal.min() + pick(List.of(0.0, 0.25, 0.45, 1.0, 2.0)));
    }
    if (type instanceof Types.Flag) {
      return new Value.Bool(random.nextBoolean());
    }
    if (type instanceof Types.Words<?> words) {
      return new Value.Word(pick(words.words()));
    }
    if (type instanceof Types.Name) {
      return new Value.Word(pick(NAMES));
    }
    if (type instanceof Types.File) {
      return new Value.Text("examples/custom_scheduler.v");
    }
    if (type instanceof Types.ListOf<?> list) {
      return new Value.Items(
          IntStream.range(0, random.nextInt(1, 4)).mapToObj(i -> value(list.item())).toList());
    }
    if (type instanceof Blocks.OneOf<?> oneOf) {
      Choice choice = pick(oneOf.catalog().all());
      Value.Block bare = Value.Block.of(choice.keyword());
      return random.nextBoolean() ? bare : change(bare, choice.options(), false);
    }
    if (type instanceof Blocks.Group group) {
      return change(Value.Block.of(""), group.options(), false);
    }
    // What is left takes ranges, and a list of routes takes a word too.
    int low = random.nextInt(6);
    return random.nextInt(6) == 0
        ? new Value.Word("default")
        : new Value.Range(low, low + random.nextInt(3));
  }

  private Value size() {
    if (extreme && random.nextBoolean()) {
      return new Value.Int(64);
    }
    return new Value.Int(pick(random.nextInt(25) == 0 ? LARGE_SIZES : SIZES));
  }

  private static boolean isSize(Option<?> option) {
    return List.of("ports", "inputs", "outputs").contains(option.name());
  }

  private static boolean accepted(Spec spec) {
    try {
      return Designs.errors(spec.toString()).isEmpty();
    } catch (RuntimeException e) {
      throw new AssertionError("the checks crashed on\n" + spec, e);
    }
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
