package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;

import dev.switchgen.design.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The named traffic patterns. With N outputs, input i follows the rule for i mod N.
 *
 * <p>The bit permutations are those of Dally and Towles, Principles and Practices of
 * Interconnection Networks, 2004. Where N is not a power of two they are applied again until the
 * result is an output, which keeps them permutations.
 */
enum StandardPattern {
  UNIFORM("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return (i, o) -> 1;
    }
  },
  /** The bench narrows the choice as it runs. */
  CONFLICT_FREE("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return UNIFORM.weights(shape, args, seed);
    }
  },
  PERMUTATION(":OUTPUT,OUTPUT,...", Integer.MAX_VALUE) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      if (args.length > 0) {
        require(
            args.length == shape.inputs(),
            "permutation lists " + args.length + " outputs for " + shape.inputs() + " inputs");
        int[] to = Arrays.stream(args).mapToInt(arg -> output(shape, arg)).toArray();
        return (i, o) -> o == to[i] ? 1 : 0;
      }
      List<Integer> to = new ArrayList<>(IntStream.range(0, shape.outputs()).boxed().toList());
      // The first draws of java.util.Random are alike for neighbouring seeds, unless spread out.
      Collections.shuffle(to, new Random((seed * 0x9e3779b97f4a7c15L) >>> 16));
      return mapping(shape, to::get);
    }
  },
  BIT_REVERSE("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return onBits(shape, (i, bits) -> Integer.reverse(i) >>> (32 - bits));
    }
  },
  BIT_COMPLEMENT("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return mapping(shape, i -> shape.outputs() - 1 - i);
    }
  },
  TRANSPOSE("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return onBits(shape, (i, bits) -> rotateLeft(i, bits, bits / 2));
    }
  },
  SHUFFLE("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return onBits(shape, (i, bits) -> rotateLeft(i, bits, 1));
    }
  },
  TORNADO("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return mapping(shape, i -> (i + (shape.outputs() + 1) / 2 - 1) % shape.outputs());
    }
  },
  NEIGHBOUR(":DISTANCE", 1) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      double distance = argument(args, 0, 1);
      require(distance == Math.rint(distance), "neighbour takes a whole distance");
      return mapping(shape, i -> Math.floorMod(i + (long) distance, shape.outputs()));
    }
  },
  GRID_TORNADO("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return alongDimensions(shape, size -> (size + 1) / 2 - 1);
    }
  },
  GRID_NEIGHBOUR("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return alongDimensions(shape, size -> 1);
    }
  },
  DIAGONAL("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return (i, o) -> Math.max(0, 2 - Math.floorMod(o - i, shape.outputs()));
    }
  },
  LOG_DIAGONAL("", 0) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      return (i, o) -> Math.pow(0.5, Math.floorMod(o - i, shape.outputs()));
    }
  },
  UNBALANCED(":SHARE", 1) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      double share = share(argument(args, 0, 0.5));
      return (i, o) -> (1 - share) / shape.outputs() + (o == i % shape.outputs() ? share : 0);
    }
  },
  POLARIZED(":FACTOR", 1) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      double factor = argument(args, 0, 1.5);
      require(factor >= 1, "polarized takes a factor of 1 or more");
      int n = shape.outputs();
      return (i, o) -> Math.pow(factor, (i + o) % n - (n - 1));
    }
  },
  HOTSPOT(":SHARE,OUTPUT", 2) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      double share = share(argument(args, 0, 0.2));
      int hot = output(shape, argument(args, 1, 0));
      return (i, o) -> (1 - share) / shape.outputs() + (o == hot ? share : 0);
    }
  },
  INCAST(":SENDERS,OUTPUT", 2) {
    @Override
    Weights weights(Shape shape, double[] args, long seed) {
      double senders = argument(args, 0, shape.inputs());
      require(
          senders == Math.rint(senders) && senders >= 1 && senders <= shape.inputs(),
          "incast takes 1 to " + shape.inputs() + " senders");
      int target = output(shape, argument(args, 1, 0));
      return (i, o) -> i < senders && o == target ? 1 : 0;
    }
  };

  /** Rates up to a factor per input. */
  @FunctionalInterface
  interface Weights {
    double of(int input, int output);
  }

  /** A pattern with its values. Every virtual network gets the same. */
  static final class Standard implements Pattern {
    private final StandardPattern pattern;
    private final double[] args;

    private Standard(StandardPattern pattern, double[] args) {
      this.pattern = pattern;
      this.args = args;
    }

    @Override
    public List<Flow> flows(Shape shape, long seed) {
      Weights weights = pattern.weights(shape.oneNetwork(), args, seed);
      int n = shape.networks();
      return normalize(shape, (i, o) -> i % n == o % n ? weights.of(i / n, o / n) : 0);
    }

    @Override
    public Optional<String> doubt(Shape shape) {
      return Optional.of(
              "%1$s takes the ports as one ring; the literature's pattern for a grid is grid-%1$s"
                  .formatted(pattern.keyword()))
          .filter(text -> shape.grid().size() > 2 && (pattern == TORNADO || pattern == NEIGHBOUR));
    }
  }

  private final String usage;
  private final int maxArguments;

  StandardPattern(String usage, int maxArguments) {
    this.usage = usage;
    this.maxArguments = maxArguments;
  }

  abstract Weights weights(Shape shape, double[] args, long seed);

  static Pattern parse(String text) {
    String[] parts = text.split(":", 2);
    StandardPattern pattern = find(parts[0]);
    double[] args = parts.length == 1 ? new double[0] : Numbers.list(parts[1], "pattern " + text);
    require(
        args.length <= pattern.maxArguments,
        "pattern " + text + " has too many values; write " + pattern.keyword() + pattern.usage);
    Pattern rates = new Standard(pattern, args);
    return pattern == CONFLICT_FREE ? new ConflictFree(rates) : rates;
  }

  private String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static StandardPattern find(String word) {
    String wanted =
        word.toLowerCase(Locale.ROOT).replace('_', '-').replace("neighbor", "neighbour");
    for (StandardPattern pattern : values()) {
      if (pattern.keyword().equals(wanted)) {
        return pattern;
      }
    }
    throw new TrafficException(
        "there is no pattern `"
            + word
            + "`; choose from "
            + Arrays.stream(values())
                .map(StandardPattern::keyword)
                .collect(Collectors.joining(", ")));
  }

  private static List<Flow> normalize(Shape shape, Weights weights) {
    List<Flow> flows = new ArrayList<>();
    for (int i = 0; i < shape.inputs(); i++) {
      int input = i;
      double[] row =
          IntStream.range(0, shape.outputs()).mapToDouble(o -> weights.of(input, o)).toArray();
      double total = Arrays.stream(row).sum();
      for (int o = 0; o < row.length; o++) {
        if (row[o] > 0) {
          flows.add(new Flow(i, o, row[o] / total));
        }
      }
    }
    return flows;
  }

  private static Weights mapping(Shape shape, IntUnaryOperator target) {
    return (i, o) -> o == target.applyAsInt(i % shape.outputs()) ? 1 : 0;
  }

  /** Moves round every dimension of the grid by a step that follows from its size. */
  private static Weights alongDimensions(Shape shape, IntUnaryOperator step) {
    List<Integer> grid = shape.grid();
    require(
        !grid.isEmpty() && grid.stream().reduce(1, (a, b) -> a * b) == shape.outputs(),
        "this pattern needs a mesh or a flattened butterfly with an output in every place");
    return mapping(
        shape,
        i -> {
          int stride = grid.get(grid.size() - 1);
          int target = i % stride;
          for (int d = grid.size() - 2; d >= 0; stride *= grid.get(d--)) {
            target += (i / stride + step.applyAsInt(grid.get(d))) % grid.get(d) * stride;
          }
          return target;
        });
  }

  private static Weights onBits(Shape shape, IntBinaryOperator permute) {
    int bits = Bits.indexWidth(shape.outputs());
    return mapping(
        shape,
        i -> {
          int target = permute.applyAsInt(i, bits);
          while (target >= shape.outputs()) {
            target = permute.applyAsInt(target, bits);
          }
          return target;
        });
  }

  private static int rotateLeft(int value, int bits, int by) {
    return ((value << by) | (value >> (bits - by))) & ((1 << bits) - 1);
  }

  private static double argument(double[] args, int index, double otherwise) {
    return index < args.length ? args[index] : otherwise;
  }

  private static double share(double value) {
    require(value >= 0 && value <= 1, "a pattern's share must be from 0 to 1, not " + value);
    return value;
  }

  private static int output(Shape shape, double value) {
    require(
        value == Math.rint(value) && value >= 0 && value < shape.outputs(),
        "the pattern names output "
            + Numbers.text(value)
            + ", but the outputs are 0 to "
            + (shape.outputs() - 1));
    return (int) value;
  }
}
