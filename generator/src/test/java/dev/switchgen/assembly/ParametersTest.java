package dev.switchgen.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Overrides;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A parameter that is overridden works, or stops elaboration with the name of its rule. */
class ParametersTest {
  private static Overrides of(String description) {
    return new Overrides(Designs.elaborate(description).spec());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fabric a { ports = 2; overflow = drop; max_packet = 16; }              | DEPTH       | 15    | at_least_16_for_max_packet
          fabric a { ports = 2; architecture crossbar { queues = voq; } }        | DEPTH       | 65537 | from_1_to_65536
          fabric a { ports = 4; input_id = true; }                               | ID_WIDTH    | 1     | enough_to_number_the_inputs
          fabric a { ports = 2; }                                                | DEST_WIDTH  | 40    | enough_for_the_outputs_and_at_most_32
          fabric a { ports = 2; multicast = true; }                              | DEST_WIDTH  | 3     | one_bit_for_each_output
          fabric a { ports = 2; user_width = 2; bad_bit = 1; packet_fifo = 16; } | USER_WIDTH  | 1     | at_least_2_for_bad_bit
          fabric a { ports = 2; route_field = 8..8; }                            | DATA_WIDTH  | 8     | at_least_9_for_route_field
          fabric a { ports = 2; keep = true; output 0 { packet_fifo = 16; } }    | KEEP_WIDTH  | 3     | exactly_an_eighth_of_DATA_WIDTH
          fabric a { ports = 4; architecture = scoc; }                           | DEPTH       | 6     | a_power_of_two
          arbiter a { requesters = 2; policy max_weight { weights = waiting_time; structure = wa; } } | REQUESTERS | 3 | as_described
          scheduler a { ports = 2; }                                             | CLASSES     | 2     | 1_unless_the_algorithm_has_classes
          """)
  void refusalNamesTheRuleThatTheDatasheetGives(
      String description, String parameter, int value, String rule) {
    assertThat(of(description).refusal(Map.of(parameter, value)))
        .contains(parameter + "_must_be_" + rule);
    assertThat(Designs.render(description).text("README.md").replace('_', ' '))
        .contains(rule.replace('_', ' '));
  }

  @Test
  void moreInputsThanTheIdCanNumberAreRefused() {
    assertThat(of("fabric a { ports = 4; input_id = true; }").refusal(Map.of("INPUTS", 8)))
        .contains("ID_WIDTH_must_be_");
  }

  /** Untyped, the two would add up to 0 in six bits. Icarus shows that only when it is strict. */
  @Test
  void sizedValuesKeepTheirSum() {
    Folder folder = Designs.render("fabric a { ports = 2; user_width = 32; }");
    try (Workspace work = Workspace.create().write(folder.files())) {
      work.write(
          "top.v",
          """
          module top;
            a #(.DATA_WIDTH(6'd32), .USER_WIDTH(6'd32)) u ();
            initial $display("%0d", u.PAYLOAD_W);
          endmodule
          """);
      Tool.IVERILOG
          .with("-gstrict-expr-width", "-s", "top", "-o", "top.vvp", "-f", "files.f", "top.v")
          .in(work.path(), "log")
          .orFail();

      assertThat(Tool.VVP.with("top.vvp").in(work.path(), "log").output()).isEqualTo("64\n");
    }
  }

  static List<String> architectures() {
    return Designs.keywords();
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("architectures")
  void everyArchitecturesParametersWorkOrAreRefused(String keyword) {
    Overrides overrides = of("fabric a { ports = 3; architecture = " + keyword + "; }");
    for (int seed = 0; seed < 3; seed++) {
      overrides.assertEachWorksOrIsRefused(seed * 7919L);
    }
  }
}
