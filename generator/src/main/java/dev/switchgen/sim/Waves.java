package dev.switchgen.sim;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives a bench's waveform, whose unit of time means nothing, the time of a real clock. */
final class Waves {
  private static final double PICOSECONDS_PER_MICROSECOND = 1e6;
  private static final String DESIGN = "u_dut";
  private static final Pattern PORT = Pattern.compile("([sm]\\w*_axi[sl])_[a-z]+\\b.*");

  /** The pins of the design with their scope, in groups by interface. */
  private final Map<String, List<String>> groups = new LinkedHashMap<>();

  private final List<String> scope = new ArrayList<>();
  private final List<Long> rises = new ArrayList<>();
  private String clock = "";
  private long now;

  private Waves() {}

  /** Writes the VCD file, and beside it a GTKWave save file that shows the pins port by port. */
  static void save(Path raw, Path file, double mhz) throws IOException {
    Waves waves = new Waves();
    try (Stream<String> lines = Files.lines(raw)) {
      lines
          .takeWhile(line -> waves.rises.size() < 2)
          .forEachOrdered(line -> waves.read(line.strip()));
    }
    long period = waves.rises.size() < 2 ? 1 : waves.rises.get(1) - waves.rises.get(0);
    double scale = PICOSECONDS_PER_MICROSECOND / mhz / period;
    try (BufferedReader in = Files.newBufferedReader(raw);
        BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("$timescale 1ps $end\n");
      boolean begun = false;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        begun |= line.contains("$scope");
        if (begun) {
          out.write(
              line.startsWith("#")
                  ? "#" + Math.round(scale * Long.parseLong(line.substring(1)))
                  : line);
          out.write('\n');
        }
      }
    }
    String name = file.getFileName().toString();
    List<String> saved = new ArrayList<>(List.of("[dumpfile] \"" + name + "\"", "[timestart] 0"));
    waves.groups.forEach(
        (title, pins) -> {
          saved.addAll(List.of("@200", "-" + title, "@22"));
          saved.addAll(pins);
        });
    Files.write(file.resolveSibling(name.replaceFirst("\\.vcd$", "") + ".gtkw"), saved);
  }

  private void read(String line) {
    List<String> words = List.of(line.split(" +"));
    switch (words.get(0)) {
      case "$scope" -> scope.add(words.get(2));
      case "$upscope" -> scope.remove(scope.size() - 1);
      case "$var" -> declare(words.get(3), String.join("", words.subList(4, words.size() - 1)));
      default -> {
        if (line.startsWith("#")) {
          now = Long.parseLong(line.substring(1));
        } else if (line.equals("1" + clock)) {
          rises.add(now);
        }
      }
    }
  }

  private void declare(String code, String name) {
    if (clock.isEmpty() && name.equals("clk")) {
      clock = code;
    }
    if (scope.get(scope.size() - 1).equals(DESIGN) && !Character.isUpperCase(name.charAt(0))) {
      Matcher port = PORT.matcher(name);
      groups
          .computeIfAbsent(
              port.matches() ? port.group(1) : "clocks and status", title -> new ArrayList<>())
          .add(String.join(".", scope) + "." + name);
    }
  }
}
