package dev.switchgen.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real switchgen process meets with an accident while it replaces earlier output. */
class AccidentsTest {
  private static final String OLD = "ports=2";
  private static final String NEW = "architecture.queues=voq";
  private static final String OTHER = "architecture.queues=fifo";

  @TempDir Path scratch;
  private Path out;
  private Map<Path, String> before;

  @BeforeEach
  void generateEarlierOutput() throws IOException {
    Files.writeString(scratch.resolve("a.sw"), "fabric a { ports = 3; }");
    out = scratch.resolve("out");
    before = generated(out, OLD);
  }

  /** A limit on the size of files fails a write as a full disk does, and needs no privileges. */
  @Test
  void diskFillsUp() throws Exception {
    assertRefused(start(NEW, "sh", "-c", "ulimit -f 16 && exec \"$@\"", "sh"), "too large");
  }

  @Test
  void folderIsReadOnly() throws Exception {
    Path rtl = out.resolve("a/rtl");
    Files.setPosixFilePermissions(rtl, PosixFilePermissions.fromString("r-xr-xr-x"));
    // Root writes anywhere, unless it gives that power up.
    Process run =
        Files.isWritable(rtl)
            ? start(NEW, "setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
            : start(NEW);
    assertRefused(run, "denied");
  }

  @Test
  void twoRunsTakeTurns() throws Exception {
    List<Process> runs = List.of(start(NEW), start(OTHER));
    for (Process run : runs) {
      assertThat(run.waitFor()).isZero();
    }
    assertThat(contents(out))
        .isIn(generated(scratch.resolve("new"), NEW), generated(scratch.resolve("other"), OTHER));
  }

  @Tag("quick")
  @Test
  void interruptComesOnceWritingHasBegun() throws Exception {
    Path folder = out.resolve("a/rtl");
    var untouched = Files.getLastModifiedTime(folder);
    Process run = start(NEW);
    while (Files.getLastModifiedTime(folder).equals(untouched) && run.isAlive()) {
      run.waitFor(1, TimeUnit.MILLISECONDS);
    }
    run.destroy();
    run.waitFor();
    assertThat(contents(out)).isEqualTo(generated(scratch.resolve("new"), NEW));
  }

  private void assertRefused(Process run, String reason) throws Exception {
    String said = new String(run.getInputStream().readAllBytes());
    assertThat(run.waitFor()).as(said).isEqualTo(2);
    assertThat(said).contains(reason, "nothing was changed");
    assertThat(contents(out)).isEqualTo(before);
  }

  private Process start(String setting, String... prefix) throws IOException {
    List<String> words = new ArrayList<>(List.of(prefix));
    words.addAll(Cli.command(512, arguments(out, setting)));
    return new ProcessBuilder(words).redirectErrorStream(true).start();
  }

  private Object[] arguments(Path folder, String setting) {
    return new Object[] {"generate", scratch.resolve("a.sw"), "-o", folder, "--set", setting};
  }

  private Map<Path, String> generated(Path folder, String setting) throws IOException {
    assertThat(Cli.run(arguments(folder, setting)).status()).isZero();
    return contents(folder);
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file), Files.readString(file));
      }
    }
    return contents;
  }
}
