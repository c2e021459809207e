package dev.switchgen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Pin;
import dev.switchgen.render.Folder;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Drives blocks with vectors from a Java model and compares their outputs cycle by cycle. All the
 * blocks share one Icarus run.
 *
 * <pre>
 * Vectors vectors = new Vectors();
 * vectors.block("arbiter %s { requesters = %d; }", 4)
 *     .set("req", 0b0110).set("accept", 1).set("weight", 0).reset()
 *     .expect("gnt", 0b0010).tick();
 * vectors.assertMatch();
 * </pre>
 */
public final class Vectors {
  private final List<Block> blocks = new ArrayList<>();

  /** One design and its vectors. Inputs keep their values; an expectation is for one cycle. */
  public static final class Block {
    private record Cycle(Map<String, BigInteger> inputs, Map<String, BigInteger> outputs) {}

    private final Folder folder;
    private final String label;
    private final List<Cycle> cycles = new ArrayList<>();
    private final Map<String, BigInteger> inputs = new HashMap<>();
    private final Map<String, BigInteger> outputs = new HashMap<>();

    private Block(Folder folder, String label) {
      this.folder = folder;
      this.label = label;
    }

    public Block set(String pin, long value) {
      return set(pin, BigInteger.valueOf(value));
    }

    public Block set(String pin, BigInteger value) {
      assertThat(pins(true)).contains(pin);
      inputs.put(pin, value);
      return this;
    }

    public Block expect(String pin, long value) {
      return expect(pin, BigInteger.valueOf(value));
    }

    /** What an output must be just before this cycle's clock edge. */
    public Block expect(String pin, BigInteger value) {
      assertThat(pins(false)).contains(pin);
      outputs.put(pin, value);
      return this;
    }

    /** Ends the cycle. An input that was never set is X. */
    public Block tick() {
      cycles.add(new Cycle(Map.copyOf(inputs), Map.copyOf(outputs)));
      outputs.clear();
      return this;
    }

    /** One cycle with {@code rst} high. */
    public Block reset() {
      return set("rst", 1).tick().set("rst", 0);
    }

    private List<String> pins(boolean input) {
      return folder.top().pins().stream()
          .filter(pin -> pin.input() == input && !pin.name().equals("clk"))
          .map(Pin::name)
          .toList();
    }

    /** A module that plays the vectors, and a file of them for each pin. X means "do not check". */
    private void write(Workspace work) {
      String name = folder.name();
      StringBuilder head = new StringBuilder();
      StringBuilder drive = new StringBuilder();
      StringBuilder check = new StringBuilder();
      List<String> links = new ArrayList<>();
      for (Pin pin : folder.top().pins()) {
        String p = pin.name();
        if (p.equals("clk")) {
          links.add(".clk(clk)");
          continue;
        }
        List<BigInteger> column =
            cycles.stream().map(c -> (pin.input() ? c.inputs() : c.outputs()).get(p)).toList();
        int digits =
            1 + column.stream().mapToInt(v -> v == null ? 0 : v.bitLength()).max().orElse(0) / 4;
        work.write(
            name + "." + p,
            column.stream()
                .map(v -> v == null ? "x".repeat(digits) : v.toString(16))
                .collect(Collectors.joining("\n")));
        head.append(
            "reg [%1$d:0] in_%2$s, all_%2$s[0:%3$d]; initial $readmemh(\"%4$s.%2$s\", all_%2$s);%n"
                .formatted(4 * digits - 1, p, cycles.size() - 1, name));
        if (pin.input()) {
          links.add(".%1$s(in_%1$s)".formatted(p));
          drive.append("in_%1$s = all_%1$s[t];".formatted(p));
        } else {
          check.append(
              """
              if (!bad && all_%1$s[t][0] !== 1'bx && u_dut.%1$s !== all_%1$s[t]) begin
                $display("%2$s cycle %%0d: %1$s is %%h, not %%h", t, u_dut.%1$s, all_%1$s[t]);
                bad = 1;
              end
              """
                  .formatted(p, name));
        }
      }
      work.write(
          name + "_vectors.v",
          """
          module %1$s_vectors;
            reg clk = 0, bad = 0;
            integer t;
            %2$s
            %1$s u_dut (%3$s);
            initial begin
              for (t = 0; t < %4$d && !bad; t = t + 1) begin
                #1 clk = 0; %5$s
                #1 %6$s
                clk = 1;
              end
              if (!bad) $display("%1$s matches");
            end
          endmodule
          """
              .formatted(name, head, String.join(", ", links), cycles.size(), drive, check));
    }
  }

  /** Adds a design. The description is a format whose first argument is a fresh name. */
  public Block block(String description, Object... arguments) {
    Object[] all =
        Stream.concat(Stream.of("b" + blocks.size()), Arrays.stream(arguments)).toArray();
    String text = description.formatted(all);
    return add(new Block(Designs.render(text), text));
  }

  /** Adds a rendered design, such as a broken one. Its name must be its own. */
  public Block block(Folder folder) {
    return add(new Block(folder, folder.name()));
  }

  public void assertMatch() {
    assertThat(mismatches()).isEmpty();
  }

  /** The first difference of each block that has one. */
  public List<String> mismatches() {
    assertThat(blocks).isNotEmpty();
    try (Workspace work = Workspace.create()) {
      List<String> files = new ArrayList<>();
      for (Block block : blocks) {
        assertThat(block.cycles).as(block.label).anyMatch(cycle -> !cycle.outputs().isEmpty());
        block.folder.rtl().forEach(path -> work.write(path, block.folder.text(path)));
        block.write(work);
        files.addAll(block.folder.rtl());
        files.add(block.folder.name() + "_vectors.v");
      }
      work.write("files.f", String.join("\n", files) + "\n");
      Tool.IVERILOG
          .with("-g2005", "-o", "run", "-f", "files.f")
          .in(work.path(), "build.log")
          .orFail();
      String output = Tool.VVP.with("-n", "run").in(work.path(), "run.log").orFail().output();
      List<String> found = new ArrayList<>();
      for (Block block : blocks) {
        String name = block.folder.name();
        List<String> said = output.lines().filter(line -> line.startsWith(name + " ")).toList();
        if (!said.equals(List.of(name + " matches"))) {
          found.add(block.label + ": " + said);
        }
      }
      return found;
    }
  }

  private Block add(Block block) {
    blocks.add(block);
    return block;
  }
}
