package dev.switchgen.assembly;

import dev.switchgen.bench.ContractRuns;
import dev.switchgen.bench.StreamBench;
import dev.switchgen.bench.Subject;
import dev.switchgen.bench.scene.Scenes;
import dev.switchgen.bench.scene.Script;
import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Attachment;
import dev.switchgen.design.BenchRun;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.edge.Edge;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Pinout;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.packaging.Packaging;
import dev.switchgen.packaging.Wrapper;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fabric worked out in full. */
public record FabricDesign(FabricSpec spec, Architecture architecture, Core core)
    implements Design, Provable {
  private static final String SCENES = "tb/scenes.txt";
  private static final int SCENE_COUNT = 24;
  private static final int SLOWEST_SINK = 24;

  /** Cycles from a beat's acceptance at an input to its being offered at an output, at best. */
  public int latency() {
    return edge().latency();
  }

  /** The pins of the top module. */
  public Pinout pinout() {
    return new Pinout(spec, core, architecture.mostPorts());
  }

  private Edge edge() {
    return new Edge(pinout(), architecture.keyword());
  }

  @Override
  public Cell top() {
    return edge().top();
  }

  @Override
  public Optional<ModuleHeader> header() {
    return Optional.of(pinout().header());
  }

  @Override
  public Optional<Cell> wrapper() {
    return spec.edge().wrapper() ? Optional.of(Wrapper.of(pinout()).cell()) : Optional.empty();
  }

  @Override
  public Optional<ModuleHeader> wrapperHeader() {
    return spec.edge().wrapper() ? Optional.of(Wrapper.header(pinout())) : Optional.empty();
  }

  @Override
  public Set<String> memoryStyles() {
    return Stream.of(
            spec.ports().stream().map(port -> port.stages().style()),
            Stream.of(spec.edge().queueStyle()).filter(style -> core.memoryBits() > 0),
            Stream.of(spec.edge().fifoStyle()).filter(style -> spec.edge().guarded()))
        .flatMap(styles -> styles.map(Spelling::word))
        .collect(Collectors.toSet());
  }

  @Override
  public Optional<Double> mhz() {
    return Optional.ofNullable(spec.edge().mhz().get(""));
  }

  @Override
  public List<Attachment> attachments() {
    List<Attachment> all = new ArrayList<>(edge().attachments());
    all.addAll(Packaging.of(edge()));
    all.addAll(core.files());
    scenes().ifPresent(text -> all.add(new Attachment(SCENES, context -> text)));
    return all;
  }

  /** Few and quick enough for Icarus. {@code sim --search} plays more, with slower sinks. */
  private Optional<String> scenes() {
    if (StreamBench.suits(spec)) {
      return Optional.empty();
    }
    Subject subject = FabricSubject.of(this);
    return Optional.of(Scenes.draw(subject, 1, SCENE_COUNT, SLOWEST_SINK))
        .filter(all -> !all.isEmpty())
        .map(new Script(subject)::text);
  }

  @Override
  public Cell bench() {
    return StreamBench.suits(spec)
        ? StreamBench.of(pinout(), latency())
        : FabricSubject.of(this).bench();
  }

  @Override
  public List<BenchRun> benchRuns() {
    if (StreamBench.suits(spec)) {
      return List.of();
    }
    Stream<BenchRun> steady =
        scenes().stream()
            .map(
                text ->
                    new BenchRun(
                        "Starvation, shares and dead sinks under steady flows",
                        List.of("+scenes=" + SCENES)));
    return Stream.concat(
            steady,
            ContractRuns.of(FabricSubject.of(this), ContractRuns.FOLDER_CYCLES).entrySet().stream()
                .map(run -> new BenchRun(run.getKey(), run.getValue().plusargs())))
        .toList();
  }

  @Override
  public Datasheet datasheet() {
    return FabricDatasheet.of(this);
  }

  @Override
  public void addProofs(Plan plan) {
    FabricProof.add(this, plan);
    if (spec.networks() > 1) {
      ReplyProof.of(core.has(Trait.SHARES_LINKS), 2).addProofs(plan);
    }
    core.provables().forEach(part -> part.addProofs(plan));
  }

  @Override
  public boolean simulationOnly() {
    return core.has(Trait.SIMULATION_ONLY);
  }
}
