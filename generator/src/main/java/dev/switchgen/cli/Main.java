package dev.switchgen.cli;

import dev.switchgen.output.OutputException;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.ToolException;
import dev.switchgen.tool.Version;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code switchgen} command. */
@Command(
    name = "switchgen",
    description = "Generates switch hardware in Verilog from a short description.",
    version = "switchgen " + Version.NUMBER,
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpAutoWidth = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Fine.",
      "1:The design failed a check, a simulation or a proof.",
      "2:Bad command line or description, or the output cannot be written.",
      "3:An outside tool is missing or broke."
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    System.exit(run(List.of(args), out, err));
  }

  /** Runs one command line, and returns its exit code. */
  public static int run(List<String> args, PrintWriter out, PrintWriter err) {
    List<Path> plugins = Plugins.named(args);
    if (plugins.isEmpty()) {
      return runHere(args, out, err);
    }
    try {
      return Plugins.run(plugins, args, out, err);
    } catch (DescriptionException e) {
      report(commandLine().setOut(out).setErr(err), args.contains("--json"), e.diagnostics());
      out.flush();
      return Subcommand.BAD_INPUT;
    }
  }

  /** The same, once any plugins are on the class path. */
  public static int runHere(List<String> args, PrintWriter out, PrintWriter err) {
    boolean json = args.contains("--json");
    CommandLine line = commandLine().setOut(out).setErr(err);
    line.setParameterExceptionHandler((e, given) -> usageError(e, json));
    line.setExecutionExceptionHandler((e, command, parsed) -> failure(e, command, json));
    int status = Subcommand.BAD_INPUT;
    if (args.isEmpty()) {
      line.usage(err);
    } else {
      try {
        status = line.execute(args.toArray(String[]::new));
      } catch (OutOfMemoryError e) {
        String way = "Java ran out of memory; give it more, as with JAVA_TOOL_OPTIONS=-Xmx4g";
        report(line, json, List.of(new Diagnostic(true, "", null, way)));
      }
    }
    out.flush();
    err.flush();
    return status;
  }

  static CommandLine commandLine() {
    CommandLine line = new CommandLine(new Main());
    List.of(
            new GenerateCommand(),
            new CheckCommand(),
            new ListCommand(),
            new SimCommand(),
            new SynthCommand(),
            new ProveCommand(),
            new ExploreCommand(),
            new RouteCommand(),
            new CompatCommand(),
            new CompletionCommand())
        .forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static int usageError(ParameterException e, boolean json) {
    CommandLine command = e.getCommandLine();
    report(command, json, List.of(plain(e)));
    UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    return Subcommand.BAD_INPUT;
  }

  private static int failure(Exception e, CommandLine command, boolean json) {
    report(
        command, json, e instanceof DescriptionException d ? d.diagnostics() : List.of(plain(e)));
    if (e instanceof DescriptionException || e instanceof OutputException) {
      return Subcommand.BAD_INPUT;
    } else if (e instanceof ToolException) {
      return Subcommand.BAD_TOOL;
    }
    boolean plugged =
        command.getParseResult() != null && command.getParseResult().hasMatchedOption(Plugins.FLAG);
    command
        .getErr()
        .println(
            "This is a fault in switchgen"
                + (plugged ? " or in a plugin" : "")
                + ". Please report it, with what follows.");
    e.printStackTrace(command.getErr());
    return Subcommand.OUR_FAULT;
  }

  private static Diagnostic plain(Exception e) {
    return new Diagnostic(true, "", null, String.valueOf(e.getMessage()));
  }

  private static void report(CommandLine command, boolean json, List<Diagnostic> diagnostics) {
    diagnostics.forEach(command.getErr()::println);
    if (json) {
      Map<String, Object> document = new LinkedHashMap<>();
      document.put("ok", false);
      document.put("diagnostics", diagnostics.stream().map(Diagnostic::plain).toList());
      command.getOut().print(Json.write(document));
    }
  }
}
