package dev.switchgen.cli;

import dev.switchgen.assembly.FabricDesign;
import dev.switchgen.design.Elaborated;
import dev.switchgen.fabric.clos.Route;
import dev.switchgen.fabric.clos.RoutingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code switchgen route}. */
@Command(name = "route", description = "Print the switch settings that carry a permutation.")
final class RouteCommand extends DesignCommand {
  @Option(
      names = "--permutation",
      required = true,
      paramLabel = "OUTPUT,OUTPUT,...",
      description = "Each input's output; x for an idle input.")
  private String permutation = "";

  @Option(
      names = "--failed",
      split = ",",
      paramLabel = "SWITCH",
      description = "Switches to avoid, such as middle1; needs spare_switches.")
  private List<String> failed = new ArrayList<>();

  private record Routed(String name, List<Route.Setting> switches, List<String> words) {}

  @Override
  public Integer call() {
    List<Integer> wanted =
        Arrays.stream(permutation.strip().split("\\s*,\\s*|\\s+", -1)).map(this::output).toList();
    List<Routed> routed = new ArrayList<>();
    for (Elaborated design : designs()) {
      Optional<Route> route =
          design.design() instanceof FabricDesign fabric
              ? Route.of(fabric.core())
              : Optional.empty();
      try {
        route.ifPresent(
            r ->
                routed.add(
                    new Routed(
                        design.name(), r.settings(wanted, failed), r.words(wanted, failed))));
      } catch (RoutingException e) {
        throw badArgument(design.name() + ": " + e.getMessage());
      }
    }
    if (routed.isEmpty()) {
      throw badArgument("route needs a fabric whose architecture is clos or benes");
    }
    routed.forEach(this::print);
    return finish(true, Map.of("designs", routed));
  }

  private int output(String word) {
    if (word.equalsIgnoreCase("x")) {
      return Route.IDLE;
    } else if (!word.matches("\\d{1,9}")) {
      throw badArgument("--permutation takes outputs' numbers, or x, not `" + word + "`");
    }
    return Integer.parseInt(word);
  }

  private void print(Routed design) {
    out().println(design.name() + ": the input that each output of a switch takes (x: none)");
    int width = design.switches().stream().mapToInt(s -> s.name().length()).max().orElse(1);
    for (Route.Setting setting : design.switches()) {
      String inputs =
          setting.inputs().stream()
              .map(input -> input == Route.IDLE ? "x" : input.toString())
              .collect(Collectors.joining(" "));
      out()
          .println(
              "  " + setting.name() + " ".repeat(width + 2 - setting.name().length()) + inputs);
    }
    if (!design.words().isEmpty()) {
      out().println("  words for load_data: " + String.join(" ", design.words()));
    }
  }
}
