package dev.switchgen.synth;

/**
 * The size of a design alone, after Yosys.
 *
 * @param gates generic gates; 0 on an FPGA, as {@code luts} is on {@link Target#GATES}
 * @param ffs flip-flops
 * @param brams block RAMs, in the unit of {@link Target#blockRam}
 * @param urams UltraRAMs
 * @param lutrams memories and shift registers made of LUTs
 * @param logicDepth the most LUTs or gates on one path between registers, memories and ports
 */
public record Area(
    int luts, int gates, int carries, int ffs, int brams, int urams, int lutrams, int logicDepth) {}
