package dev.switchgen.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Designs;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Each file must name the sources that there are, and the pins that Yosys finds in them. */
class PackagingTest {
  private static final Tool TCLSH = new Tool("tclsh", "tcl");
  private static final Tool GHDL = new Tool("ghdl", "ghdl");

  /** The system's Python, since that is the one for which a package installs PyYAML. */
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  private static final String PLAIN = "fabric f { inputs = 1; outputs = 2; }";
  private static final String RICH =
      """
      fabric f {
        ports = 3; keep = true; id_width = 2; user_width = 1; priorities = 2; queue_status = true;
        architecture crossbar { queues = voq; }
        port 0 { name = eth; }
      }
      """;
  private static final String CLOCKED =
      """
      fabric f {
        ports = 2; keep = true; strb = true; registers = true;
        port 0 { data_width = 8; input_clock = rx; output_clock = tx; }
      }
      """;

  @TempDir private Path temporary;
  private Path root;
  private Folder folder;

  static List<String> descriptions() {
    return List.of(PLAIN, RICH, CLOCKED);
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void vivadoRunsOutOfContext(String description) throws IOException {
    generate(description);
    List<String> calls = tcl("fpga/f_ooc.tcl", "xc7a35t");
    assertThat(after("verilog ", calls)).containsExactlyElementsOf(sources());
    assertThat(after("xdc ", calls))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("_ooc.xdc", "_cdc.tcl").flatMap(end -> ending(end).stream()).toList());
    assertThat(after("set_property USED_IN_SYNTHESIS false", calls))
        .hasSameSizeAs(ending("_cdc.tcl"));
    assertThat(after("set_property PROCESSING_ORDER LATE", calls))
        .hasSameSizeAs(ending("_cdc.tcl"));
    assertThat(calls)
        .containsSubsequence(
            "synth_design -mode out_of_context -top f -part xc7a35t",
            "place_design",
            "route_design",
            "f meets timing: the worst slack is 0.2 ns");
    List<String> clocks =
        pins("f").stream().map(pin -> pin.split(" ")[0]).filter(n -> n.endsWith("clk")).toList();
    assertThat(after("clock ", tcl("fpga/f_ooc.xdc"))).containsExactlyElementsOf(clocks);
    assertThat(after("clock ", tcl("fpga/f_ooc.sdc"))).containsExactlyElementsOf(clocks);
  }

