package dev.switchgen.scheduler;

/**
 * The timing of a scheduler that counts requests and answers later. Its cell fills the slot {@code
 * sg_counting_scheduler}.
 *
 * @param latency cycles from an arrival to its match, at best
 * @param lookahead how many more matches a port may get from the cycle in which it is barred
 * @param backlog how many requests of one queue it takes never to run dry
 */
public record Counting(int latency, int lookahead, int backlog) {}
