package dev.switchgen.bench;

import dev.switchgen.bench.StreamModel.Word;
import dev.switchgen.design.Bits;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Signal;
import dev.switchgen.lookup.Lookup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The beats that {@link StreamBench} sends and expects. In each round every output has one source
 * at most, so the beats at each port are known in advance.
 */
final class StreamScript {
  private static final int MOST_ROTATIONS = 4;
  private static final int PACKETS = 6;
  private static final int MOST_BEATS = 96;
  private static final int PIPELINE = 40;

  /**
   * One beat at one port.
   *
   * @param rest the cycles of the slowest clock for which its source then pauses
   * @param checked a mask of the bits that an output must get right, where that is not all
   */
  record Step(int round, int rest, Map<Signal, BigInteger> pins, Map<Signal, BigInteger> checked) {}

  private final FabricSpec spec;
  private final StreamModel model;
  private final int latency;
  private final Random random = new Random(1);
  private final Map<Port, List<Step>> steps = new HashMap<>();
  private final List<List<Integer>> rounds = new ArrayList<>();

  StreamScript(FabricSpec spec, int latency) {
    this.spec = spec;
    this.latency = latency;
    model = new StreamModel(spec);
    spec.lookup().ifPresentOrElse(this::probe, this::rotate);
  }

  /** A probe that cannot be sent whole ends them, since later ones may rely on it. */
  private void probe(Lookup lookup) {
    for (Lookup.Probe probe : lookup.probes()) {
      Port input = spec.inputPorts().get(probe.input());
      List<Port> outputs =
          spec.outputPorts().stream()
              .filter(
                  output ->
                      (probe.outputs() >> output.number() & 1) != 0
                          && spec.paths().has(input.number(), output.number()))
              .toList();
      int width = input.dataWidth();
      int beats = Bits.ceilDiv(lookup.bytes() * Byte.SIZE, width);
      List<Word> sent = new ArrayList<>(draw(input, beats + 1 + random.nextInt(3)));
      for (int n = 0; n < beats; n++) {
        sent.set(
            n,
            new Word(
                probe.header().shiftRight(n * width).and(Bits.ones(width)),
                width,
                sent.get(n).user()));
      }
      if (!fits(input, outputs, sent)) {
        return;
      }
      deliver(input, outputs, sent);
      rounds.add(List.of());
    }
  }

  private void rotate() {
    int ports = Math.max(spec.inputs(), spec.outputs());
    for (int turn = 0; turn < Math.min(ports, MOST_ROTATIONS); turn++) {
      int shift = turn * Math.max(1, ports / MOST_ROTATIONS);
      play(output -> (output + shift) % ports);
    }
    if (spec.routes().fixed()) {
      play(output -> 0);
    }
    for (int input = 0; input < spec.inputs() && steps.isEmpty(); input++) {
      for (int output = 0; output < spec.outputs() && steps.isEmpty(); output++) {
        if (route(input, output).isPresent()) {
          List<Integer> only = List.of(input, output);
          play(other -> other == only.get(1) ? only.get(0) : spec.inputs());
        }
      }
    }
  }

  List<Step> at(Port port) {
    return steps.getOrDefault(port, List.of());
  }

  /** For each round, each output's source, or -1. */
  List<List<Integer>> rounds() {
    return rounds;
  }

  /** A tdest that leads from the input to that output alone. */
  private Optional<BigInteger> route(int input, int output) {
    int endpoint = output / spec.networks();
    BigInteger bit = Bits.ones(spec.networks()).shiftLeft(endpoint * spec.networks());
    Optional<BigInteger> value =
        !spec.routes().listed()
            ? Optional.of(
                spec.multicast()
                    ? BigInteger.ONE.shiftLeft(endpoint)
                    : BigInteger.valueOf(endpoint))
            : spec.routes().spans().stream()
                .filter(span -> span.outputs().equals(bit))
                .findFirst()
                .map(span -> BigInteger.valueOf(span.high()));
    return value.filter(found -> input < spec.inputs() && spec.paths().has(input, output));
  }

  private void play(IntUnaryOperator wish) {
    List<Integer> sources =
        IntStream.range(0, spec.outputs())
            .mapToObj(
                output ->
                    route(wish.applyAsInt(output), output).isPresent()
                        ? wish.applyAsInt(output)
                        : -1)
            .toList();
    for (Port input : spec.inputPorts()) {
      List<Port> outputs =
          spec.outputPorts().stream()
              .filter(output -> sources.get(output.number()) == input.number())
              .toList();
      for (int n = 0; n < (spec.edge().last() ? PACKETS : 1) && !outputs.isEmpty(); n++) {
        send(input, outputs);
      }
    }
    rounds.add(sources);
  }

