package dev.switchgen.fabric.network;

import static dev.switchgen.fabric.network.NetworkOptions.ROUTER;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Dropping;
import dev.switchgen.core.Paths;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Net;
import dev.switchgen.design.Slot;
import dev.switchgen.design.Width;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.network.Topology.Router;
import dev.switchgen.parts.Features;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Settings;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Routers with one of the architectures inside. Those of one size are one module. */
final class SwitchRouters implements Routers {
  private static final Slot SWITCH = Core.SLOT.twin("sg_router_core");

  /** The register behind a router's routing logic. */
  private static final int ROUTING_CYCLES = 1;

  /** What the router's template is given. */
  public record Model(
      List<Core.Parameter> parameters, boolean prio, boolean room, boolean drop, int classes) {}

  private record Size(int links, int locals) {}

  /** The switch for the routers of one size, of which {@code first} has the lowest number. */
  private record Module(int first, Core core) {
    String name() {
      return "sg_network_router" + first;
    }
  }

  private final Lanes lanes;
  private final Map<Size, Module> modules = new LinkedHashMap<>();

  SwitchRouters(Lanes lanes, Settings settings) {
    this.lanes = lanes;
    lanes.routers().stream()
        .collect(Collectors.groupingBy(this::size, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (size, same) ->
                modules.put(size, new Module(same.get(0).number(), core(same, settings))));
    if (invertsPriorities()) {
      settings.warning(
          ROUTER,
          "the classes share each link, so a packet that a higher class starves in these routers can stop that class too;"
              + " leave out `router`, since the default one serves every class");
    }
  }

  @Override
  public int fullRateDepth(int latency) {
    return latency == 1 ? 4 : 2 * latency + 3;
  }

  @Override
  public int latency() {
    return ROUTING_CYCLES
        + modules.entrySet().stream()
            .filter(module -> module.getKey().locals() > 0)
            .mapToInt(module -> module.getValue().core().latency())
            .min()
            .orElseThrow();
  }

  @Override
  public int routerCycles() {
    return latency();
  }

  @Override
  public int linkCycles(int latency, int depth) {
    return latency + QueuePolicy.fifoLatency(depth);
  }

  @Override
  public List<Core.Parameter> parameters() {
    return cores()
        .limit(1)
        .flatMap(core -> core.parameters().stream())
        .filter(parameter -> cores().allMatch(core -> core.parameters().contains(parameter)))
        .map(
            own ->
                new Core.Parameter(
                    own.name(), own.value(), "in each router: " + own.meaning(), own.limits()))
        .toList();
  }

  @Override
  public Instance instance(Router router, Net turns, Net yields) {
    Instance instance =
        Instance.of(module(router).name(), "u_router" + router.number()).connect("turns_i", turns);
    parameters()
        .forEach(parameter -> instance.set(parameter.name(), Width.named(parameter.name(), 0)));
    return instance;
  }

  @Override
  public Cell bind(Cell network, UnaryOperator<Cell> sized) {
    Cell cell = network;
    for (Module module : modules.values()) {
      Core core = module.core();
      String role = modules.size() == 1 ? "router" : "router" + module.first();
      Model model =
          new Model(
              parameters(),
              core.has(Trait.PRIORITIES),
              core.has(Trait.QUEUE_STATUS),
              core.has(Trait.DROPS),
              lanes.request().priorities());
      cell =
          cell.using(
              module.name(),
              sized
                  .apply(Cell.of("sg_network_router", model))
                  .named(role)
                  .bind(SWITCH, core.cell().named(role + "_core")));
    }
    return cell;
  }

  @Override
  public List<Memory> memories(int depth) {
    long links = lanes.routes().ports().topology().links().size();
    return Stream.concat(
            lanes.routers().stream().flatMap(router -> module(router).core().memories().stream()),
            Stream.of(new Memory("link buffers", lanes.vcs() * links, lanes.flitBits(), depth)))
        .toList();
  }

  @Override
  public Core describe(Core network) {
    Core whole =
        network
            .withSpeedup(cores().findFirst().orElseThrow().speedup())
            .withPatience(cores().mapToInt(Core::patience).max().orElseThrow());
    for (Trait trait :
        List.of(Trait.MAY_STARVE, Trait.OPTIMIZED, Trait.WHOLE_PACKETS, Trait.SIMULATION_ONLY)) {
      whole = whole.with(trait, cores().anyMatch(core -> core.has(trait)));
    }
    return whole.with(Trait.MAY_STARVE, invertsPriorities());
  }

  private boolean invertsPriorities() {
    return lanes.request().priorities() > 1
        && cores().anyMatch(core -> !core.has(Trait.SERVES_ALL_CLASSES));
  }

  private Stream<Core> cores() {
    return modules.values().stream().map(Module::core);
  }

  private Module module(Router router) {
    return Objects.requireNonNull(modules.get(size(router)));
  }

  private Size size(Router router) {
    return new Size(lanes.routes().ports().degree(router.number()), lanes.locals(router));
  }

  /** Works out the switch for these routers, with only the paths to links that one of them uses. */
  private Core core(List<Router> routers, Settings settings) {
    Chosen<Architecture> chosen = settings.get(ROUTER);
    Architecture architecture = chosen.choice();
    int ports = lanes.count(routers.get(0));
    if (architecture instanceof NetworkArchitecture) {
      throw settings.stop(
          ROUTER,
          "a network lets one blocked output hold up another, so it cannot be a router; use crossbar");
    } else if (ports > architecture.mostPorts()) {
      throw settings.stop(
          ROUTER,
          "router %d would have %d ports, and %s takes %d; use more and smaller routers",
          routers.get(0).number(),
          ports,
          architecture.keyword(),
          architecture.mostPorts());
    }
    int channels = ports - lanes.locals(routers.get(0));
    List<List<BitSet>> turns = routers.stream().map(lanes::turns).distinct().toList();
    Paths paths =
        Paths.of(
            ports,
            ports,
            (input, output) ->
                output >= channels || turns.stream().anyMatch(own -> own.get(input).get(output)));
    CoreRequest fabric = lanes.request();
    Core core =
        Features.provide(
            new CoreRequest(
                ports,
                ports,
                lanes.flitBits() - 1,
                new CoreRequest.Fields(fabric.fields().data(), 0),
                fabric.cells(),
                false,
                fabric.priorities(),
                true,
                fabric.maxPacket(),
                Dropping.NONE,
                false,
                paths,
                fabric.optimize(),
                1),
            request -> architecture.supports(request, chosen.settings()),
            request -> architecture.elaborate(request, chosen.settings()),
            Optional.empty(),
            false);
    if (core.has(Trait.COUPLES_OUTPUTS)) {
      throw settings.stop(
          ROUTER,
          "this %s lets one blocked output hold up another, which could deadlock a network; use crossbar",
          architecture.keyword());
    } else if (!core.pins().isEmpty()) {
      throw settings.stop(
          ROUTER,
          "a network has no place for each router's pin %s; remove the option that adds it",
          core.pins().get(0).name());
    }
    return core;
  }
}
