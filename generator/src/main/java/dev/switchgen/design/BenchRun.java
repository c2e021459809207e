package dev.switchgen.design;

import java.util.List;

/** One of the runs that {@code make sim} makes in a generated folder. */
public record BenchRun(String title, List<String> plusargs) {}
