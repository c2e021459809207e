package dev.switchgen.sim;

import dev.switchgen.render.Folder;
import dev.switchgen.tool.IoErrors;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.ToolException;
import dev.switchgen.tool.VerilatorFlags;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A design and its bench, compiled once. It may be run many times, from several threads. */
public final class Simulation implements AutoCloseable {
  static final String SOURCE_LIST = "sources.f";
  private static final String WAVES = "waves.vcd";

  /** Below this many cycles of all ports, optimizing a simulator takes longer than it saves. */
  private static final long FEW_CYCLES = 200_000;

  /** What one run printed, and its verdict. */
  public record Transcript(Verdict verdict, List<String> lines) {}

  /** What a build is for. */
  public enum Use {
    LONG_RUNS,
    /** It is compiled without optimization. */
    SHORT_RUNS,
    /** Each run records a waveform for {@link #saveWaves}. */
    WAVES;

    /** The one that gets so many cycles, summed over the ports, done soonest. */
    public static Use of(double cycles) {
      return cycles < FEW_CYCLES ? SHORT_RUNS : LONG_RUNS;
    }
  }

  private final Workspace work;
  private final Simulator simulator;
  private final Path program;

  private Simulation(Workspace work, Simulator simulator, Path program) {
    this.work = work;
    this.simulator = simulator;
    this.program = program;
  }

  /** Compiles a design's folder. */
  public static Simulation build(Folder folder, Simulator simulator) {
    return build(folder, simulator, Use.LONG_RUNS, "");
  }

  /**
   * Compiles it for one use.
   *
   * @param watcher Verilog for a module in which the bench is {@code tb}; or empty
   */
  public static Simulation build(Folder folder, Simulator simulator, Use use, String watcher) {
    Map<String, String> sources = sources(folder, simulator);
    String body =
        watcher
            + (use == Use.WAVES
                ? "  initial begin $dumpfile(\"%s\"); $dumpvars(0, %s); end\n"
                    .formatted(WAVES, waveScope(folder))
                : "");
    String top = body.isEmpty() ? folder.name() + "_tb" : watcherOf(folder);
    if (!body.isEmpty()) {
      sources.put(
          top + ".v",
          "module %s;\n  %s_tb tb ();\n%sendmodule\n".formatted(top, folder.name(), body));
    }
    return compile(sources, top, simulator, use);
  }

  /** The name of the module around the bench, where a build has one. */
  public static String watcherOf(Folder folder) {
    return folder.name() + "_tb_waves";
  }

  /** Runs the bench. A simulator that crashes, or gives no verdict, is a {@link ToolException}. */
  public Transcript run(List<String> plusargs) {
    return run(plusargs, Map.of());
  }

  /** Runs the bench in a folder that holds the given files, by name. */
  public Transcript run(List<String> plusargs, Map<String, String> files) {
    try (Workspace here = Workspace.create().write(files)) {
      Run.Result result = command(plusargs).in(here.path(), "sim.log");
      List<String> lines = result.output().lines().toList();
      Verdict verdict =
          Verdict.read(lines)
              .filter(said -> result.ok() || !said.passed())
              .orElseThrow(() -> result.orFail().failure("ended without PASS or FAIL"));
      if (Files.exists(here.path().resolve(WAVES))) {
        Files.move(
            here.path().resolve(WAVES),
            work.path().resolve(WAVES),
            StandardCopyOption.REPLACE_EXISTING);
      }
      return new Transcript(verdict, lines);
    } catch (IOException e) {
      throw new ToolException("cannot keep the waveform: " + IoErrors.explain(e));
    }
  }

  /** Writes the waveform of the latest run to a VCD file, with clk at this frequency. */
  public void saveWaves(Path file, double mhz) throws IOException {
    Waves.save(work.path().resolve(WAVES), file, mhz);
  }

  @Override
  public void close() {
    work.close();
  }

  private Run command(List<String> plusargs) {
    if (simulator == Simulator.VERILATOR) {
      return Run.of(
          program, Stream.concat(VerilatorFlags.RUN.stream(), plusargs.stream()).toList());
    }
    List<String> arguments = new ArrayList<>(List.of("-n", program.toString()));
    arguments.addAll(plusargs);
    return Tool.VVP.with(arguments);
  }

  /** The design alone where the bench calls it u_dut; a bench's own variables can be huge. */
  private static String waveScope(Folder folder) {
    return folder.text("tb/" + folder.name() + "_tb.v").contains(" u_dut ") ? "tb.u_dut" : "tb";
  }

  private static Map<String, String> sources(Folder folder, Simulator simulator) {
    Map<String, String> sources = new LinkedHashMap<>();
    Units.configuration(folder)
        .filter(text -> simulator == Simulator.VERILATOR)
        .ifPresent(text -> sources.put(Units.FILE, text));
    Stream.concat(folder.rtl().stream(), folder.bench().stream())
        .forEach(path -> sources.put(path, folder.text(path)));
    return sources;
  }

  private static Simulation compile(
      Map<String, String> sources, String top, Simulator simulator, Use use) {
    Workspace work = Workspace.create();
    try {
      work.write(sources).write(SOURCE_LIST, String.join("\n", sources.keySet()) + "\n");
      if (simulator == Simulator.VERILATOR) {
        return new Simulation(work, simulator, VerilatorBuild.build(work, sources, top, use));
      }
      Tool.IVERILOG
          .with("-g2005", "-s", top, "-o", "bench.vvp", "-f", SOURCE_LIST)
          .in(work.path(), "iverilog.log")
          .orFail();
      return new Simulation(work, simulator, work.path().resolve("bench.vvp"));
    } catch (RuntimeException e) {
      work.close();
      throw e;
    }
  }
}
