package dev.switchgen.bench.traffic;

/** What a traffic pattern needs to know about a fabric. */
public record Shape(int inputs, int outputs, int priorities) {}
