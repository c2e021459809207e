package dev.switchgen.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Paths;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.parts.Connections;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerTest {
  @Tag("quick")
  @Test
  void cellIsWrittenOnceForEachBinding() {
    Cell user = Cell.of("sg_packet_arbiter");
    Cell top =
        Cell.ofText(
                "sg_pair", "module sg_pair;\n sg_x a ();\n sg_y b ();\n sg_z c ();\nendmodule\n")
            .using("sg_x", user.bind(Arbitration.SLOT, Cell.of("sg_fixed_arbiter")))
            .using("sg_y", user.bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter")))
            .using("sg_z", user.bind(Arbitration.SLOT, Cell.of("sg_fixed_arbiter")));
    List<VerilogFile> modules = new Linker("n").top(top);
    assertThat(modules)
        .extracting(VerilogFile::module)
        .doesNotHaveDuplicates()
        .contains("n_packet_arbiter", "n_y", "n_prefix_or")
        .doesNotContain("n_z", "n_prefix_or_2");
    assertThat(modules.get(modules.size() - 1).text())
        .contains("module n;", "n_packet_arbiter a", "n_y b", "n_packet_arbiter c");
  }

  static Stream<Arguments> mistakes() {
    Cell user = Cell.of("sg_packet_arbiter");
    Cell fixed = Cell.of("sg_fixed_arbiter");
    Cell bound = user.bind(Arbitration.SLOT, fixed);
    return Stream.of(
        Arguments.of(user, "no file sg_arbiter.v, and no binding"),
        Arguments.of(
            bound.bind(Arbitration.SLOT.twin("sg_arbitre"), fixed),
            "sg_packet_arbiter binds sg_arbitre, which nothing below it instantiates"),
        Arguments.of(
            bound.using(Cell.of("sg_fifo").with("DEPTH", 3)),
            "sg_packet_arbiter binds sg_fifo, which nothing below it instantiates"),
        Arguments.of(
            user.bind(Arbitration.SLOT, Cell.of("sg_prefix_or")),
            "sg_prefix_or has no clk_i, rst_i, req_i, accept_i, gnt_o, which the slot sg_arbiter needs"),
        Arguments.of(
            user.bind(new Slot("sg_arbiter", "sg_arbitre"), fixed),
            "no file declares the slot sg_arbitre"),
        Arguments.of(bound.with("M", 3), "sg_packet_arbiter has no parameter M"),
        Arguments.of(
            Cell.of("sg_merge").using("sg_onehot_mux", Cell.of("sg_prefix_or")),
            "sg_prefix_or has no WIDTH, data_i, data_o, select_i, which sg_merge needs"));
  }

  @Tag("quick")
  @ParameterizedTest
  @MethodSource("mistakes")
  void mistakeInBindingIsAnError(Cell cell, String message) {
    assertThatThrownBy(() -> new Linker("n").top(cell)).hasMessage(message);
  }

  @Tag("quick")
  @Test
  void optionalPartIsWrittenOnlyForWhoeverSetsItsParameter() {
    Cell crossbar = Cell.of("sg_crossbar").bind(Arbitration.SLOT, Cell.of("sg_fixed_arbiter"));
    assertThat(new Linker("n").top(crossbar))
        .noneMatch(module -> module.text().matches("(?s).*(CONNECT|`ifndef).*"));
    assertThat(new Linker("n").top(Connections.configure(crossbar, Paths.all(2, 2).without(0, 0))))
        .noneMatch(module -> module.text().contains("`ifndef"))
        .filteredOn(module -> module.text().contains("CONNECT"))
        .extracting(VerilogFile::module)
        .containsExactly("n_request_stage", "n_switch", "n");
  }

  @Tag("quick")
  @Test
  void innerModuleKeepsClearOfAnotherDesignInTheFile() {
    List<Folder> folders =
        Designs.elaborateAll("fabric eth { ports = 2; } fabric eth_core { ports = 2; }").stream()
            .map(Folder::of)
            .toList();
    assertThat(folders.stream().flatMap(folder -> folder.rtl().stream()))
        .contains("rtl/eth_core.v")
        .doesNotHaveDuplicates();
  }

  @Tag("quick")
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
