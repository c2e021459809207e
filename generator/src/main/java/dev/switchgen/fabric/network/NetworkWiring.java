package dev.switchgen.fabric.network;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.ModuleHeader.Parameter;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import dev.switchgen.fabric.network.Topology.Router;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the routers to the links, and to the ports of the core. */
final class NetworkWiring {
  private static final Width PAYLOAD_W = Width.named("PAYLOAD_W", 0);
  private static final Net ZERO = Net.constant(1, 0);

  private final Lanes lanes;
  private final Routers routers;
  private final LinkWiring links;
  private final CoreRequest request;
  private final Ports ports;
  private final RouterTables tables;
  private final Map<List<BitSet>, String> names = new HashMap<>();
  private final Map<String, Net> turns = new LinkedHashMap<>();

  /** The longest table among routers that are otherwise alike, to which the others are padded. */
  private final Map<List<Integer>, Integer> longest = new HashMap<>();

  NetworkWiring(Lanes lanes, Routers routers, int depth) {
    this.lanes = lanes;
    this.routers = routers;
    links = new LinkWiring(lanes, depth, routers.routerCycles());
    request = lanes.request();
    ports = lanes.routes().ports();
    tables = new RouterTables(lanes);
    lanes
        .routers()
        .forEach(router -> longest.merge(size(router), tables.entries(router).size(), Math::max));
  }

  NetworkModel model() {
    List<Section> sections =
        Stream.concat(Stream.of(links.section()), lanes.routers().stream().map(this::section))
            .toList();
    return new NetworkModel(
        header(),
        lanes.routers().size(),
        lanes.vcs(),
        lanes.flitBits() - request.payloadBits(),
        turns,
        sections);
  }

  private ModuleHeader header() {
    List<Parameter> parameters = new ArrayList<>();
    BiConsumer<String, Integer> add =
        (name, value) -> parameters.add(new Parameter(name, value, "", List.of()));
    add.accept("INPUTS", request.inputs());
    add.accept("OUTPUTS", request.outputs());
    add.accept("PAYLOAD_W", request.payloadBits());
    add.accept("DEST_W", request.destBits());
    routers.parameters().forEach(parameter -> add.accept(parameter.name(), parameter.value()));
    List<Pin> pins = new ArrayList<>(Pin.clocking(""));
    if (lanes.routes().writable()) {
      Core.ROUTE_PORT.forEach(pin -> pins.add(Pin.of(pin.cellName(), true, pin.width(), "")));
    }
    Width inputs = Width.named("INPUTS", 0);
    Width outputs = Width.named("OUTPUTS", 0);
    if (lanes.prioBits() > 0) {
      add.accept("PRIO_W", lanes.prioBits());
      pins.add(new Pin("in_prio_i", true, inputs.times(Width.named("PRIO_W", 0)), ""));
    }
    pins.addAll(
        List.of(
            new Pin("in_valid_i", true, inputs, ""),
            new Pin("in_ready_o", false, inputs, ""),
            new Pin("in_last_i", true, inputs, ""),
            new Pin("in_dest_i", true, inputs.times(Width.named("DEST_W", 0)), ""),
            new Pin("in_payload_i", true, inputs.times(PAYLOAD_W), ""),
            new Pin("out_valid_o", false, outputs, ""),
            new Pin("out_ready_i", true, outputs, ""),
            new Pin("out_last_o", false, outputs, ""),
            new Pin("out_payload_o", false, outputs.times(PAYLOAD_W), "")));
    return new ModuleHeader(parameters, pins);
  }

