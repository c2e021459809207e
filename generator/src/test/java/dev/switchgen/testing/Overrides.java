package dev.switchgen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.Subject;
import dev.switchgen.design.Elaborated;
import dev.switchgen.design.ModuleHeader.Parameter;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.lang.Setting;
import dev.switchgen.render.Folder;
import dev.switchgen.spec.Applied;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Overrides a design's Verilog parameters. The judge is {@code check}, on the description that says
 * the same: what it refuses must stop elaboration, and the rest must pass that description's bench.
 */
public final class Overrides {
  private static final List<Integer> USUAL = List.of(1, 2, 3, 4, 5, 8, 9, 16, 32);

  private final Spec spec;
  private final Folder folder;

  public Overrides(Spec spec) {
    this.spec = spec;
    this.folder = Designs.render(spec.toString());
  }

  /** Draws a value for every parameter, and tries 0. Those accepted run together. */
  public void assertEachWorksOrIsRefused(long seed) {
    Random random = new Random(seed);
    Map<String, Integer> accepted = new LinkedHashMap<>();
    for (Parameter parameter : folder.top().parameters()) {
      String name = parameter.name();
      assertThat(parameter.limits()).as("the range of " + name).isNotEmpty();
      assertThat(refusal(Map.of(name, 0))).as(name + " = 0").contains("_must_be_");
      // A port that names the fabric's width follows the parameter, and would not follow the
      // option.
      boolean pinned =
          name.equals("DATA_WIDTH") && spec.toString().split("data_width", -1).length > 2;
      if (!spec.kind().equals("fabric") || path(name).isEmpty() || pinned) {
        continue;
      }
      Map<String, Integer> tried = new LinkedHashMap<>(accepted);
      tried.put(name, USUAL.get(random.nextInt(name.endsWith("PUTS") ? 5 : USUAL.size())));
      List<String> errors = Designs.errors(described(tried).toString());
      if (refusal(tried).isEmpty()) {
        assertThat(errors)
            .as("%s elaborates, but check says", tried)
            .allMatch(Overrides::onlyAdvice);
        accepted = errors.isEmpty() ? tried : accepted;
      } else {
        assertThat(refusal(tried)).contains("_must_be_");
      }
    }
    if (!accepted.isEmpty()) {
      assertThat(
              simulated(accepted, random.nextBoolean())
                  .anyFault(60)
                  .filter(fault -> !fault.startsWith("FAIL idle")))
          .as("with " + accepted)
          .isEmpty();
    }
  }

  /** Whether a refusal is of an option that the new size makes pointless, not of the hardware. */
  private static boolean onlyAdvice(String error) {
    return ADVICE.matcher(error).find();
  }

  private static final java.util.regex.Pattern ADVICE =
      java.util.regex.Pattern.compile(
          "more grants than ports|is more than the depth|limit must be from|nothing is left to match|cells are set aside|none to share with");

  /** What Icarus says if it does not elaborate the design with these values; else nothing. */
  public String refusal(Map<String, Integer> values) {
    Folder changed = overridden(values, false);
    try (Workspace work = Workspace.create().write(changed.files())) {
      Run.Result result =
          Tool.IVERILOG
              .with("-g2005", "-t", "null", "-s", folder.name(), "-f", "files.f")
              .in(work.path(), "log");
      return result.ok() ? "" : "refused: " + result.output();
    }
  }

  /** The overridden design, on the bench of the description that says the same. */
  public Sim simulated(Map<String, Integer> values, boolean sized) {
    Elaborated same = Designs.elaborate(described(values).toString());
    Folder bench = Folder.of(same);
    Folder design = overridden(values, sized);
    Map<String, String> files = new HashMap<>(bench.files());
    design.rtl().stream()
        .filter(path -> !path.endsWith("_ports.v"))
        .forEach(path -> files.put(path, design.text(path)));
    return Sim.of(
        new Folder(
            folder.name(), files, design.rtl(), bench.bench(), design.modules(), bench.top()),
        Subject.of(same.design()));
  }

  /** A sized value has the fewest bits that hold it, which is how Migen writes one. */
  private Folder overridden(Map<String, Integer> values, boolean sized) {
    String path = "rtl/" + folder.name() + ".v";
    String text = folder.text(path);
    for (Map.Entry<String, Integer> entry : values.entrySet()) {
      String size = sized ? BigInteger.valueOf(entry.getValue()).bitLength() + "'d" : "";
      String changed =
          text.replaceFirst(
              "(?m)^( *parameter[\\w ]* " + entry.getKey() + " *= ).*?(,? *//.*)$",
              "$1" + size + entry.getValue() + " $2");
      assertThat(changed).isNotEqualTo(text);
      text = changed;
    }
    return folder.with(path, text);
  }

  /** Every parameter is spelt out, since a default that follows another would change with it. */
  private Spec described(Map<String, Integer> values) {
    Map<String, Integer> all = new LinkedHashMap<>();
    folder.top().parameters().stream()
        .filter(Parameter::plain)
        .forEach(parameter -> all.put(parameter.name(), Integer.valueOf(parameter.value())));
    all.putAll(values);
    Map<String, Value> entries = new LinkedHashMap<>(spec.body().entries());
    if (all.containsKey("INPUTS")) {
      entries.remove("ports");
    }
    Draft draft = Draft.of(new Spec(spec.kind(), spec.name(), new Value.Block("", entries)));
    for (Map.Entry<String, Integer> entry : all.entrySet()) {
      draft =
          Setting.parse(
                  path(entry.getKey()).orElseThrow() + "=" + entry.getValue(), new Diagnostics())
              .orElseThrow()
              .applyTo(draft, FabricOptions.ALL);
    }
    return draft.spec();
  }

  /** The option that a parameter stands for. KEEP_WIDTH has none. */
  private Optional<String> path(String parameter) {
    String name = parameter.toLowerCase(Locale.ROOT);
    if (FabricOptions.ALL.stream().anyMatch(option -> option.name().equals(name))) {
      return Optional.of(name);
    }
    Elaborated design = Designs.elaborate(spec.toString());
    return Applied.all(design.complete().body(), design.kind().options()).stream()
        .map(Applied::path)
        .filter(path -> path.get(path.size() - 1).equals(name))
        .map(path -> String.join(".", path))
        .findFirst();
  }
}
