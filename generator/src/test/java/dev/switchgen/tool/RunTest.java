package dev.switchgen.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchgen.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class RunTest {
  private static final Tool SH = new Tool("sh", "dash");

  @TempDir Path folder;

  @Test
  void argumentsPassThroughNoShell() {
    String text = "a b; $(touch x) *";
    assertThat(new Tool("echo", "coreutils").with(text).in(folder, "log").output())
        .isEqualTo(text + "\n");
  }

  @Test
  void failureShowsTheRelevantLinesAndTheLog() {
    Run.Result result = SH.with("-c", "echo 'ERROR: no good'; seq 100; exit 7").in(folder, "x.log");
    assertThatThrownBy(result::orFail)
        .hasMessage(
            "sh failed with status 7\n  ERROR: no good\nThe whole log is %s",
            folder.resolve("x.log"));
  }

  @Test
  void timeLimitEndsTheToolAndItsChildren() throws Exception {
    Run.Result result =
        SH.with("-c", "sleep 600 & echo $!; wait").limit(Duration.ofSeconds(2)).in(folder, "log");
    assertThatThrownBy(result::orFail).hasMessageContaining("ran out of time");
    awaitEnd(result.output());
  }

  @Test
  void missingToolExitsWith3AndSaysHowToInstallIt() throws Exception {
    Process switchgen = synthWithPath(folder.toString());
    assertThat(switchgen.waitFor()).isEqualTo(3);
    assertThat(folder.resolve("output")).content().contains("apt-get install yosys");
  }

  @Test
  void interruptEndsTheTool() throws Exception {
    Path pid = folder.resolve("pid");
    Path yosys =
        Files.writeString(
            folder.resolve("yosys"),
            "#!/bin/sh\nsleep 600 &\necho $! >'%1$s.new'\nmv '%1$s.new' '%1$s'\nwait\n"
                .formatted(pid));
    assertThat(yosys.toFile().setExecutable(true)).isTrue();
    Process switchgen = synthWithPath(folder + ":" + System.getenv("PATH"));
    while (!Files.exists(pid)) {
      assertThat(switchgen.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
    }
    switchgen.destroy();
    assertThat(switchgen.waitFor()).isEqualTo(143);
    awaitEnd(Files.readString(pid));
  }

  private Process synthWithPath(String path) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Cli.command(512, "synth", "examples/crossbar.sw"));
    builder.environment().put("PATH", path);
    return builder
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("output").toFile())
        .start();
  }

  /** A killed orphan may stay a zombie, which has no command any more. */
  private static void awaitEnd(String pid) throws InterruptedException {
    long number = Long.parseLong(pid.strip());
    while (ProcessHandle.of(number).flatMap(process -> process.info().command()).isPresent()) {
      Thread.sleep(20);
    }
  }
}
