package dev.switchgen.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.testing.Child;
import dev.switchgen.testing.Cli;
import dev.switchgen.tool.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command, with real tools on very small fabrics. */
class ExploreTest {
  private static final String QUICK = "--no-synth --cycles=300 --load=0.2,1";
  private static final String WIDTHS = "fabric a { ports = 2; data_width = any(8, 16, 0, 24); }";

  @TempDir Path folder;

  private String[] arguments(String description, String flags) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of("explore", Files.writeString(folder.resolve("a.sw"), description).toString()));
    words.addAll(
        List.of(
            "--simulator=icarus",
            "--cache=" + folder.resolve("cache"),
            "-o=" + folder.resolve("out")));
    Stream.of(flags.split(" ")).forEach(flag -> words.add(flag.replace("@", folder + "/")));
    return words.toArray(String[]::new);
  }

  private Cli explore(String description, String flags) throws IOException {
    return Cli.run((Object[]) arguments(description, flags));
  }

  private String results() throws IOException {
    return Files.readString(folder.resolve("out/results.json"));
  }

  private Map<Path, FileTime> cached() throws IOException {
    Map<Path, FileTime> times = new HashMap<>();
    try (Stream<Path> files =
        Files.list(Files.createDirectories(folder.resolve("cache/format-1")))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".json")).toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }

  @Test
  void measuresWhatSimAndSynthMeasure() throws IOException {
    String tiny = "fabric a { ports = 2; data_width = any(6, 0); }";
    Cli run = explore(tiny, "--cycles=500 --load=0.2,1 --json --pick=@out/winner.sw");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err())
        .contains("Winner: #1 data_width = 6", "#2 data_width = 0\n      invalid: ");
    assertThat(Json.parse(results()).orElseThrow().get("candidates"))
        .isEqualTo(run.json().get("candidates"));
    assertThat(run.json().get("format").asInt()).isEqualTo(1);

    Path winner = folder.resolve("out/winner.sw");
    JsonNode figures = run.json().at("/candidates/0/figures");
    JsonNode sim = Cli.run("sim", winner, "--simulator=icarus", "--cycles=500", "--json").json();
    double throughput = sim.at("/designs/0/points/0/throughput/mean").asDouble();
    assertThat(throughput).as("Karol's figure for two ports").isCloseTo(0.75, within(0.03));
    assertThat(figures.get("gbps").asDouble())
        .isCloseTo(throughput * 2 * 6 * figures.get("mhz").asDouble() / 1000, within(0.01));
    assertThat(figures.get("area"))
        .isEqualTo(Cli.run("synth", winner, "--seeds=0", "--json").json().at("/designs/0/area"));

    Cli limited = explore(tiny, "--cycles=500 --load=0.2,1 --max-luts=5");
    assertThat(limited.status()).isEqualTo(1);
    assertThat(limited.err()).contains("jobs to run: 0 of 4");
    assertThat(limited.out()).contains("No candidate is left", "misses --max-luts 5");
  }

  @Test
  void aDesignThatFailsStopsNothing() throws IOException {
    Cli run =
        explore(
            "fabric a { ports = 2; architecture crossbar { arbiter = any(fixed, round_robin); } }",
            QUICK + " --pattern=incast --max-wait=50 --clock-mhz=250 --json");
    assertThat(run.json().at("/candidates/0/status").asText()).isEqualTo("failed");
    assertThat(run.json().at("/candidates/0/reason").asText()).contains("starved");
    // One busy output of 32 bits.
    assertThat(run.json().at("/candidates/1/figures/gbps").asDouble()).isEqualTo(8);
  }

  @Test
  void repeatsOnlyWhatChanged() throws IOException {
    assertThat(explore(WIDTHS, QUICK).err())
        .contains("jobs to run: 3 of 4", "[1/3] simulation of", " s left");
    String first = results();
    Map<Path, FileTime> before = cached();
    assertThat(explore(WIDTHS, QUICK).err()).contains("jobs to run: 0 of 4");
    assertThat(explore(WIDTHS.replace("24", "12"), QUICK + " --so-far").out())
        .contains("#4 data_width = 12\n      not measured", "Winner: #2");
    assertThat(explore(WIDTHS.replace("24", "12"), QUICK).err()).contains("jobs to run: 1 of 4");
    assertThat(explore(WIDTHS, QUICK + " --seed=2").err()).contains("jobs to run: 3 of 4");
    assertThat(cached()).containsAllEntriesOf(before);

    Files.writeString(before.keySet().iterator().next(), "{\"verdict\": {\"pas");
    assertThat(explore(WIDTHS, QUICK).err()).contains("jobs to run: 1 of 4");
    assertThat(results()).isEqualTo(first);
  }

  @Test
  void aTraceIsPartOfWhatIsCached() throws IOException {
    String flags = "--no-synth --load=1 --json --trace=@t.csv";
    for (int beats : List.of(2, 7)) {
      Files.writeString(folder.resolve("t.csv"), "0,0,1," + beats);
      JsonNode figures =
          explore("fabric a { ports = 2; architecture = crossbar; }", flags)
              .json()
              .at("/candidates/0/figures");
      assertThat(figures.get("latency_cycles").asInt()).isEqualTo(3 + beats - 1);
    }
  }

  @Test
  void aKilledRunResumes() throws Exception {
    String flags = QUICK + " --jobs=1";
    try (Child run =
        Child.start(
            Cli.command(512, (Object[]) arguments(WIDTHS, flags)),
            Map.of(),
            folder.resolve("log"))) {
      run.await(() -> cached().size() >= 3);
    }
    Map<Path, FileTime> finished = cached();
    assertThat(explore(WIDTHS, flags).status()).isZero();
    assertThat(cached()).hasSize(6).containsAllEntriesOf(finished);
  }

  @Test
  void theTimeLimitIsRememberedUntilItIsRaised() throws IOException {
    String one = "fabric a { ports = 2; architecture = crossbar; }";
    String endless = "--no-synth --load=1 --cycles=100000000 --time-limit=";
    assertThat(explore(one, endless + 1).out()).contains("out of time: simulation takes over 1 s");
    assertThat(explore(one, endless + 1).err()).contains("jobs to run: 0 of 1");
    assertThat(explore(one, endless + 2).out()).contains("over 2 s");
  }

  @Test
  void aPickedDescriptionStillFindsItsFiles() throws IOException {
    Files.copy(Path.of("examples/custom_scheduler.v"), folder.resolve("mine.v"));
    String custom =
        "fabric a { ports = 2; architecture crossbar { scheduler custom { file = \"mine.v\"; } } }";
    assertThat(explore(custom, QUICK + " --pick=@out/a.sw").status()).isZero();
    assertThat(Cli.run("check", folder.resolve("out/a.sw")).status()).isZero();
  }

  @Tag("quick")
  @Test
  void leavesOtherPeoplesFilesAlone() throws IOException {
    Path mine =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("results.csv"), "mine");
    assertThat(explore(WIDTHS, QUICK).err())
        .contains("is in the way")
        .doesNotContain("jobs to run");
    assertThat(mine).hasContent("mine");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --no-synth --max-luts=9          | --max-luts needs synthesis for an FPGA
          --target=ecp5 --min-mhz=9        | --min-mhz needs place and route
          --target=ecp5 --min-gbps=9       | --min-gbps needs a clock
          --target=ecp5 --placements=2     | --placements needs --target ice40
          --no-synth --target=ecp5         | --no-synth leaves nothing for --target
          --no-synth --goal=luts           | --goal luts needs synthesis
          --min-throughput=9               | for Gb/s, use --min-gbps
          --max-brams=-1                   | --max-brams must be 0 or more
          --clock-mhz=NaN                  | --clock-mhz must be from
          --load=0.5 --latency-load=0.6    | --latency-load must be from 0.000001 to 0.5
          --jobs=0                         | --jobs must be from 1
          --sbatch=--time=5                | --sbatch needs --on slurm
          --pick=@a.sw                     | would overwrite the description
          --pick=@none/a.sw                | is not a file in an existing folder
          --fanout=2                       | a fanout needs multicast = true
          --set=prots=3                    | fabric has no option `prots`
          """)
  void refusesBeforeAnyWork(String flags, String message) throws IOException {
    Cli run = explore(WIDTHS, flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
