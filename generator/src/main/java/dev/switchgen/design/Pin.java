package dev.switchgen.design;

/** A pin. */
public record Pin(String name, boolean input, int width, String meaning) {}
