package dev.switchgen.edge;

import dev.switchgen.design.Net;
import dev.switchgen.design.Width;
import dev.switchgen.edge.Signal.Travel;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A whole beat as one vector, which is how the stages of a port take it. From the top down it holds
 * tlast, the head (what stays the same over a packet), the flags that are ORed, the marks beside
 * the bytes with tkeep lowest, and the data.
 */
record Beat(Pinout pinout, List<Signal> present, int dataBits) {
  /** Its signals, from the top down. */
  List<Signal> signals() {
    return Signal.inBeat(present);
  }

  /** The beat made of one net for each signal. */
  Net join(Function<Signal, Net> net) {
    return Net.join(signals().stream().map(net).toList());
  }

  Width width() {
    return widthOf(Travel.values());
  }

  Width head() {
    return widthOf(Travel.ROUTE, Travel.PACKET);
  }

  /** The bits that belong to the beat as a whole, below the head. */
  Width flags() {
    return widthOf(
        signals().stream().filter(signal -> signal.travel() == Travel.BEAT && !perByte(signal)));
  }

  /** The bits of tuser that each byte has. */
  int side() {
    return perByte(Signal.USER) ? pinout.spec().bits(Signal.USER, Byte.SIZE) : 0;
  }

  /** The same signals with other data. */
  Beat with(int bits) {
    return new Beat(pinout, present, bits);
  }

  /** The bits above the marks. */
  Width top() {
    return widthOf(Travel.END, Travel.ROUTE, Travel.PACKET, Travel.BEAT);
  }

  private boolean perByte(Signal signal) {
    return signal == Signal.USER && pinout.spec().userPerByte();
  }

  Width bytes() {
    return pinout.width(Signal.KEEP, dataBits);
  }

  /** How many bits each byte has beside it. */
  int marks() {
    return (int) signals().stream().filter(signal -> signal.travel() == Travel.BYTE).count();
  }

  /** The place of a signal's lowest bit. */
  Width offset(Signal signal) {
    List<Signal> all = signals();
    return widthOf(all.stream().skip(all.indexOf(signal) + 1L));
  }

  private Width widthOf(Travel... travels) {
    return widthOf(signals().stream().filter(signal -> List.of(travels).contains(signal.travel())));
  }

  private Width widthOf(Stream<Signal> some) {
    return Width.sum(some.sorted().map(signal -> pinout.width(signal, dataBits)));
  }
}
