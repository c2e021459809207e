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
import java.util.stream.Stream;

/**
 * A wiring laid out in columns, for the SVG template. A long column shows its first blocks and says
 * how many it leaves out.
 */
public record Diagram(
    String title,
    int width,
    int height,
    List<Box> boxes,
    List<Curve> curves,
    List<Note> notes,
    Map<Record, Heat> heats) {
  private static final int MOST_ROWS = 16;
  private static final int MARGIN = 16;
  private static final int GAP = 8;
  private static final int COLUMN_GAP = 56;
  private static final int LINE = 14;
  private static final int LETTER = 7;
  private static final int PORT_PITCH = 6;

  /** A node's rectangle. */
  public record Box(int x, int y, int width, int height, Node node) {
    public List<String> lines() {
      return Diagram.lines(node);
    }
  }

  /** A link, as the data of an SVG path. */
  public record Curve(String path, Link link) {
    public boolean control() {
      return isControl(link);
    }
  }

  /** How much of its capacity a node or a link uses, from 0 to 1, and the same in words. */
  public record Heat(double share, String text) {
    /** From pale yellow to dark red. */
    public String colour() {
      double t = Math.max(0, Math.min(1, share));
      return "#%02x%02x%02x"
          .formatted(
              (int) (255 - 75 * t * t),
              (int) (240 - 225 * t),
              (int) (190 * (1 - t) * (1 - t) + 25));
    }
  }

  /** Free text, centred on a point. */
  public record Note(int x, int y, String text) {}

  /** The same with some nodes and links coloured. */
  public Diagram heated(Map<Record, Heat> byNodeOrLink) {
    return new Diagram(title, width, height, boxes, curves, notes, byNodeOrLink);
  }

  /** That of a node or a link, as a list of at most one. */
  public List<Heat> heatOf(Record part) {
    return Stream.ofNullable(heats.get(part)).toList();
  }

  public static Diagram of(String title, Wiring wiring) {
    if (wiring.isMap()) {
      return MapLayout.of(title, wiring);
    }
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
        boxes.put(node, new Box(x, y, width, height, node));
      }
      int y = MARGIN + body + LINE;
      for (Node node : shown(column, true)) {
        int height = lines(node).size() * LINE + GAP;
        boxes.put(node, new Box(x, y, width, height, node));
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
        notes,
        Map.of());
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
            curves.add(
                new Curve(path(from, y1, to, ends.getOrDefault(link, y1), isControl(link)), link));
          }
        });
    return curves;
  }

  private static String path(Box from, int y1, Box to, int y2, boolean control) {
    if (from.x() == to.x() && control) {
      int x = from.x() + from.width() / 2;
      Box lower = from.y() > to.y() ? from : to;
      Box upper = from.y() > to.y() ? to : from;
      return curve(x, lower.y(), x, upper.y() + upper.height(), 0, 0);
    }
    if (from.x() == to.x()) {
      int x = from.x() + from.width();
      return curve(x, y1, x, y2, 0, COLUMN_GAP / 2);
    }
    return from.x() < to.x()
        ? curve(from.x() + from.width(), y1, to.x(), y2, COLUMN_GAP / 2, 0)
        : curve(from.x(), y1, to.x() + to.width(), y2, -COLUMN_GAP / 2, 0);
  }

  /** One whose ends are drawn out by {@code pull}, and its middle by {@code bulge}. */
  private static String curve(int x1, int y1, int x2, int y2, int pull, int bulge) {
    return "M"
        + x1
        + " "
        + y1
        + "C"
        + (x1 + pull + bulge)
        + " "
        + y1
        + " "
        + (x2 - pull + bulge)
        + " "
        + y2
        + " "
        + x2
        + " "
        + y2;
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

  static int textWidth(Node node) {
    return lines(node).stream().mapToInt(String::length).max().orElse(0) * LETTER + 2 * GAP;
  }

  private static List<String> lines(Node node) {
    return node.label().lines().toList();
  }
}
