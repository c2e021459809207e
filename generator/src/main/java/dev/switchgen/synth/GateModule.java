package dev.switchgen.synth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One module of a BLIF file: gates, flip-flops and RAMs, and uses of other modules. */
final class GateModule {
  private static final Pattern SPACE = Pattern.compile(" +");
  private static final Pattern STORED_PIN =
      Pattern.compile("Q|O|SO|CO|SPO|DPO|(RDATA|DO|B1DATA|P\\[).*");

  /** What gives a net its value. An input of the module has nothing. */
  sealed interface Driver {}

  /** True where any of the rows is, each of which has a 0, 1 or - for each input. */
  record Gate(List<Integer> inputs, List<String> rows) implements Driver {}

  /** A net of the module that is this one's part number {@code part}. */
  record Inner(int part, int net) implements Driver {}

  /** An output of this module's store number {@code store}. */
  record Stored(int store) implements Driver {}

  /** A use of a module; {@code inputs} gives the outer net for each inner one. */
  record Part(GateModule module, Map<Integer, Integer> inputs) {}

  /** A flip-flop or a RAM. */
  record Store(CellKind kind, int weight, List<Integer> inputs) {}

  private record Cell(String type, Map<String, Integer> pins) {}

  private final Map<String, Integer> nets = new HashMap<>();
  private final List<Cell> cells = new ArrayList<>();
  private List<String> rows = new ArrayList<>();

  /** By net. */
  final List<@Nullable Driver> drivers = new ArrayList<>();

  final Set<Integer> outputs = new LinkedHashSet<>();
  final List<Part> parts = new ArrayList<>();
  final List<Store> stores = new ArrayList<>();

  /** The modules of a file, by name. */
  static Map<String, GateModule> read(Stream<String> blif) {
    Map<String, GateModule> modules = new HashMap<>();
    GateModule current = new GateModule();
    for (String line : (Iterable<String>) blif::iterator) {
      List<String> words = List.of(SPACE.split(line));
      if (words.get(0).equals(".model")) {
        current = modules.computeIfAbsent(words.get(1), name -> new GateModule());
      } else {
        current.add(words.get(0), words.subList(1, words.size()));
      }
    }
    modules.values().forEach(module -> module.link(modules));
    return modules;
  }

  private void add(String first, List<String> rest) {
    switch (first) {
      case ".outputs" -> rest.forEach(name -> outputs.add(net(name)));
      case ".names" -> {
        rows = new ArrayList<>(1);
        List<Integer> pins = rest.stream().map(this::net).toList();
        drivers.set(pins.get(pins.size() - 1), new Gate(pins.subList(0, pins.size() - 1), rows));
      }
      case ".latch" ->
          cells.add(
              new Cell(
                  "$_DFF_", new TreeMap<>(Map.of("D", net(rest.get(0)), "Q", net(rest.get(1))))));
      case ".subckt" -> {
        Map<String, Integer> pins = new LinkedHashMap<>();
        for (String connection : rest.subList(1, rest.size())) {
          int equals = connection.indexOf('=');
          pins.put(connection.substring(0, equals), net(connection.substring(equals + 1)));
        }
        cells.add(new Cell(rest.get(0), pins));
      }
      default -> {
        if (!first.isEmpty() && "01-".indexOf(first.charAt(0)) >= 0) {
          rows.add(first.intern());
        }
      }
    }
  }

  private int net(String name) {
    return nets.computeIfAbsent(
        name,
        unused -> {
          drivers.add(null);
          return drivers.size() - 1;
        });
  }

  private void link(Map<String, GateModule> modules) {
    for (Cell cell : cells) {
      GateModule inner = modules.get(cell.type);
      Map<Integer, Integer> inputs = new LinkedHashMap<>();
      cell.pins.forEach(
          (pin, net) -> {
            if (inner == null
                ? STORED_PIN.matcher(pin).matches()
                : inner.outputs.contains(inner.net(pin))) {
              drivers.set(
                  net,
                  inner == null
                      ? new Stored(stores.size())
                      : new Inner(parts.size(), inner.net(pin)));
            } else {
              inputs.put(inner == null ? inputs.size() : inner.net(pin), net);
            }
          });
      if (inner == null) {
        stores.add(
            new Store(
                CellKind.of(cell.type), CellKind.weight(cell.type), List.copyOf(inputs.values())));
      } else {
        parts.add(new Part(inner, inputs));
      }
    }
    cells.clear();
  }
}
