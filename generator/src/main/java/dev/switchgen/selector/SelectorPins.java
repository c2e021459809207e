package dev.switchgen.selector;

/**
 * What the selector's templates are given.
 *
 * @param keepsPointer whether {@code pointer} is an output, with a clock and {@code accept}
 */
public record SelectorPins(boolean keepsPointer) {}