  @Test
  void vivadoRunFailsWithoutAPartOrWithNegativeSlack() throws IOException {
    generate(PLAIN);
    assertThat(stubbed("fpga/f_ooc.tcl").in(root, "log").output()).startsWith("usage");
    Run.Result slow = stubbed("fpga/f_ooc.tcl", "part").env("SLACK", "-0.1").in(root, "log");
    assertThat(slow.ok()).isFalse();
    assertThat(slow.output()).contains("misses timing");
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void quartusGetsEveryFileAndPin(String description) throws IOException {
    generate(description);
    List<String> project = tcl("fpga/f.qip");
    assertThat(after("verilog ", project)).containsExactlyElementsOf(sources());
    assertThat(after("sdc ", project)).containsExactlyElementsOf(ending("_cdc.sdc"));
    List<String> component = tcl("fpga/f_hw.tcl");
    String top = description.equals(CLOCKED) ? "f_ports_qsys" : "f_ports";
    assertThat(after("verilog ", component)).hasSameElementsAs(verilog());
    assertThat(after("pin ", component)).containsExactlyInAnyOrderElementsOf(pins(top));
    assertThat(component)
        .contains(
            "set_fileset_property QUARTUS_SYNTH TOP_LEVEL " + top,
            "m01_axis axi4stream start associatedClock clk");
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void ipXactMapsEveryPin(String description) throws Exception {
    generate(description);
    // Without its prefixes, which only make the paths below longer.
    String text = folder.text("component.xml").replace("spirit:", "");
    Node xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(text)));
    String pin = "concat(name, ' ', wire/direction, 'put ', sum(wire/vector/left) + 1)";
    assertThat(select(xml, "//port", pin)).containsExactlyInAnyOrderElementsOf(pins("f_ports"));
    assertThat(select(xml, "//physicalPort", "name"))
        .doesNotHaveDuplicates()
        .isSubsetOf(select(xml, "//port", "name"));
    assertThat(select(xml, "//fileSet[name='simulation']/file", "name")).isEqualTo(sources());
    assertThat(select(xml, "//port", "wire/wireTypeDefs//viewNameRef"))
        .isSubsetOf(select(xml, "//view", "name"));
    assertThat(select(xml, "//view[contains(envIdentifier, 'xgui.ui')]", "fileSetRef"))
        .containsExactly("dialog");
    assertThat(
            after(
                "ipgui::add_param instance -name ",
                tcl(select(xml, "//fileSet[name='dialog']/file", "name").get(0))))
        .map(words -> words.split(" ", -1)[0])
        .containsExactlyInAnyOrderElementsOf(select(xml, "/component/parameters/parameter", "name"))
        .containsAll(select(xml, "//modelParameter", "name"));
    assertThat(tcl("fpga/f_package.tcl", "part", "ip"))
        .contains("verilog rtl/f.v")
        .anyMatch(call -> call.startsWith("ipx::save_core"));
    String valid = "portMaps/portMap[logicalPort/name='TVALID']/physicalPort/name";
    assertThat(select(xml, "//busInterface[master]", valid))
        .contains("m01_axis_tvalid")
        .allMatch(name -> name.startsWith("m"));
    List<String> clocked = select(xml, "//parameter[name='ASSOCIATED_BUSIF']", "value");
    assertThat(String.join(":", clocked).split(":", -1))
        .containsExactlyInAnyOrderElementsOf(
            select(xml, "//busInterface[starts-with(name, 's') or master]", "name"));
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void vhdlDeclaresBothModules(String description) throws IOException {
    generate(description);
    for (String standard : List.of("--std=93", "--std=08")) {
      assertThat(lines(GHDL.with("-s", standard, "--warn-error", "fpga/f_pkg.vhd"))).isEmpty();
    }
    Pattern port = Pattern.compile("(\\w+) +: (in|out) +std_logic(?:_vector\\((\\d+))?");
    List<String> declared =
        port.matcher(folder.text("fpga/f_pkg.vhd"))
            .results()
            .map(m -> "%s %sput %d".formatted(m.group(1), m.group(2), widthOf(m.group(3))))
            .toList();
    List<String> expected = new ArrayList<>(pins("f"));
    expected.addAll(pins("f_ports"));
    assertThat(declared).containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void litexConnectsEveryPin(String description) throws IOException {
    generate(description);
    List<String> built =
        python("-c", Resources.text("packaging/litex_stubs.py"), "fpga/f_litex.py", "clk");
    assertThat(after("pin ", built)).containsExactlyInAnyOrderElementsOf(pins("f_ports"));
    assertThat(after("verilog " + root.toRealPath() + "/", built)).isEqualTo(sources());
    assertThat(built).contains("module f_ports", "link clk core.clk", "link m01_axis_tdest dest");
    assertThat(built.contains("tie keep 15")).isEqualTo(description.equals(PLAIN));
    assertThat(built.contains("default s01_axis_tkeep 15")).isEqualTo(!description.equals(PLAIN));
    Files.write(
        root.resolve("added.tcl"),
        built.stream().filter(line -> line.startsWith("source ")).toList());
    assertThat(tcl("added.tcl").isEmpty()).isEqualTo(!description.equals(CLOCKED));
  }

  @Test
  void litexKeepsAClockNamedSysApartFromTheFabricsOwn() throws IOException {
    generate("fabric f { ports = 2; port 0 { clock = sys; } }");
    List<String> build =
        List.of("-c", Resources.text("packaging/litex_stubs.py"), "fpga/f_litex.py");
    assertThat(Run.of(PYTHON, build).in(root, "log").output()).contains("would both run on sys");
    assertThat(python(build.get(0), build.get(1), build.get(2), "clk"))
        .contains("link sys_clk sys.clk", "link clk core.clk");
  }

  @Test
  void warnsOfDataThatIsNotWholeBytes() throws IOException {
    generate("fabric f { ports = 2; data_width = 12; }");
    for (List<String> said :
        List.of(
            tcl("fpga/f_hw.tcl"),
            tcl("fpga/f_xgui.tcl"),
            tcl("fpga/f_package.tcl", "part", "ip"))) {
      assertThat(said).anyMatch(line -> line.contains("s00_axis_tdata is not whole bytes"));
    }
  }

  @Test
  void systemVerilogInterfacesMustHaveTheRightWidths() throws IOException {
    generate(CLOCKED.replace("registers = true;", ""));
    String user =
        """
        module user;
          f_axis #(.TDATA_W(8), .TKEEP_W(1), .TSTRB_W(1)) a (), b ();
          f_axis #(.TDATA_W(%d), .TKEEP_W(4), .TSTRB_W(4)) c (), d ();
          f_sv u (.s00_axis(a), .m00_axis(b), .s01_axis(c), .m01_axis(d));
        endmodule
        """;
    Run lint =
        Tool.VERILATOR.with(
            Stream.concat(
                    Stream.of(
                        "--lint-only",
                        "-Wno-PINMISSING",
                        "--top-module",
                        "user",
                        "fpga/f_sv.sv",
                        "user.sv"),
                    sources().stream())
                .toList());
    Files.writeString(root.resolve("user.sv"), user.formatted(32));
    assertThat(lines(lint)).isEmpty();
    Files.writeString(root.resolve("user.sv"), user.formatted(16));
    assertThat(lint.in(root, "log").output()).contains("s01_axis_tdata", "32 bits");
  }

  @Tag("quick")
  @ParameterizedTest
  @MethodSource("descriptions")
  void fuseSocCoreListsTheSources(String description) throws IOException {
    generate(description);
    String toJson = "import json, yaml; print(json.dumps(yaml.safe_load(open('f.core'))))";
    JsonNode core = Json.parse(python("-c", toJson).get(0)).orElseThrow();
    assertThat(folder.text("f.core")).startsWith("CAPI=2:\n");
    assertThat(core.at("/filesets/rtl/files")).map(JsonNode::asText).isEqualTo(sources());
    assertThat(core.at("/targets/default/toplevel").asText()).isEqualTo("f");
    assertThat(core.at("/filesets/bench/files")).map(JsonNode::asText).isEqualTo(folder.bench());
    assertThat(core.has("parameters")).isEqualTo(description.equals(RICH));
    assertThat(core.at("/targets/default/filesets").toString()).doesNotContain("tool_vivado");
  }

  @Test
  void fuseSocGeneratorPassesItsParametersAsWords() {
    try (Workspace work = Workspace.create()) {
      work.write("generator.py", Resources.text("fpga/fusesoc/generator.py"));
      Path launcher =
          work.write("launcher", "#!/bin/sh\nprintf '%s\\n' \"$@\"; mkdir f; touch f/f.core\n");
      assertThat(launcher.toFile().setExecutable(true)).isTrue();
      Run generator =
          Run.of(PYTHON, List.of("generator.py", "job.yml")).env("SWITCHGEN", launcher.toString());

      work.write("job.yml", "{files_root: /a b, parameters: {file: $x.sw, set: {keep: true}}}");
      assertThat(generator.in(work.path(), "log").orFail().output().lines())
          .containsExactly("generate", "/a b/$x.sw", "-o", ".", "--set=keep=true");
      work.write("job.yml", "{files_root: /a, parameters: {fiel: x.sw}}");
      assertThat(generator.in(work.path(), "log").output()).contains("takes `file`", "fiel");
    }
  }

  /** Into a folder whose name a careless script would split or expand. */
  private void generate(String description) throws IOException {
    folder = Designs.render(description);
    root = temporary.resolve("my [$project]");
    for (Map.Entry<String, String> file : folder.files().entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.writeString(root.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(root.resolve("stubs.tcl"), Resources.text("packaging/vendor_stubs.tcl"));
  }

  /** Without the module that only Platform Designer gets. */
  private List<String> sources() {
    return verilog().stream().filter(path -> !path.endsWith("_qsys.v")).toList();
  }

  private List<String> verilog() {
    return ending(".v").stream().filter(path -> !path.startsWith("tb/")).toList();
  }

  private List<String> ending(String suffix) {
    return folder.files().keySet().stream().filter(path -> path.endsWith(suffix)).toList();
  }

  /** Each as "name direction width". */
  private List<String> pins(String module) throws IOException {
    String script =
        "read_verilog -defer %s; hierarchy -check -top %s; blackbox *; write_json pins.json";
    lines(Tool.YOSYS.with("-q", "-p", script.formatted(String.join(" ", verilog()), module)));
    JsonNode design = Json.parse(Files.readString(root.resolve("pins.json"))).orElseThrow();
    List<String> pins = new ArrayList<>();
    for (var pin : design.get("modules").get(module).get("ports").properties()) {
      String direction = pin.getValue().get("direction").asText();
      pins.add(pin.getKey() + " " + direction + " " + pin.getValue().get("bits").size());
    }
    assertThat(pins).isNotEmpty();
    return pins;
  }

  private static Run stubbed(String... script) {
    List<String> arguments = new ArrayList<>(List.of("stubs.tcl"));
    arguments.addAll(List.of(script));
    return TCLSH.with(arguments).env("SLACK", "0.2");
  }

  private List<String> tcl(String... script) {
    return lines(stubbed(script));
  }

  private List<String> python(String... arguments) {
    return lines(Run.of(PYTHON, List.of(arguments)));
  }

  private List<String> lines(Run run) {
    return run.in(root, "log").orFail().output().lines().toList();
  }

  private static List<String> after(String prefix, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  private static int widthOf(String top) {
    return top == null ? 1 : Integer.parseInt(top) + 1;
  }

  private static List<String> select(Node xml, String nodes, String value)
      throws XPathExpressionException {
    var xpath = XPathFactory.newInstance().newXPath();
    NodeList found = (NodeList) xpath.evaluate(nodes, xml, XPathConstants.NODESET);
    List<String> values = new ArrayList<>();
    for (int i = 0; i < found.getLength(); i++) {
      values.add(xpath.evaluate(value, found.item(i)));
    }
    return values;
  }
}
