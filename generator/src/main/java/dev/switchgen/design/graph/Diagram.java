package dev.switchgen.design.graph;

import dev.switchgen.design.graph.Wiring.Link;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A wiring laid out in columns, for the SVG template. A long column shows its first blocks and says
 * how many it leaves out.
 */
public record Diagram(
    String title, int width, int height, List<Box> boxes, List<Curve> curves, List<Note> notes) {
  private static final int MOST_ROWS = 16;
  private static final int MARGIN = 16;
  private static final int GAP = 8;
  private static final int COLUMN_GAP = 56;
  private static final int LINE = 14;
  private static final int LETTER = 7;
  private static final int PORT_PITCH = 6;

  /** A node's rectangle. */
  public record Box(int x, int y, int width, int height, Role role, List<String> lines) {}

  /** A link: a curve whose ends are drawn out by {@code pullX}, and its middle by {@code bulge}. */
  public record Curve(int x1, int y1, int x2, int y2, int pullX, int bulge, boolean control) {}

  /** Free text, centred on a point. */
  public record Note(int x, int y, String text) {}

  public static Diagram of(String title, Wiring wiring) {
    Map<Integer, List<Node>> columns = new TreeMap<>();
    wiring
        .graph()
        .vertexSet()
        .forEach(node -> columns.computeIfAbsent(node.column(), c -> new ArrayList<>()).add(node));
    int body = 0;
    for (List<Node> column : columns.values()) {
      List<Node> shown = shown(column, false);
      int tallest = shown.stream().mapToInt(node -> leastHeight(wiring, node)).max().orElse(0);
      body = Math.max(body, shown.size() * (tallest + GAP));
    }
    Map<Node, Box> boxes = new LinkedHashMap<>();
    List<Note> notes = new ArrayList<>();
    int x = MARGIN;
    int bottom = MARGIN + body;
    for (List<Node> column : columns.values()) {
      int width = column.stream().mapToInt(Diagram::textWidth).max().orElse(0);
      List<Node> shown = shown(column, false);
      for (int row = 0; row < shown.size(); row++) {
        Node node = shown.get(row);
        int slot = body / shown.size();
        int height = ports(wiring, node) > 1 ? slot - GAP : leastHeight(wiring, node);
        int y = MARGIN + row * slot + (slot - height) / 2;
        boxes.put(node, new Box(x, y, width, height, node.role(), lines(node)));
      }
      int y = MARGIN + body + LINE;
      for (Node node : shown(column, true)) {
        int height = lines(node).size() * LINE + GAP;
        boxes.put(node, new Box(x, y, width, height, node.role(), lines(node)));
        y += height + GAP;
        bottom = Math.max(bottom, y);
      }
      int hidden = column.size() - shown.size() - shown(column, true).size();
      if (hidden > 0) {
        notes.add(new Note(x + width / 2, y, "+ " + hidden + " more"));
        bottom = Math.max(bottom, y);
      }
      x += width + COLUMN_GAP;
    }
    return new Diagram(
        title,
        x - COLUMN_GAP + MARGIN,
        bottom + MARGIN,
        List.copyOf(boxes.values()),
        curves(wiring, boxes),
        notes);
  }

  private static List<Curve> curves(Wiring wiring, Map<Node, Box> boxes) {
    Map<Link, Integer> starts = new LinkedHashMap<>();
    Map<Link, Integer> ends = new HashMap<>();
    boxes.forEach(
        (node, box) -> {
          spread(wiring.linksOutOf(node), box, boxes, starts);
          spread(wiring.linksInto(node), box, boxes, ends);
        });
    List<Curve> curves = new ArrayList<>();
    starts.forEach(
        (link, y1) -> {
          Box from = boxes.get(link.from());
          Box to = boxes.get(link.to());
          if (from != null && to != null) {
            curves.add(curve(from, y1, to, ends.getOrDefault(link, y1), isControl(link)));
          }
        });
    return curves;
  }

  private static Curve curve(Box from, int y1, Box to, int y2, boolean control) {
    if (from.x() == to.x() && control) {
      int x = from.x() + from.width() / 2;
      Box lower = from.y() > to.y() ? from : to;
      Box upper = from.y() > to.y() ? to : from;
      return new Curve(x, lower.y(), x, upper.y() + upper.height(), 0, 0, true);
    }
    if (from.x() == to.x()) {
      int x = from.x() + from.width();
      return new Curve(x, y1, x, y2, 0, COLUMN_GAP / 2, control);
    }
    return from.x() < to.x()
        ? new Curve(from.x() + from.width(), y1, to.x(), y2, COLUMN_GAP / 2, 0, control)
        : new Curve(from.x(), y1, to.x() + to.width(), y2, -COLUMN_GAP / 2, 0, control);
  }

  /** Gives each link that is drawn its height on one side of a box. */
  private static void spread(
      List<Link> links, Box box, Map<Node, Box> boxes, Map<Link, Integer> heights) {
    List<Link> drawn =
        links.stream()
            .filter(l -> boxes.containsKey(l.from()) && boxes.containsKey(l.to()))
            .toList();
    long count = drawn.stream().filter(link -> !isControl(link)).count();
    int index = 0;
    for (Link link : drawn) {
      double share = isControl(link) ? 0.5 : (index++ + 0.5) / (double) count;
      heights.put(link, box.y() + (int) (share * box.height()));
    }
  }

  private static boolean isControl(Link link) {
    return link.from().role() == Role.CONTROL || link.to().role() == Role.CONTROL;
  }

  private static List<Node> shown(List<Node> column, boolean control) {
    return column.stream()
        .filter(node -> (node.role() == Role.CONTROL) == control)
        .limit(MOST_ROWS)
        .toList();
  }

  private static int ports(Wiring wiring, Node node) {
    return Math.max(wiring.graph().inDegreeOf(node), wiring.graph().outDegreeOf(node));
  }

  private static int leastHeight(Wiring wiring, Node node) {
    int forPorts = Math.min(ports(wiring, node), MOST_ROWS) * PORT_PITCH;
    return Math.max(forPorts, lines(node).size() * LINE + GAP);
  }

  private static int textWidth(Node node) {
    return lines(node).stream().mapToInt(String::length).max().orElse(0) * LETTER + 2 * GAP;
  }

  private static List<String> lines(Node node) {
    return node.label().lines().toList();
  }
}
