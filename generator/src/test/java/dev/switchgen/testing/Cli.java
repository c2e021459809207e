package dev.switchgen.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.cli.Main;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Workspace;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What one command line did, run inside the test's own process. */
public record Cli(int status, String out, String err) {
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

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

  /** The words that start switchgen in a Java of its own, with a cap on its heap. */
  public static List<String> command(int megabytes, Object... arguments) {
    List<String> words =
        new ArrayList<>(List.of(JAVA.toString(), "-Xmx" + megabytes + "m", "-XX:+UseSerialGC"));
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath(), Main.class.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    return words;
  }

  /** The tests' own class path, for use from any folder. */
  public static String classPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  public JsonNode json() {
    return Json.parse(out).orElseThrow(() -> new AssertionError("not JSON: " + out + err));
  }
}
