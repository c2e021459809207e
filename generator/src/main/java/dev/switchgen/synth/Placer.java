package dev.switchgen.synth;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.render.Resources;
import dev.switchgen.render.Templates;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Parallel;
import dev.switchgen.tool.Progress;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Places and routes a synthesized design on an iCE40, inside the registered harness. */
final class Placer {
  static final String PART = "iCE40 HX8K";

  /** The Yosys commands that leave behind what {@link #place} needs. */
  static final String EXPORT =
      """
      rename -top harness_design
      select harness_design
      write_rtlil -selected design.il
      dump -o ports.il x:*
      """;

  private static final int LOGIC_CELLS = 7680;
  private static final int BLOCK_RAMS = 32;

  /** Above any rate that a design reaches, so that the placer never stops trying. */
  private static final String GOAL_MHZ = "200";

  private static final Pattern CELLS_USED = Pattern.compile("ICESTORM_LC: *(\\d+)/");
  private static final Pattern NO_PLACE =
      Pattern.compile(
          "(?i)ERROR: *(unable to (place|find (a )?(legal )?placement)|failed to (place|expand|route))");

  /** The design is too large for the part. The message says by what. */
  static final class DoesNotFit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DoesNotFit(String reason) {
      super(reason);
    }
  }

  private Placer() {}

  /**
   * Places the netlist that {@link #EXPORT} left in the workspace, once per seed.
   *
   * @throws DoesNotFit if the part cannot hold it
   */
  static Timing place(
      Workspace work, List<String> clocks, Area area, int seeds, Progress progress) {
    requireRoom(area);
    wrap(work, clocks);
    return Timing.median(
        Parallel.map(
            IntStream.rangeClosed(1, seeds).boxed().toList(),
            seed -> {
              Timing timing = placeOnce(work, seed);
              progress.step();
              return timing;
            }));
  }

  static Optional<String> tooLarge(Area area) {
    try {
      requireRoom(area);
      return Optional.empty();
    } catch (DoesNotFit e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  private static void requireRoom(Area area) {
    require(area.luts(), LOGIC_CELLS, "LUTs");
    require(area.ffs(), LOGIC_CELLS, "flip-flops");
    require(area.brams(), BLOCK_RAMS, "block RAMs");
  }

  private static void require(int needed, int available, String what) {
    if (needed > available) {
      throw new DoesNotFit(
          "it needs " + needed + " " + what + ", and the " + PART + " has " + available);
    }
  }

  /** The harness is synthesized apart, so that no logic moves between it and the design. */
  private static void wrap(Workspace work, List<String> clocks) {
    Harness harness = Harness.of(work.read("ports.il"), clocks);
    require(harness.inputBits() + harness.outputBits(), LOGIC_CELLS, "flip-flops for its pins");
    work.write("pins.v", Resources.text("fpga/synth/pins.v"));
    work.write("harness.v", Templates.render("fpga/synth/harness.v.ftl", harness));
    Synthesis.yosys(
        work,
        "harness",
        String.join(
            "\n",
            "read_verilog -defer pins.v",
            "chparam -set INPUTS "
                + harness.inputBits()
                + " -set OUTPUTS "
                + harness.outputBits()
                + " harness_pins",
            "synth_ice40 -top harness_pins",
            "rename -top harness_pins",
            "read_rtlil design.il",
            "read_verilog harness.v",
            "hierarchy -top harness",
            "flatten",
            // Newer versions of Yosys leave these markers, which older ones of nextpnr try to
            // place.
            "delete t:$scopeinfo",
            "write_json harness.json"));
  }

  private static Timing placeOnce(Workspace work, int seed) {
    String report = "seed" + seed + ".json";
    Run.Result run =
        Tool.NEXTPNR_ICE40
            .with(
                "--hx8k",
                "--package=ct256",
                "--json=harness.json",
                "--freq=" + GOAL_MHZ,
                "--timing-allow-fail",
                "--seed=" + seed,
                "--report=" + report)
            .in(work.path(), "seed" + seed + ".log");
    Matcher used = CELLS_USED.matcher(run.output());
    if (!run.ok() && used.find()) {
      int cells = Integer.parseInt(used.group(1));
      require(cells, LOGIC_CELLS, "logic cells with its harness");
      // On a part that is mostly empty, the same complaint means that the tool broke.
      if (cells > LOGIC_CELLS / 2 && NO_PLACE.matcher(run.output()).find()) {
        throw new DoesNotFit(
            "nextpnr finds no layout for " + cells + " logic cells on the " + PART);
      }
    }
    run.orFail();
    JsonNode result =
        Json.parse(work.read(report))
            .filter(json -> !json.path("fmax").isEmpty())
            .orElseThrow(() -> run.failure("reported no clock rate"));
    double mhz =
        Math.round(result.path("fmax").elements().next().path("achieved").asDouble() * 10) / 10.0;
    return new Timing(mhz, List.of(mhz), criticalPath(result));
  }

  private static List<Timing.Step> criticalPath(JsonNode report) {
    List<Timing.Step> steps = new ArrayList<>();
    for (JsonNode path : report.path("critical_paths")) {
      // The others lead from and to the harness's two pins.
      if (path.path("from").asText().contains("edge")
          && path.path("to").asText().contains("edge")) {
        double ns = 0;
        for (JsonNode hop : path.path("path")) {
          ns += hop.path("delay").asDouble();
          if (hop.has("net")) {
            steps.add(step(ns, signal(hop.path("net").asText())));
          }
        }
        steps.add(step(ns, "(setup of the last register)"));
      }
    }
    return steps;
  }

  private static Timing.Step step(double ns, String net) {
    return new Timing.Step(Math.round(ns * 100) / 100.0, net);
  }

  /** A net's name without what the harness and Yosys added to it. */
  private static String signal(String net) {
    return net.replaceFirst("^u_design\\.", "").replaceFirst("_SB_.*", " (logic near it)");
  }
}
