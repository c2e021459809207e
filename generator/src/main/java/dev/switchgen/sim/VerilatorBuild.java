package dev.switchgen.sim;

import dev.switchgen.sim.Simulation.Use;
import dev.switchgen.tool.Caches;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.VerilatorFlags;
import dev.switchgen.tool.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Builds a bench with Verilator. Both the finished program and Verilator's run-time library, which
 * takes longer to compile than a small design, come from the cache when they can.
 */
final class VerilatorBuild {
  private static final List<String> LIBRARY =
      List.of("verilated.o", "verilated_timing.o", "verilated_threads.o", "verilated_vcd_c.o");

  /** In one file, Verilator's headers are read once; they take longer than most of its files. */
  private static final List<String> UNOPTIMIZED = List.of("OPT_FAST=-O0", "VM_PARALLEL_BUILDS=0");

  private static final Tool COMPILER = new Tool("g++", "g++");
  private static final Map<Path, String> VERSIONS = new ConcurrentHashMap<>();

  private VerilatorBuild() {}

  /** Builds the sources, which are in the workspace already, and returns the program. */
  static Path build(Workspace work, Map<String, String> sources, String top, Use use) {
    List<String> flags = new ArrayList<>();
    VerilatorFlags.TRANSLATE.forEach(group -> flags.addAll(List.of(group.split(" "))));
    if (use == Use.WAVES) {
      flags.add("--trace");
    }
    String recipe = toolchain() + flags + VerilatorFlags.MAKE;
    List<String> inputs =
        new ArrayList<>(List.of(recipe + VerilatorFlags.KEEP_LOOPS, top, use.name()));
    sources.forEach((path, text) -> inputs.addAll(List.of(path, text)));
    String key = Caches.key(inputs);

    BuildCache cache = BuildCache.standard();
    Path program = work.path().resolve("bench");
    if (!cache.fetch(key, program)) {
      flags.addAll(List.of("--top-module", top, "--Mdir", "obj"));
      flags.addAll(List.of("-o", "../bench", "-f", Simulation.SOURCE_LIST));
      translate(work.path(), flags);
      compile(work.path().resolve("obj"), cache, recipe, use);
      cache.store(key, program);
    }
    return program;
  }

  private static void translate(Path folder, List<String> flags) {
    List<String> quick = Stream.concat(flags.stream(), VerilatorFlags.KEEP_LOOPS.stream()).toList();
    var result = Tool.VERILATOR.with(quick).in(folder, "verilator.log");
    if (!result.ok() && !result.timedOut()) {
      result = Tool.VERILATOR.with(flags).in(folder, "verilator.log");
    }
    result.orFail();
  }

  private static void compile(Path folder, BuildCache cache, String recipe, Use use) {
    List<String> uncached =
        LIBRARY.stream()
            .filter(file -> !cache.fetch(Caches.key(List.of(recipe, file)), folder.resolve(file)))
            .toList();
    List<String> arguments = new ArrayList<>(VerilatorFlags.MAKE);
    if (use == Use.SHORT_RUNS) {
      arguments.addAll(UNOPTIMIZED);
    }
    arguments.add("-j" + Runtime.getRuntime().availableProcessors());
    var result = Tool.MAKE.with(arguments).in(folder, "compile.log");
    if (!result.ok()) {
      COMPILER.require();
    }
    result.orFail();
    for (String file : uncached) {
      if (Files.exists(folder.resolve(file))) {
        cache.store(Caches.key(List.of(recipe, file)), folder.resolve(file));
      }
    }
  }

  /** Names everything outside the sources that decides what is built. */
  private static String toolchain() {
    return VERSIONS.computeIfAbsent(
        Tool.VERILATOR.require(),
        path ->
            Stream.of("VERILATOR_ROOT", "CXX", "CXXFLAGS", "CPPFLAGS", "LDFLAGS")
                    .map(name -> name + "=" + System.getenv(name))
                    .toList()
                + System.getProperty("os.arch")
                + path
                + Tool.VERILATOR.version("--version")
                + COMPILER.find().map(found -> COMPILER.version("--version")).orElse(""));
  }
}