  private Section section(Router router) {
    Section section = Section.of("");
    int number = router.number();
    int degree = ports.degree(number);
    int entries = longest.getOrDefault(size(router), 0);
    Net table = table(router, entries, section);
    int here =
        router.span() > 0 ? router.first() * request.networks() : number % (1 << lanes.nodeBits());
    Instance instance =
        section
            .add(
                routers.instance(
                    router,
                    turns(router),
                    each(degree, port -> links.yields(ports.link(number, port)))))
            .set("LINKS", degree)
            .set("LOCALS", lanes.locals(router))
            .set("SPREAD", lanes.spread(router))
            .set("TABLE_W", entries * tables.entryBits(router))
            .set("PAYLOAD_W", PAYLOAD_W)
            .connect("clk_i", "clk_i")
            .connect("rst_i", "rst_i")
            .connect("here_i", Net.constant(lanes.nodeBits(), here))
            .connect("table_i", table)
            .connect(
                "link_i", each(degree, port -> links.received(ports.arriving(number, port)).link()))
            .connect(
                "credit_o",
                each(degree, port -> links.received(ports.arriving(number, port)).credit()))
            .connect("link_o", each(degree, port -> links.sent(ports.link(number, port)).link()))
            .connect(
                "credit_i", each(degree, port -> links.sent(ports.link(number, port)).credit()));
    int sides = Math.max(1, lanes.locals(router));
    int source = router.firstSource() * request.networks();
    int sources = Math.min(router.sources() * request.networks(), request.inputs() - source);
    int sinks = Math.min(router.endpoints() * request.networks(), request.outputs() - here);
    BiFunction<String, Integer, Net> unused =
        (what, n) ->
            section.vector(
                "unused_r%d_%s%d".formatted(number, what, n),
                what.equals("beat") ? PAYLOAD_W.plus(Width.ONE) : Width.ONE);
    instance
        .connect(
            "in_valid_i",
            each(sides, n -> n < sources ? Net.of("in_valid_i").part(source + n, 1) : ZERO))
        .connect(
            "in_ready_o",
            each(
                sides,
                n ->
                    n < sources
                        ? Net.of("in_ready_o").part(source + n, 1)
                        : unused.apply("ready", n)))
        .connect(
            "in_flit_i",
            each(
                sides,
                n -> n < sources ? flit(source + n) : ZERO.repeated(Width.named("FLIT_W", 0))))
        .connect(
            "out_valid_o",
            each(
                sides,
                n ->
                    n < sinks ? Net.of("out_valid_o").part(here + n, 1) : unused.apply("valid", n)))
        .connect(
            "out_ready_i",
            each(
                sides,
                n -> n < sinks ? Net.of("out_ready_i").part(here + n, 1) : Net.constant(1, 1)))
        .connect(
            "out_beat_o",
            each(
                sides,
                n ->
                    n < sinks
                        ? Net.join(
                            List.of(
                                Net.of("out_last_o").part(here + n, 1),
                                Net.of("out_payload_o").part(Width.of(here + n), PAYLOAD_W)))
                        : unused.apply("beat", n)));
    return section;
  }

  private Net flit(int input) {
    List<Net> parts = new ArrayList<>(List.of(Net.of("in_last_i").part(input, 1)));
    if (lanes.prioBits() > 0) {
      parts.add(Net.of("in_prio_i").part(input, lanes.prioBits()));
    }
    if (lanes.routeBits() > request.destBits()) {
      parts.add(Net.constant(lanes.routeBits() - request.destBits(), 0));
    }
    parts.add(Net.of("in_dest_i").part(input, request.destBits()));
    parts.add(Net.of("in_payload_i").part(Width.of(input), PAYLOAD_W));
    return Net.join(parts);
  }

  private Net table(Router router, int entries, Section section) {
    List<Net> own = tables.entries(router);
    Net constant =
        Net.of(
            "{"
                + each(entries, n -> own.get(Math.min(n, own.size() - 1)))
                    .text()
                    .replaceAll("^\\{|}$", "")
                + "}");
    if (!lanes.routes().writable()) {
      return constant;
    }
    Net table =
        section.vector(
            "r" + router.number() + "_table", Width.of(entries * tables.entryBits(router)));
    section
        .add(Instance.of("sg_writable_table", "u_table" + router.number()))
        .set("ROUTER", router.number())
        .set("OWN", tables.owners().indexOf(router))
        .set("ENTRIES", entries)
        .set("NODE_W", lanes.nodeBits())
        .set("LINKS", ports.degree(router.number()))
        .connect("clk_i", "clk_i")
        .connect("rst_i", "rst_i")
        .connect("initial_i", constant)
        .connect("write_i", "route_write_i")
        .connect("word_i", "route_word_i")
        .connect("table_o", table);
    return table;
  }

  /** The constant with a router's turns, which is named after the first router that has them. */
  private Net turns(Router router) {
    return Net.of(
        names.computeIfAbsent(
            lanes.turns(router),
            rows -> {
              String name = "TURNS" + router.number();
              turns.put(name, each(rows.size(), row -> Net.mask(rows.size(), rows.get(row))));
              return name;
            }));
  }

  private List<Integer> size(Router router) {
    return List.of(ports.degree(router.number()), lanes.locals(router));
  }

  /** So many parts side by side, number 0 lowest. */
  private static Net each(int count, IntFunction<Net> part) {
    return Net.join(IntStream.range(0, count).mapToObj(n -> part.apply(count - 1 - n)).toList());
  }
}
