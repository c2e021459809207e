package dev.switchgen.fabric.tiled;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.channels.FlowControl;
import dev.switchgen.parts.Channels;

/** Describes an array of tiles in Java; see {@code switchgen list tiled}. */
public final class Tiled extends ChoiceBuilder<Architecture, Tiled> {
  private Tiled() {
    super(new TiledArchitecture());
  }

  public static Tiled tiled() {
    return new Tiled();
  }

  public Tiled rows(int count) {
    return set(TiledArchitecture.ROWS, count);
  }

  public Tiled columns(int count) {
    return set(TiledArchitecture.COLUMNS, count);
  }

  public Tiled portsPerTile(int ports) {
    return set(TiledArchitecture.PORTS_PER_TILE, ports);
  }

  public Tiled vcs(int channels) {
    return set(Channels.VCS, channels);
  }

  public Tiled depth(int beats) {
    return set(Channels.DEPTH, beats);
  }

  public Tiled privateDepth(int beats) {
    return set(Channels.PRIVATE_DEPTH, beats);
  }

  public Tiled sharedThreshold(int beats) {
    return set(Channels.SHARED_THRESHOLD, beats);
  }

  public Tiled flowControl(FlowControl rule) {
    return set(Channels.FLOW_CONTROL, rule);
  }

  public Tiled linkRegisters(boolean on) {
    return set(TiledArchitecture.LINK_REGISTERS, on);
  }

  public Tiled uplinkRows(int count) {
    return set(Uplinks.ROWS, count);
  }

  public Tiled uplinkChoice(UplinkChoice choice) {
    return set(Uplinks.CHOICE, choice);
  }

  public Tiled addressBits(int bits) {
    return set(Uplinks.ADDRESS_BITS, bits);
  }

  public Tiled addressOffset(int bit) {
    return set(Uplinks.ADDRESS_OFFSET, bit);
  }

  public Tiled ecc(boolean on) {
    return set(TiledArchitecture.ECC, on);
  }
}
