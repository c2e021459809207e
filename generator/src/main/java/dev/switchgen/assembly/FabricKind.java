package dev.switchgen.assembly;

import static dev.switchgen.fabric.FabricOptions.ARCHITECTURE;
import static dev.switchgen.fabric.FabricOptions.MAX_PACKET;
import static dev.switchgen.fabric.FabricOptions.MULTICAST;
import static dev.switchgen.fabric.FabricOptions.ORDERED;
import static dev.switchgen.fabric.FabricOptions.OVERFLOW;
import static dev.switchgen.fabric.FabricOptions.PRIORITIES;
import static dev.switchgen.fabric.FabricOptions.QUEUE_STATUS;

import dev.switchgen.core.Core;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Design;
import dev.switchgen.design.DesignKind;
import dev.switchgen.edge.FabricReader;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@code fabric} design: an architecture's core inside the shared edge. */
public final class FabricKind implements DesignKind {
  @Override
  public String keyword() {
    return "fabric";
  }

  @Override
  public String summary() {
    return "a switch with AXI4-Stream ports";
  }

  @Override
  public List<Option<?>> options() {
    return FabricOptions.ALL;
  }

  @Override
  public Design elaborate(String name, Settings settings) {
    Chosen<Architecture> chosen = settings.get(ARCHITECTURE);
    Architecture architecture = chosen.choice();
    FabricSpec spec = FabricReader.read(name, settings, architecture);
    refuseUnsupported(spec, architecture, settings);
    Core core = architecture.elaborate(spec.coreRequest(), chosen.settings());
    checkCore(spec, core, architecture.keyword(), settings);
    return new FabricDesign(spec, architecture, core);
  }

  private static void refuseUnsupported(
      FabricSpec spec, Architecture architecture, Settings settings) {
    Map<Trait, Option<?>> asked = new LinkedHashMap<>();
    if (spec.multicast()) {
      asked.put(Trait.MULTICAST, MULTICAST);
    }
    if (spec.priorities() > 1) {
      asked.put(Trait.PRIORITIES, PRIORITIES);
    }
    if (spec.drops()) {
      asked.put(Trait.DROPS, OVERFLOW);
    }
    if (spec.queueStatus()) {
      asked.put(Trait.QUEUE_STATUS, QUEUE_STATUS);
    }
    List<Settings.Stop> stops =
        asked.entrySet().stream()
            .filter(entry -> !architecture.supports().contains(entry.getKey()))
            .map(
                entry ->
                    settings.stop(
                        entry.getValue(),
                        "%s does not offer %s; %s",
                        architecture.keyword(),
                        entry.getKey().label(),
                        wayOut(entry.getKey())))
            .toList();
    if (!stops.isEmpty()) {
      throw stops.get(0);
    }
  }

  private static String wayOut(Trait feature) {
    List<String> able =
        Architecture.CATALOG.all().stream()
            .filter(architecture -> architecture.supports().contains(feature))
            .map(Architecture::keyword)
            .toList();
    return able.isEmpty() ? "remove this option" : "use " + Spelling.oneOf(able);
  }

  /** The rules that depend on how the architecture came out. */
  private static void checkCore(FabricSpec spec, Core core, String keyword, Settings settings) {
    boolean limited = spec.cells() || spec.maxPacket().isPresent();
    if (core.has(Trait.WHOLE_PACKETS) && !limited) {
      settings.error(
          MAX_PACKET,
          "this %s stores whole packets; add `max_packet = ...;` (in beats) or `framing = cell;`",
          keyword);
    } else if (!core.has(Trait.WHOLE_PACKETS)
        && spec.maxPacket().isPresent()
        && !spec.edge().guarded()) {
      settings.error(
          MAX_PACKET, "max_packet has no effect: this %s takes any length; remove it", keyword);
    }
    boolean stores =
        core.memoryBits() > 0
            || spec.edge().guarded()
            || spec.ports().stream().anyMatch(port -> port.crosses() || port.stages().stores());
    if (spec.edge().memoryStyle() != MemoryStyle.AUTO && !stores) {
      settings.error(FabricOptions.MEMORY_STYLE, "this fabric has no memories; remove this");
    }
    if (spec.optimize() != Optimize.BALANCED && !core.has(Trait.OPTIMIZED)) {
      settings.warning(
          FabricOptions.OPTIMIZE, "this %s comes out the same as with `balanced`", keyword);
    }
    if (!spec.ordered() && !core.has(Trait.REORDERS)) {
      settings.warning(ORDERED, "this %s keeps order anyway; only the checks are relaxed", keyword);
    }
  }
}
