package dev.switchgen.prove;

import dev.switchgen.design.Design;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Linker;
import dev.switchgen.render.Resources;
import dev.switchgen.render.VerilogFile;
import dev.switchgen.tool.IoErrors;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.ToolException;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A harness and its design as one and-inverter graph, made by Yosys, with an output per goal. */
final class Circuit {
  /**
   * An output that is high when an assertion is violated or a cover reached.
   *
   * @param label the statement's label, which the instances of one module share
   */
  record Goal(int output, String label, boolean cover) {}

  private static final String TOP = "_proof";
  private static final String CLEAN = "opt -keepdc -fast -nosdff -nodffe";

  /** Every X and every undriven wire becomes an input, so that the solver picks its value. */
  private static final String SCRIPT =
      """
      read_verilog -formal -defer %1$s
      hierarchy -check -top %2$s
      proc
      async2sync
      flatten
      techmap -map goals.v t:$assert t:$cover
      opt_clean
      memory -nordff -nomap
      memory_map
      %3$s
      techmap
      setundef -undriven -anyseq
      rename -enumerate -pattern undefined_%% t:$anyseq %%co
      delete t:$anyseq
      setundef -undriven -expose
      %3$s
      dffunmap
      aigmap
      opt_clean
      expose w:*.violated w:*.reached
      write_rtlil circuit.il
      write_aiger -zinit -map circuit.map circuit.aig
      """;

  private static final Pattern OUTPUT =
      Pattern.compile("(?m)^output (\\d+) 0 (?:.*\\.)?([^.\\s]+)\\.(violated|reached)$");

  private final Workspace work;
  private final List<Goal> goals;

  /** The binary AIGER file, a character for each byte. */
  private final String aiger;

  private Circuit(Workspace work) {
    this.work = work;
    goals =
        OUTPUT
            .matcher(work.read("circuit.map"))
            .results()
            .map(
                m ->
                    new Goal(
                        Integer.parseInt(m.group(1)), m.group(2), m.group(3).equals("reached")))
            .sorted(Comparator.comparing(Goal::cover).thenComparing(Goal::label))
            .toList();
    try {
      aiger = Files.readString(work.path().resolve("circuit.aig"), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new ToolException("cannot read Yosys's result: " + IoErrors.explain(e));
    }
  }

  /** Builds the circuit in an empty workspace. Modules that the folder has are taken from it. */
  static Circuit of(Plan plan, Proof proof, Workspace work) {
    Folder folder = plan.folder();
    Linker linker = new Linker(folder.name(), plan.design().siblings());
    Design design = plan.design().design();
    List<VerilogFile> modules = new ArrayList<>(linker.top(proof.standIn().orElseGet(design::top)));
    modules.addAll(linker.add(proof.harness(), folder.name() + TOP));
    List<String> paths = new ArrayList<>();
    for (VerilogFile module : modules) {
      String path = "rtl/" + module.fileName();
      boolean generated = proof.standIn().isEmpty() && folder.rtl().contains(path);
      work.write(path, generated ? folder.text(path) : module.text());
      paths.add(path);
    }
    work.write("goals.v", Resources.text("testbench/formal/goals.v"));
    work.write("circuit.ys", SCRIPT.formatted(String.join(" ", paths), folder.name() + TOP, CLEAN));
    Tool.YOSYS.with("-q", "-s", "circuit.ys").in(work.path(), "yosys.log").orFail();
    return new Circuit(work);
  }

  List<Goal> goals() {
    return goals;
  }

  Path folder() {
    return work.path();
  }

  /**
   * Writes the circuit with this goal as its only output, and gives the ABC commands that load it.
   * (ABC's own command for cutting out an output differs from version to version.)
   */
  String load(Goal goal) {
    // The header is "aig M I L O A", then "B C J F" if there are assumptions.
    // L lines of latches and O lines of outputs follow.
    String[] header = aiger.substring(0, aiger.indexOf('\n')).split(" ", -1);
    int latches = Integer.parseInt(header[3]);
    int outputs = Integer.parseInt(header[4]);
    List<String> lines = Arrays.asList(aiger.split("\n", 1 + latches + outputs + 1));
    header[4] = "1";
    List<String> kept = new ArrayList<>(List.of(String.join(" ", header)));
    kept.addAll(lines.subList(1, 1 + latches));
    kept.add(lines.get(1 + latches + goal.output()));
    kept.add(lines.get(lines.size() - 1));
    String file = "goal" + goal.output() + ".aig";
    try {
      Files.writeString(
          folder().resolve(file), String.join("\n", kept), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new ToolException("cannot write " + file + ": " + IoErrors.reason(e));
    }
    boolean assumes = header.length > 7 && !header[7].equals("0");
    return "read " + file + (assumes ? "; fold" : "");
  }

  /** Replays a trace of ABC's on the circuit, and gives the waveform as VCD text. */
  String replay(String trace) {
    // The solver has merged latches, so its trace gives only inputs and free initial values.
    work.write(
        trace + ".map",
        work.read("circuit.map")
            .lines()
            .filter(line -> line.startsWith("input ") || line.startsWith("init "))
            .collect(Collectors.joining("\n", "", "\n")));
    String script = "read_rtlil circuit.il; sim -clock clk_i -r %1$s -map %1$s.map -vcd %1$s.vcd";
    Tool.YOSYS.with("-q", "-p", script.formatted(trace)).in(folder(), trace + ".log").orFail();
    return work.read(trace + ".vcd");
  }
}
