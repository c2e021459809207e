package dev.switchgen.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Cell;
import dev.switchgen.render.Linker.Verilog;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerTest {
  @Test
  void cellIsWrittenOnceForEachBinding() {
    Cell user = Cell.of("sg_packet_arbiter");
    Cell top =
        Cell.ofText(
                "sg_pair", "module sg_pair;\n sg_x a ();\n sg_y b ();\n sg_z c ();\nendmodule\n")
            .bind("sg_x", user.bind("sg_arbiter", Cell.of("sg_fixed_arbiter")))
            .bind("sg_y", user.bind("sg_arbiter", Cell.of("sg_round_robin_arbiter")))
            .bind("sg_z", user.bind("sg_arbiter", Cell.of("sg_fixed_arbiter")));
    List<Verilog> modules = new Linker("n").top(top);
    assertThat(modules)
        .extracting(Verilog::module)
        .doesNotHaveDuplicates()
        .contains("n_packet_arbiter", "n_packet_arbiter_2", "n_any_below")
        .doesNotContain("n_packet_arbiter_3", "n_any_below_2");
    assertThat(modules.get(modules.size() - 1).text())
        .contains("module n;", "n_packet_arbiter a", "n_packet_arbiter_2 b", "n_packet_arbiter c");
  }

  @Test
  void everyModuleCarriesTheDesignsName() {
    Folder folder = Designs.render("fabric core { ports = 3; }");
    assertThat(folder.rtl()).allMatch(path -> path.matches("rtl/core(_\\w+)?\\.v"));
    assertThat(folder.files().values()).noneMatch(text -> text.matches("(?s).*\\bsg_.*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sg", "sg_fifo", "sg_top", "i", "ready", "Top", "switch"})
  void awkwardNamesStillLint(String name) {
    Lint.assertClean("fabric " + name + " { ports = 2; }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "`timescale 1ns/1ps\n"})
  void twoDesignsSitQuietlyInAUsersProjectAndLeakNoDirective(String timescale) {
    Folder a = Designs.render("fabric a { ports = 2; }");
    Folder b = Designs.render("fabric b { ports = 3; }");
    try (Workspace work = Workspace.create().write(a.files()).write(b.files())) {
      work.write("before.v", timescale + "module before_ours;\nendmodule\n");
      work.write(
          "after.v", timescale + "module after_ours;\n  assign implicit_net = 1;\nendmodule\n");
      List<String> files = new ArrayList<>(a.rtl());
      files.add("before.v");
      files.addAll(b.rtl());
      files.add("after.v");
      List<String> verilator =
          new ArrayList<>(List.of("--lint-only", "-Wno-MULTITOP", "-Wno-IMPLICIT"));
      verilator.addAll(files);
      assertThat(Tool.VERILATOR.with(verilator).in(work.path(), "v.log").output())
          .doesNotContain("%Warning", "%Error");
      assertThat(Tool.IVERILOG.with(files).in(work.path(), "i.log").output()).isEmpty();
    }
  }
}
