package dev.switchgen.spec;

/** The alternative that a description picked, with the options of its block. */
public record Chosen<C extends Choice>(C choice, Settings settings) {}
