package dev.switchgen.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.cli.Main;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Workspace;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one command line did, run inside the test's own process. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<String> words = Arrays.stream(arguments).map(Object::toString).toList();
    int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs {@code command FILE arguments...}, where the file holds the description. */
  public static Cli on(String description, String command, Object... arguments) {
    try (Workspace work = Workspace.create()) {
      List<Object> words = new ArrayList<>(List.of(command, work.write("test.sw", description)));
      words.addAll(List.of(arguments));
      return run(words.toArray());
    }
  }

  public JsonNode json() {
    return Json.parse(out).orElseThrow(() -> new AssertionError("not JSON: " + out + err));
  }
}
