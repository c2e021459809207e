package dev.switchgen.cli;

import dev.switchgen.tool.Json;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share. */
abstract class Subcommand implements Callable<Integer> {
  /** All is well. */
  static final int OK = 0;

  /** The design failed a check, a simulation or a proof. */
  static final int FAILED = 1;

  /** The command line or the description is wrong, or the output cannot be written. */
  static final int BAD_INPUT = 2;

  /** An outside tool is missing or broke. */
  static final int BAD_TOOL = 3;

  /** A fault in switchgen itself; the value is that of sysexits.h. */
  static final int OUR_FAULT = 70;

  @Spec private CommandSpec command;

  @Option(
      names = "--json",
      description = "Print one JSON document on stdout, and everything else on stderr.")
  private boolean json;

  /** {@link Main} has loaded these before the command runs. */
  @SuppressWarnings("unused")
  @Option(
      names = Plugins.FLAG,
      paramLabel = "JAR",
      description = "Load the architectures of a jar, with their templates.")
  private List<Path> plugins = new ArrayList<>();

  protected Subcommand() {}

  /** Where text for a person goes: stdout, or stderr when stdout is kept for JSON. */
  final PrintWriter out() {
    return json ? err() : command.commandLine().getOut();
  }

  final boolean json() {
    return json;
  }

  final PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Ends the command: prints the JSON document if one was asked for, and gives the exit code. */
  final int finish(boolean ok, Map<String, ?> results) {
    if (json) {
      Map<String, Object> document = new LinkedHashMap<>();
      document.put("ok", ok);
      document.putAll(results);
      command.commandLine().getOut().print(Json.write(document));
    }
    return ok ? OK : FAILED;
  }

  /** The whole command line, as it was given. */
  final List<String> arguments() {
    return command.root().commandLine().getParseResult().originalArgs();
  }

  /** The options that this command was given, each by its longest name. */
  final Stream<String> givenOptions() {
    return command.commandLine().getParseResult().matchedOptions().stream()
        .map(option -> option.longestName());
  }

  /** A mistake on the command line, to be thrown. */
  final ParameterException badArgument(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
