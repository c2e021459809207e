package dev.switchgen.cli;

import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code switchgen completion}. */
@Command(name = "completion", description = "Print a completion script for bash and zsh.")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    String script = AutoComplete.bash("switchgen", Main.commandLine());
    out().print(script);
    return finish(true, Map.of("script", script));
  }
}
