package dev.switchgen.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Child;
import dev.switchgen.testing.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site with several clusters needs a database, so here scripts stand in for Slurm's commands. */
class SlurmSiteTest {
  @Test
  void followsAJobToItsClusterAndKeepsToTheSitesLimit(@TempDir Path folder) throws Exception {
    Path calls = Files.createFile(folder.resolve("calls"));
    Map<String, String> replies =
        Map.of(
            "sbatch",
            "4242;other",
            "squeue",
            "4242",
            "scancel",
            "",
            "scontrol",
            "MaxArraySize            = 2");
    for (var reply : replies.entrySet()) {
      String script =
          "#!/bin/sh\necho %s \"$@\" >> \"$CALLS\"\necho '%s'\n"
              .formatted(reply.getKey(), reply.getValue());
      assertThat(
              Files.writeString(folder.resolve(reply.getKey()), script)
                  .toFile()
                  .setExecutable(true))
          .isTrue();
    }
    Path description =
        Files.writeString(folder.resolve("a.sw"), "fabric a { ports = any(2, 3, 4); }");
    try (Child run =
        Child.start(
            Cli.command(
                512,
                "explore",
                description,
                "--simulator=icarus",
                "--no-synth",
                "--on=slurm",
                "--sbatch=--clusters=other",
                "--cache=" + folder.resolve("cache"),
                "-o=" + folder.resolve("out")),
            Map.of("PATH", folder + ":" + System.getenv("PATH"), "CALLS", calls.toString()),
            folder.resolve("log"))) {
      run.await(() -> Files.readString(calls).contains("squeue"));
      run.process().destroy();
      run.finish();
    }
    assertThat(Files.readString(calls))
        .contains(
            "scontrol --clusters=other show config",
            "--array=0-1 ",
            "squeue --clusters=other",
            "scancel --clusters=other 4242");
  }
}
