package dev.switchgen.sim;

import dev.switchgen.sim.Simulation.Use;
import dev.switchgen.tool.Caches;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.VerilatorFlags;
import dev.switchgen.tool.Workspace;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private static final String ONE_FILE = "VM_PARALLEL_BUILDS=0";

  /** Above this much C++, one compiler would need too much memory. */
  private static final long MOST_BYTES_IN_ONE_FILE = 24 << 20;

  private static final Tool COMPILER = new Tool("g++", "g++");
  private static final Map<Path, String> VERSIONS = new ConcurrentHashMap<>();

  private VerilatorBuild() {}

  /** Builds the sources, which are in the workspace already, and returns the program. */
  static Path build(Workspace work, Map<String, String> sources, String top, Use use) {
    List<String> flags = new ArrayList<>();
    VerilatorFlags.TRANSLATE.forEach(group -> flags.addAll(List.of(group.split(" "))));
    flags.addAll(
        sources.containsKey(Units.FILE)
            ? List.of("--inline-mult", "0")
            : VerilatorFlags.SHARE_CODE);
    List<String> loops =
        use == Use.LONG_RUNS ? VerilatorFlags.KEEP_LONG_LOOPS : VerilatorFlags.KEEP_LOOPS;
    if (use == Use.WAVES) {
      flags.add("--trace");
    }
    String recipe =
        toolchain() + VerilatorFlags.TRANSLATE + (use == Use.WAVES) + VerilatorFlags.MAKE;
    List<String> inputs = new ArrayList<>(List.of(recipe + flags + loops, top, use.name()));
    sources.forEach((path, text) -> inputs.addAll(List.of(path, text)));
    String key = Caches.key(inputs);

    BuildCache cache = BuildCache.standard();
    Path program = work.path().resolve("bench");
    if (!cache.fetch(key, program)) {
      flags.addAll(List.of("--top-module", top, "--Mdir", "obj"));
      flags.addAll(List.of("-o", "../bench", "-f", Simulation.SOURCE_LIST));
      translate(work.path(), flags, loops);
      compile(work.path().resolve("obj"), cache, recipe, use);
      cache.store(key, program);
    }
    return program;
  }

  private static void translate(Path folder, List<String> flags, List<String> loops) {
    List<String> quick = Stream.concat(flags.stream(), loops.stream()).toList();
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
      arguments.add("OPT_FAST=-O0");
    }
    File[] files =
        Objects.requireNonNull(folder.toFile().listFiles((parent, name) -> name.endsWith(".cpp")));
    if (Stream.of(files).mapToLong(File::length).sum() <= MOST_BYTES_IN_ONE_FILE) {
      arguments.add(ONE_FILE);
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
