package dev.switchgen.bench;

import dev.switchgen.bench.Measurement.QueueFill;
import dev.switchgen.design.graph.Diagram.Heat;
import dev.switchgen.design.graph.Wiring;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Colours a design's diagram with what one load measured. */
final class HeatMap {
  private HeatMap() {}

  /** Links and ports have the colour of their use, and blocks that of their queues. */
  static Map<Record, Heat> of(Wiring wiring, LoadPoint point) {
    Map<Record, Heat> heats =
        point.links().isEmpty() ? ofPorts(wiring, point) : ofLinks(wiring, point);
    heats.putAll(ofQueues(wiring, point));
    return heats;
  }

  /** A queue's mean fill against the fullest of all, or against one entry if that is more. */
  static Heat of(QueueFill queue, double fullest) {
    return new Heat(
        queue.fill() / Math.max(1, fullest),
        "holds " + text(queue.fill()) + ", and " + queue.most() + " at most");
  }

  static double fullest(LoadPoint point) {
    return point.queues().stream().mapToDouble(QueueFill::fill).max().orElse(0);
  }

  static String text(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private static Map<Record, Heat> ofQueues(Wiring wiring, LoadPoint point) {
    Map<String, QueueFill> worst = new HashMap<>();
    for (QueueFill queue : point.queues()) {
      wiring
          .holderOf(queue.path())
          .ifPresent(node -> worst.merge(node, queue, (a, b) -> a.fill() >= b.fill() ? a : b));
    }
    double fullest = fullest(point);
    Map<Record, Heat> heats = new HashMap<>();
    for (Wiring.Node node : wiring.graph().vertexSet()) {
      QueueFill queue = worst.get(node.name());
      if (queue != null) {
        Heat heat = of(queue, fullest);
        heats.put(node, new Heat(heat.share(), "its fullest queue " + heat.text()));
      }
    }
    return heats;
  }

  /** A link has the colour of its busier direction. */
  private static Map<Record, Heat> ofLinks(Wiring wiring, LoadPoint point) {
    Map<Record, Heat> heats = new HashMap<>();
    Map<String, List<Measurement.LinkUse>> into =
        point.links().stream().collect(Collectors.groupingBy(link -> "r" + link.to()));
    for (Wiring.Link link : wiring.graph().edgeSet()) {
      List<Measurement.LinkUse> both =
          Stream.of(link.to(), link.from())
              .flatMap(end -> into.getOrDefault(end.name(), List.of()).stream())
              .filter(
                  use ->
                      Stream.of(link.from(), link.to())
                          .anyMatch(end -> end.name().equals("r" + use.from())))
              .toList();
      heats.put(
          link,
          new Heat(
              both.stream().mapToDouble(Measurement.LinkUse::use).max().orElse(0),
              both.stream()
                  .map(
                      use ->
                          "%d to %d: use %s, fill %s"
                              .formatted(use.from(), use.to(), text(use.use()), text(use.fill())))
                  .collect(Collectors.joining("; "))));
    }
    return heats;
  }

  private static Map<Record, Heat> ofPorts(Wiring wiring, LoadPoint point) {
    Map<Record, Heat> heats = new HashMap<>();
    for (Wiring.Role role : List.of(Wiring.Role.INPUT, Wiring.Role.OUTPUT)) {
      Map<Integer, List<LoadPoint.FlowShare>> byPort =
          point.flows().stream()
              .collect(
                  Collectors.groupingBy(
                      role == Wiring.Role.INPUT
                          ? LoadPoint.FlowShare::input
                          : LoadPoint.FlowShare::output));
      List<Wiring.Node> nodes = wiring.nodes(role);
      for (int port = 0; port < nodes.size(); port++) {
        List<LoadPoint.FlowShare> flows = byPort.getOrDefault(port, List.of());
        double rate = flows.stream().mapToDouble(LoadPoint.FlowShare::rate).sum();
        Heat heat =
            new Heat(
                rate,
                "use "
                    + text(rate)
                    + ", with "
                    + text(flows.stream().mapToDouble(LoadPoint.FlowShare::fill).sum())
                    + " beats inside the fabric");
        heats.put(nodes.get(port), heat);
        wiring.graph().edgesOf(nodes.get(port)).forEach(link -> heats.put(link, heat));
      }
    }
    return heats;
  }
}
