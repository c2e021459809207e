package dev.switchgen.fabric.hirise;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Patience;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code hi_rise} architecture. */
public final class HiRiseArchitecture implements Architecture {
  private static final int LATENCY = 3;

  static final Option<Integer> LAYERS =
      Option.integer("layers", 2, 16, "dies, among which the ports are divided")
          .derived("4, or 2 below 8 ports");
  static final Option<Integer> CHANNELS =
      Option.integer("channels", 1, 16, "vertical buses from each layer to each other")
          .derived("a layer's ports divided by the layers, rounded up");
  static final Option<ChannelAllocation> ALLOCATION =
      Option.word("allocation", ChannelAllocation.INPUT_BINNED, "which channel a packet takes")
          .onlyWith("2 or more channels");
  static final Option<LayerArbitration> ARBITRATION =
      Option.word("arbitration", LayerArbitration.CLRG, "how an output chooses among the layers");

  static final Option<Integer> VCS =
      Option.integer("vcs", 1, 16, "virtual channels of each input; the paper simulates 4")
          .orElse(1);
  static final Option<Integer> DEPTH =
      Option.depth("depth", 2, QueuePolicy.MOST_BEATS, "beats in each virtual channel")
          .orElse(4)
          .onlyWith("2 or more vcs");
  static final Option<Integer> PATIENCE = Patience.OPTION.onlyWith("2 or more vcs");

  @Override
  public String keyword() {
    return "hi_rise";
  }

  @Override
  public String summary() {
    return "layers of swizzle switches for stacked dies, joined by a few vertical channels";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LAYERS, CHANNELS, ALLOCATION, ARBITRATION, VCS, DEPTH, PATIENCE);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int ports = Math.max(request.inputs(), request.outputs());
    int layers = settings.getOr(LAYERS, ports < 8 ? 2 : 4);
    if (layers > Math.max(2, ports)) {
      throw settings.stop(LAYERS, "more layers than ports; use at most %d", Math.max(2, ports));
    }
    int ins = Bits.ceilDiv(request.inputs(), layers);
    int outs = Bits.ceilDiv(request.outputs(), layers);
    int usable = Math.min(ins, outs);
    int channels = settings.getOr(CHANNELS, Math.min(16, Bits.ceilDiv(usable, layers)));
    if (channels > usable) {
      throw settings.stop(
          CHANNELS, "more channels than a layer's ports can fill; use at most %d", usable);
    }
    ChannelAllocation allocation =
        channels > 1 ? settings.get(ALLOCATION) : ChannelAllocation.INPUT_BINNED;
    LayerArbitration arbitration = settings.get(ARBITRATION);
    Cell cell =
        Cell.of("sg_hi_rise")
            .with("LAYERS", layers)
            .with("CHANNELS", channels)
            .with("BINNING", allocation.code())
            .with("FAIRNESS", arbitration.code())
            .bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter"));
    int links = (layers - 1) * channels;
    long vertical = (long) layers * links;
    // A request for each output, last, the answer, and the input's number or the weight.
    int control = outs + 2 + (arbitration == LayerArbitration.LRG ? 0 : Bits.indexWidth(ins));
    Datasheet sheet =
        Datasheet.of(
                "%d layers, each with a local and an inter-layer switch.".formatted(layers),
                wiring(request, layers, channels))
            .fact("local_switch", "Local switch", ins + " × " + (outs + links))
            .fact("sub_block_inputs", "Inputs of an inter-layer sub-block", links + 1)
            .fact("vertical_data_wires", "Vertical data wires", vertical * request.payloadBits())
            .fact("vertical_control_wires", "Vertical control wires", vertical * control)
            .promise(
                arbitration == LayerArbitration.LRG
                    ? "An output is shared evenly among channels, however many inputs use each."
                    : "Inputs that all send to one output share it evenly, whatever their layers.")
            .promise("An input that waits for a busy output keeps others from its channel.");
    int vcs = settings.get(VCS);
    Core core =
        vcs == 1
            ? Core.of(cell, LATENCY, sheet)
            : withChannels(request, settings, cell.with("VCS", vcs), sheet);
    return core.with(Trait.COUPLES_OUTPUTS);
  }

  private static Core withChannels(
      CoreRequest request, Settings settings, Cell cell, Datasheet sheet) {
    int depth = settings.get(DEPTH);
    Patience patience = Patience.read(request, settings, PATIENCE);
    Memory channels =
        request
            .queues("input channels", (long) settings.get(VCS) * request.inputs(), depth)
            .wider(request.destBits());
    Core core =
        Core.of(
            patience.configure(cell).with("VC_DEPTH", depth).with("ORDERED", request.ordered()),
            LATENCY + QueuePolicy.fifoLatency(depth),
            List.of(channels),
            sheet
                .promise(
                    "An input tries another of its virtual channels in the cycle after a refusal.")
                .promise(
                    patience.cycles() == 0
                        ? patience.promise()
                        : "An input asks only for packets that have waited one to two times %d cycles, until they have left."
                            .formatted(patience.cycles())));
    return patience.declare(core).with(Trait.REORDERS, !request.ordered());
  }

  private static Wiring wiring(CoreRequest request, int layers, int channels) {
    Wiring wiring = new Wiring();
    List<Node> inputs = wiring.addAll(request.inputs(), "in", "in #", Role.INPUT, 0);
    List<Node> locals = wiring.addAll(layers, "local", "local\nswitch #", Role.SWITCH, 1);
    List<Node> inters = wiring.addAll(layers, "inter", "inter-layer\nswitch #", Role.SWITCH, 2);
    List<Node> outputs = wiring.addAll(request.outputs(), "out", "out #", Role.OUTPUT, 3);
    for (int i = 0; i < inputs.size(); i++) {
      wiring.connect(inputs.get(i), locals.get(i / Bits.ceilDiv(inputs.size(), layers)));
    }
    for (int from = 0; from < layers; from++) {
      for (int to = 0; to < layers; to++) {
        for (int channel = 0; channel < (from == to ? 1 : channels); channel++) {
          wiring.connect(locals.get(from), inters.get(to));
        }
      }
    }
    for (int o = 0; o < outputs.size(); o++) {
      wiring.connect(inters.get(o / Bits.ceilDiv(outputs.size(), layers)), outputs.get(o));
    }
    return wiring;
  }
}
