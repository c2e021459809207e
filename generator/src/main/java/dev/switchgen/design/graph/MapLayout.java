package dev.switchgen.design.graph;

import dev.switchgen.design.graph.Diagram.Box;
import dev.switchgen.design.graph.Diagram.Curve;
import dev.switchgen.design.graph.Wiring.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Lays equal nodes out on a grid. A link is straight, unless it would pass behind other nodes of
 * its row or column.
 */
final class MapLayout {
  private static final int MOST = 32;
  private static final int MARGIN = 40;
  private static final int HEIGHT = 36;
  private static final int GAP = 36;

  /** Above this many links from one node, the columns stand further apart. */
  private static final int FEW_LINKS = 4;

  private MapLayout() {}

  static Diagram of(String title, Wiring wiring) {
    List<List<Node>> columns =
        List.copyOf(
            wiring.graph().vertexSet().stream()
                .collect(Collectors.groupingBy(Node::column, TreeMap::new, Collectors.toList()))
                .values());
    int rows = Math.min(MOST, columns.stream().mapToInt(List::size).max().orElse(1));
    int width = wiring.graph().vertexSet().stream().mapToInt(Diagram::textWidth).max().orElse(0);
    boolean dense =
        wiring.graph().vertexSet().stream()
            .anyMatch(node -> wiring.graph().degreeOf(node) > FEW_LINKS);
    int across = width + (dense ? 3 : 1) * GAP;
    int down = HEIGHT + GAP;
    Map<Node, Box> boxes = new LinkedHashMap<>();
    for (int column = 0; column < Math.min(MOST, columns.size()); column++) {
      int count = Math.min(MOST, columns.get(column).size());
      for (int row = 0; row < count; row++) {
        int y = (2 * row + 1) * rows * down / (2 * count) - down / 2;
        boxes.put(
            columns.get(column).get(row),
            new Box(
                MARGIN + column * across, MARGIN + y, width, HEIGHT, columns.get(column).get(row)));
      }
    }
    List<Curve> curves = new ArrayList<>();
    for (Wiring.Link link : wiring.graph().edgeSet()) {
      Box from = boxes.get(link.from());
      Box to = boxes.get(link.to());
      if (from != null && to != null) {
        curves.add(new Curve(path(from, to, across, down), link));
      }
    }
    int whole = 2 * MARGIN + (Math.min(MOST, columns.size()) - 1) * across + width;
    int height = 2 * MARGIN + rows * down - GAP;
    int hidden = wiring.graph().vertexSet().size() - boxes.size();
    List<Diagram.Note> notes =
        hidden == 0
            ? List.of()
            : List.of(new Diagram.Note(whole / 2, height - MARGIN / 3, "+ " + hidden + " more"));
    return new Diagram(title, whole, height, List.copyOf(boxes.values()), curves, notes, Map.of());
  }

  private static String path(Box from, Box to, int across, int down) {
    int columns = Math.abs(from.x() - to.x()) / across;
    int rows = Math.abs(from.y() - to.y()) / down;
    if (columns == 0 && rows > 1) {
      int x = from.x() + from.width();
      int bulge = x + Math.min(MARGIN, 10 * rows);
      return "M%s %sC%s %2$s %3$s %s %1$s %4$s"
          .formatted(x, from.y() + HEIGHT / 2, bulge, to.y() + HEIGHT / 2);
    } else if (columns > 1 && from.y() == to.y()) {
      int bulge = from.y() - Math.min(MARGIN, 10 * columns);
      return "M%s %sC%1$s %s %s %3$s %4$s %2$s"
          .formatted(from.x() + from.width() / 2, from.y(), bulge, to.x() + to.width() / 2);
    }
    int side = Integer.signum(to.x() - from.x()) * from.width() / 2;
    int end = columns == 0 ? Integer.signum(to.y() - from.y()) * HEIGHT / 2 : 0;
    return "M%s %sL%s %s"
        .formatted(
            from.x() + from.width() / 2 + side,
            from.y() + HEIGHT / 2 + end,
            to.x() + to.width() / 2 - side,
            to.y() + HEIGHT / 2 - end);
  }
}
