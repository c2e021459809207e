package dev.switchgen.tool;

import java.util.List;

/** How Verilator builds and runs a bench, for switchgen and for a generated Makefile alike. */
public final class VerilatorFlags {
  /**
   * In groups that fit a line. Lint is a separate step. Small C++ functions, and wide operations
   * that stay calls, keep the compiler's time in proportion to the design.
   */
  public static final List<String> TRANSLATE =
      List.of(
          "--cc --exe --main --timing --default-language 1364-2005 --prefix Vbench",
          "-Wno-fatal -Wno-lint -Wno-style --x-assign unique --x-initial unique",
          "-fno-dfg --expand-limit 4 --output-split 200000 --output-split-cfuncs 1000");

  /** Without the gate pass, instances of a module share their code. */
  public static final List<String> SHARE_CODE = List.of("-fno-gate", "--inline-mult", "300");

  /**
   * Keeps loops as loops, which builds a 64-port crossbar six times sooner. Verilator then refuses
   * a loop of non-blocking writes to an array, so a design with one is translated again without.
   */
  public static final List<String> KEEP_LOOPS = List.of("--unroll-stmts", "1");

  /** Unrolls the short loops, which takes longer to build and runs nearly twice as fast. */
  public static final List<String> KEEP_LONG_LOOPS = List.of("--unroll-stmts", "1000");

  /** Verilator's makefile refuses a path with spaces. It never needs the path, so it gets a dot. */
  public static final List<String> MAKE = List.of("-f", "Vbench.mk", "CURDIR=.", "OPT_FAST=-O1");

  /** Gives registers random first values, so that a missing reset shows. */
  public static final List<String> RUN = List.of("+verilator+rand+reset+2", "+verilator+seed+1");

  private VerilatorFlags() {}
}
