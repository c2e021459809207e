package dev.switchgen.fabric;

/**
 * One input or one output of a fabric, as the outside sees it.
 *
 * @param clock the prefix of its clock and reset pins; empty for the fabric's own
 */
public record Port(int number, int dataWidth, String clock) {}
