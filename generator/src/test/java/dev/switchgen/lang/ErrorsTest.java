package dev.switchgen.lang;

import static dev.switchgen.testing.Designs.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Cli;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("quick")
class ErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          fabric a { ports = 4; data_with = 8; }     | 1:23: fabric has no option `data_with`; did you mean `data_width`?
          fabric a { prots = 4; }                    | 1:12: fabric has no option `prots`; did you mean `ports`?
          fabric a { ports = 4; depth = 8; }         | 1:23: fabric has no option `depth`; it belongs in the block `architecture crossbar { ... }`
          fabric a { ports = 0; }                    | 1:20: ports takes 1 to 4096, not `0`
          fabric a { ports = -1; }                   | 1:20: ports takes 1 to 4096, not `-1`
          fabric a { ports = 257; }                  | 1:20: crossbar takes 1 to 256 ports, not 257; only networks are larger
          fabric a { ports = 1; hairpin = false; }   | 1:8: no packet can reach any output; give one a path and a route
          fabric a { ports = 129; architecture = swizzle; } | 1:20: swizzle takes 1 to 128 ports, not 129; choose another architecture
          fabric a { ports = 2.5; }                  | 1:20: ports takes 1 to 4096, not `2.5`
          fabric a { ports = 4k; }                   | 1:20: `4k` is not a number below 2^63; write it like 64, 1_024, 0x40 or 0b101
          fabric a { ports = 99999999999999999999; } | 1:20: `99999999999999999999` is not a number below 2^63; write it like 64, 1_024, 0x40 or 0b101
          fabric a { ports = any(2, 4); }            | 1:20: any(...) is for `switchgen explore`; give ports one value here
          fabric a { }                               | 1:8: ports is missing; add `ports = ...;` (1 to 4096)
          fabric a { inputs = 2; }                   | 1:8: outputs is missing; add `outputs = ...;` (1 to 4096)
          fabric a { ports = 4; inputs = 2; outputs = 2; } | 1:12: ports has no effect here; it needs a design that does not set both inputs and outputs
          fabric a { ports = 4; ports = 8; }         | 1:23: `ports` is given twice; keep this one or the one on line 1
          fabric a { ports = 4; keep = yes; }        | 1:30: keep takes true or false, not `yes`
          fabric a { ports = 4; framing = cells; }   | 1:33: framing cannot be `cells`; did you mean `cell`?
          fabric a { ports = 9; dest_width = 3; }    | 1:36: dest_width 3 does not suit 9 outputs; use 4 to 32
          fabric a { ports = 4; architecture = crosbar; } | 1:38: unknown architecture `crosbar`; did you mean `crossbar`?
          fabirc a { ports = 4; }                    | 1:1: unknown design `fabirc`; did you mean `fabric`?
          fabric { ports = 4; }                      | 1:7: a design needs a name, as in `fabric core { ... }`
          fabric wire { ports = 4; }                 | 1:8: `wire` is a Verilog keyword; try `my_wire`
          fabric logic { ports = 4; }                | 1:8: `logic` is a SystemVerilog keyword; try `my_logic`
          fabric Entity { ports = 4; }               | 1:8: `Entity` is a VHDL keyword; try `my_Entity`
          fabric a__b { ports = 4; }                 | 1:8: `a__b` cannot be a name; start with a letter, then use letters, digits and single underscores between them
          fabric a { ports = 4; } fabric A { ports = 4; } | 1:32: an earlier design has this name, letter case aside; rename one
          fabric a { ports = 4; } fabric a_tb { ports = 4; } | 1:32: design `a` has a module of this name; rename one
          fabric a { ports = 4 keep = true; }        | 1:21: a `;` is missing after the value
          fabric a { ports: 4; }                     | 1:17: unexpected character `:`; write `name = value;`
          fabric a { ports = ; }                     | 1:20: expected a value, but found `;`
          fabric a { ports = 4;                      | 1:21: expected a name or `}`, but found the end of the text
          fabric a { ports = 4; } }                  | 1:25: expected a design, such as `fabric name { ... }`, but found `}`
          fabric a { ports = 4; } /* more            | 1:25: this comment has no closing `*/`
          ~// nothing~                               | 1:1: no design here; start with `fabric a { ports = 4; }`
          """)
  void oneMistakeGivesOneLocatedMessage(String description, String message) {
    assertThat(errors(description)).containsExactly(message);
  }

  @Test
  void allMistakesComeInOneRunInTheOrderOfTheText() {
    List<String> found =
        errors(
            """
            fabric a {
              ports = 9
              data_width = 0;
              dest_width = 2;
              architecture crossbar { depth = 4; colour = red; }
            }
            fabric b {
              ports = = 3;
              kepe = true;
            }
            """);
    assertThat(found)
        .extracting(message -> message.substring(0, message.indexOf(": ")))
        .containsExactly("2:12", "3:16", "4:16", "5:27", "5:38", "8:11", "9:3");
  }

  @Test
  void messageShowsTheSourceLineWithCarets() {
    Cli check = Cli.on("fabric a {\n\tports = 4000000;\n}\n", "check");
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err().lines().skip(1))
        .containsExactly("   ports = 4000000;", "           ^^^^^^^");
    assertThat(check.err()).contains("test.sw:2:10: error: ");
  }

  @Test
  void terminalControlCodesInTheTextAreNotEchoed() {
    assertThat(Cli.on("fabric a { ports = \"\u001b[2J\"; }", "check").err())
        .contains("ports takes")
        .doesNotContain("\u001b");
  }

  @Test
  void nestingStopsAt32() {
    String deep = "fabric a { ports = " + "[".repeat(31) + "]".repeat(31) + "; }";
    assertThat(errors(deep)).singleElement().asString().contains("ports takes");
    assertThat(errors("fabric a { ports = " + "[".repeat(500_000)))
        .containsExactly("1:51: nested more than 32 deep");
  }

  @Test
  void textStopsAtOneMebibyte() {
    String design = "fabric a { ports = 4; }";
    String full = design + " ".repeat((1 << 20) - design.length());
    assertThat(Cli.on(full, "check").status()).isZero();
    assertThat(Cli.on(full + " ", "check").err()).contains("longer than the limit of 1 MiB");
  }

  @Test
  void floodOfMistakesIsCutShort() {
    assertThat(errors("fabric a {\n" + "?\n".repeat(400_000))).hasSize(101);
  }

  @Test
  void damagedTextIsAcceptedOrRefusedButNeverCrashes() {
    List<String> words =
        List.of(
            ("fabric a { ports = 4 ; keep = true ; architecture crossbar { queues = fifo ; depth ="
                    + " 0x10 ; arbiter round_robin { } } port 0 { routes = [ 1"
                    + " .. 2 , 3 ] ; name = \"x\" ; } }")
                .split(" "));
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder();
      for (String word : words) {
        int fate = random.nextInt(40);
        text.append(fate == 0 ? "" : fate == 1 ? words.get(random.nextInt(words.size())) : word);
        text.append(random.nextInt(4) == 0 ? "\n" : " ");
      }
      List<String> found = errors(text.toString());
      assertThat(found).allMatch(m -> m.matches("\\d+:\\d+: .*|stopping.*"), text.toString());
      refused += found.isEmpty() ? 0 : 1;
    }
    assertThat(refused).isBetween(1, 2999);
  }
}
