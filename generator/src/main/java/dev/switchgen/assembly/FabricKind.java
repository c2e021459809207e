package dev.switchgen.assembly;

import static dev.switchgen.fabric.FabricOptions.ARCHITECTURE;
import static dev.switchgen.fabric.FabricOptions.MAX_PACKET;
import static dev.switchgen.fabric.FabricOptions.ORDERED;

import dev.switchgen.core.Core;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Design;
import dev.switchgen.design.DesignKind;
import dev.switchgen.edge.FabricReader;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.LineRate;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.Overflow;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.parts.Features;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
    if (settings.get(FabricOptions.STATIC_ROUTES)) {
      Architecture fixed = new StaticSwitch();
      FabricSpec spec = FabricReader.read(name, settings, fixed);
      return checked(spec, fixed, fixed.elaborate(spec.coreRequest(), settings), settings);
    }
    Chosen<Architecture> chosen = settings.get(ARCHITECTURE);
    Architecture architecture = chosen.choice();
    FabricSpec spec = FabricReader.read(name, settings, architecture);
    Core core =
        Features.provide(
            spec.coreRequest(),
            request -> architecture.supports(request, chosen.settings()),
            request -> architecture.elaborate(request, chosen.settings()),
            Optional.of(settings),
            spec.isolatesPorts());
    return checked(spec, architecture, core, settings);
  }

  private static Design checked(
      FabricSpec spec, Architecture architecture, Core core, Settings settings) {
    if (spec.networks() > 1 && !core.has(Trait.SHARES_LINKS) && !core.pins().isEmpty()) {
      throw settings.stop(
          FabricOptions.VIRTUAL_NETWORKS,
          "each network would need its own pin %s; remove the option that adds it",
          core.pins().get(0).name());
    }
    checkCore(spec, core, architecture.keyword(), settings);
    checkStyles(spec, core, settings);
    LineRate.of(spec, core)
        .forEach(
            rate ->
                rate.doubt()
                    .ifPresent(
                        doubt -> settings.site(FabricOptions.CLOCK).at("clk").warning(doubt)));
    return new FabricDesign(spec, architecture, core);
  }

  private static void checkStyles(FabricSpec spec, Core core, Settings settings) {
    boolean queues = core.memoryBits() > 0;
    boolean fifos =
        spec.edge().guarded() || spec.ports().stream().anyMatch(port -> port.stages().stores());
    boolean crossings =
        spec.ports().stream().anyMatch(port -> port.crosses() && !port.stages().stores());
    Map.of(
            FabricOptions.MEMORY_STYLE, queues || fifos || crossings,
            FabricOptions.QUEUE_STYLE, queues,
            FabricOptions.FIFO_STYLE, fifos,
            FabricOptions.CROSSING_STYLE, crossings)
        .forEach(
            (option, used) -> {
              if (settings.find(option).filter(style -> style != MemoryStyle.AUTO).isPresent()
                  && !used) {
                settings.warning(
                    option, "%s has no effect: this fabric has no such memories", option.name());
              }
            });
  }

  /** The rules that depend on how the architecture came out. */
  private static void checkCore(FabricSpec spec, Core core, String keyword, Settings settings) {
    boolean limited = spec.cells() || spec.maxPacket().isPresent();
    if ((core.has(Trait.WHOLE_PACKETS) || (spec.overflow() == Overflow.DROP && spec.drops()))
        && !limited) {
      settings.error(
          MAX_PACKET,
          "this %s stores whole packets; add `max_packet = ...;` (in beats) or `framing = cell;`",
          keyword);
    } else if (!core.has(Trait.WHOLE_PACKETS)
        && spec.maxPacket().isPresent()
        && !spec.edge().guarded()) {
      settings.warning(MAX_PACKET, "max_packet has no effect: this %s takes any length", keyword);
    }
    if (spec.optimize() != Optimize.BALANCED
        && !core.has(Trait.OPTIMIZED)
        && !(spec.optimize() == Optimize.SPEED && !spec.memories().isEmpty())) {
      settings.warning(
          FabricOptions.OPTIMIZE, "this %s comes out the same as with `balanced`", keyword);
    }
    if (!spec.ordered() && !core.has(Trait.REORDERS)) {
      settings.warning(ORDERED, "this %s keeps order anyway; only the checks are relaxed", keyword);
    }
  }
}
