package dev.switchgen.bench.plot;

import java.util.List;

/** One pair of axes with its lines. The vertical axis turns logarithmic if the values need it. */
public record Panel(String horizontal, String vertical, List<Series> series) {
  /** Copies the series. */
  public Panel {
    series = List.copyOf(series);
  }
}