  private void send(Port input, List<Port> outputs) {
    int widest = outputs.stream().mapToInt(Port::dataWidth).reduce(spec.dataWidth(), Math::max);
    int most =
        Math.min(
            MOST_BEATS,
            (spec.edge().last() ? 3 : 24) * Bits.ceilDiv(widest, input.dataWidth()) + 2);
    List<Word> sent = draw(input, spec.edge().last() ? 1 + random.nextInt(most) : most);
    while (!sent.isEmpty() && !fits(input, outputs, sent)) {
      sent = sent.size() == 1 ? List.of() : draw(input, sent.size() / 2);
    }
    if (!sent.isEmpty()) {
      deliver(input, outputs, sent);
    }
  }

  private void deliver(Port input, List<Port> outputs, List<Word> sent) {
    Map<Signal, BigInteger> head = new EnumMap<>(Signal.class);
    spec.signals().stream()
        .filter(signal -> signal.travel() == Signal.Travel.PACKET)
        .forEach(signal -> head.put(signal, new BigInteger(spec.bits(signal, 0), random)));
    head.put(Signal.PRIO, BigInteger.valueOf(rounds.size() % spec.priorities()));
    outputs.stream()
        .findFirst()
        .flatMap(output -> route(input.number(), output.number()))
        .ifPresent(dest -> head.put(Signal.DEST, dest));
    List<Word> carried = model.inside(input, sent);
    int slowest =
        outputs.stream()
            .mapToInt(output -> model.outside(output, carried).size())
            .reduce(carried.size(), Math::max);
    boolean lossy =
        spec.lossy(input) || outputs.stream().anyMatch(output -> output.stages().drops());
    int rest =
        !lossy
            ? 0
            : spec.edge().last()
                ? PIPELINE + 2 * latency + 8 * slowest
                : 8 + 4 * Bits.ceilDiv(slowest, sent.size());
    add(input, sent, head, rest);
    if (spec.edge().inputId()) {
      int low = spec.bits(Signal.ID, 0) - spec.stampBits();
      head.computeIfPresent(
          Signal.ID,
          (signal, id) ->
              id.and(Bits.ones(low))
                  .or(BigInteger.valueOf(input.number() / spec.networks()).shiftLeft(low)));
    }
    outputs.forEach(output -> add(output, model.outside(output, carried), head, 0));
  }

  private boolean fits(Port input, List<Port> outputs, List<Word> sent) {
    List<Word> carried = model.inside(input, sent);
    return !spec.edge().last()
        || (holds(input, sent)
            && carried.size()
                <= spec.maxPacket().orElse(spec.cells() && spec.lossy(input) ? 1 : carried.size())
            && outputs.stream().allMatch(output -> holds(output, model.outside(output, carried))));
  }

  private static boolean holds(Port port, List<Word> beats) {
    return !port.stages().stores() || beats.size() <= port.stages().packetFifo();
  }

  private List<Word> draw(Port input, int beats) {
    int width = input.dataWidth();
    boolean ragged =
        spec.has(Signal.KEEP, input)
            && !spec.cells()
            && !input.format().sampled()
            && width % Byte.SIZE == 0;
    List<Word> words = new ArrayList<>();
    for (int n = 1; n <= beats; n++) {
      int bits = ragged && n == beats ? Byte.SIZE * (1 + random.nextInt(width / Byte.SIZE)) : width;
      boolean flagged =
          switch (spec.edge().userMode()) {
            case OR -> random.nextInt(3) == 0;
            case FIRST -> n == 1;
            case LAST -> n == beats && spec.edge().last();
            case PER_BYTE -> true;
          };
      BigInteger user = new BigInteger(flagged ? spec.bits(Signal.USER, bits) : 0, random);
      words.add(
          new Word(
              new BigInteger(bits, random),
              bits,
              spec.edge().badBit() < 0 ? user : user.clearBit(spec.edge().badBit())));
    }
    return words;
  }

  private void add(Port port, List<Word> beats, Map<Signal, BigInteger> head, int rest) {
    for (int n = 0; n < beats.size(); n++) {
      Word beat = beats.get(n);
      boolean last = n == beats.size() - 1;
      Map<Signal, BigInteger> pins = new EnumMap<>(head);
      Map<Signal, BigInteger> checked = new EnumMap<>(Signal.class);
      pins.put(Signal.DATA, beat.data());
      pins.put(Signal.USER, beat.user());
      pins.put(Signal.LAST, last ? BigInteger.ONE : BigInteger.ZERO);
      int marked = port.format().sampled() ? port.dataWidth() : beat.bits();
      spec.signals().stream()
          .filter(signal -> signal.travel() == Signal.Travel.BYTE)
          .forEach(signal -> pins.put(signal, Bits.ones(spec.bits(signal, marked))));
      if (port.format().keep() || port.format().sampled()) {
        checked.put(Signal.DATA, Bits.ones(beat.bits()));
      }
      if (spec.userPerByte()) {
        checked.put(Signal.USER, Bits.ones(spec.bits(Signal.USER, beat.bits())));
      }
      steps
          .computeIfAbsent(port, first -> new ArrayList<>())
          .add(new Step(rounds.size(), last || !spec.edge().last() ? rest : 0, pins, checked));
    }
  }
}
