package dev.switchgen.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchgen.bench.Subject.Widths;
import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.edge.Signal;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Sets up model_fabric.v, which lets the bench be tested apart from any architecture. */
final class Model {
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private Shape shape;
  private int dataWidth = 32;
  private int sideband;
  private int maxPacket;
  private double speedup = 1;

  Model(int inputs, int outputs, Trait... traits) {
    shape = new Shape(inputs, outputs, 1);
    this.traits.addAll(List.of(traits));
  }

  Model priorities(int count) {
    shape = new Shape(shape.inputs(), shape.outputs(), count);
    return this;
  }

  Model dataWidth(int bits) {
    dataWidth = bits;
    return this;
  }

  Model sideband() {
    sideband = 3;
    return this;
  }

  Model maxPacket(int beats) {
    maxPacket = beats;
    traits.add(Trait.DROPS_OVERSIZE);
    return this;
  }

  Model speedup(double factor) {
    speedup = factor;
    return this;
  }

  Sim sim() {
    int dest = traits.contains(Trait.MULTICAST) ? shape.outputs() : bits(shape.outputs());
    int prio = shape.priorities() > 1 ? bits(shape.priorities()) : 0;
    Map<Signal, Integer> bits =
        new EnumMap<>(Map.of(Signal.DATA, dataWidth, Signal.DEST, dest, Signal.PRIO, prio));
    Stream.of(Signal.KEEP, Signal.ID, Signal.USER).forEach(signal -> bits.put(signal, sideband));
    Stream.of(Signal.VALID, Signal.READY, Signal.LAST).forEach(signal -> bits.put(signal, 1));
    bits.values().removeIf(width -> width == 0);
    Widths widths = new Widths(bits);
    Subject subject = new Subject(shape, widths, traits, maxPacket, 2, speedup);
    Cell top =
        Cell.ofText("sg_model", source())
            .with("INPUTS", shape.inputs())
            .with("OUTPUTS", shape.outputs())
            .with("DATA_WIDTH", dataWidth)
            .with("DEST_W", dest)
            .with("CLASSES", shape.priorities())
            .with("PRIO_W", Math.max(1, prio))
            .with("MAX_PACKET", maxPacket);
    for (Trait trait : List.of(Trait.CELLS, Trait.MULTICAST, Trait.REORDERS, Trait.DROPS)) {
      top = top.with(trait.name(), traits.contains(trait));
    }
    return Sim.of(Designs.link("m", top, subject.bench()), subject);
  }

  private static int bits(int count) {
    return Math.max(1, Bits.clog2(count));
  }

  private static String source() {
    try (InputStream in = Model.class.getResourceAsStream("/bench/model_fabric.v")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
