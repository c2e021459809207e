package dev.switchgen.lang;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.Switchgen;
import dev.switchgen.design.Elaborated;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("quick")
class SpellingsTest {
  private static final String PLAIN =
      """
      // caf\u00e9
      fabric X {
        ports = 5;
        keep = true;
        architecture crossbar { queues = fifo; depth = 16; arbiter = fixed; }
      }
      """;

  @Test
  void howAFileWasSavedChangesNoByteOfTheOutput(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("x.sw");
    Files.writeString(file, PLAIN);
    assertThat(Cli.run("generate", file, "-o", folder).status()).isZero();
    String windows = PLAIN.replace("\n", "\r\n");
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + windows).getBytes(UTF_8),
            ("\uFEFF" + windows).getBytes(UTF_16LE),
            windows.getBytes(UTF_16),
            windows.getBytes(UTF_16LE),
            windows.getBytes(ISO_8859_1),
            PLAIN.replace("\n", "\r").getBytes(UTF_8),
            PLAIN.replace(" ", "\t").getBytes(UTF_8),
            PLAIN.replace(" ", "\u00a0").getBytes(UTF_8),
            PLAIN.toUpperCase(Locale.ROOT).getBytes(UTF_8))) {
      Files.write(file, bytes);
      assertThat(Cli.run("generate", "--check", file, "-o", folder).out()).contains("up to date");
    }
  }

  /** A short file gives a detector of encodings the least to go by. */
  @Test
  void oneCharacterBeyondAsciiSurvivesAnywhere() throws IOException {
    for (String plain : List.of("fabric a { ports = 4; }", "time,source,destination\n0,0,1\n")) {
      for (int at = 0; at < plain.length(); at++) {
        for (String odd : List.of("\u00a0", "\u00b5s", "\u00e9")) {
          String text = plain.substring(0, at) + odd + plain.substring(at);
          for (Charset charset : List.of(UTF_8, ISO_8859_1, UTF_16, UTF_16LE)) {
            assertThat(Source.decode(text.getBytes(charset))).endsWith(text);
          }
        }
      }
    }
  }

  @Test
  void equalMeaningsGiveEqualSpecs() {
    assertThat(
            Switchgen.parse(
                """
                # other comments, numbers and order
                fabric X { /* here
                too */ architecture = crossbar { arbiter fixed {} depth = 0x1_0; queues = fifo; }
                keep = true; ports = 0b101; };
                """))
        .isEqualTo(Switchgen.parse(PLAIN));
  }

  @Test
  void printedSpecsReadBack() {
    Elaborated design = Designs.elaborate(PLAIN);
    assertThat(Switchgen.parse(design.spec().toString())).containsExactly(design.spec());
    assertThat(Designs.elaborate(design.complete().toString()).complete())
        .isEqualTo(design.complete());
  }
}
