package dev.switchgen.arbiter;

import dev.switchgen.design.Cell;

/**
 * A policy worked out for one size.
 *
 * @param anySize whether the cell also works for other numbers of requesters
 * @param mayStarve whether a requester can wait for ever
 * @param promise its fairness, as a sentence for the datasheet
 */
public record Arbitration(Cell cell, boolean anySize, boolean mayStarve, String promise) {}
