package dev.switchgen.fabric;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.dsl.DesignBuilder;

/**
 * Describes a fabric in Java. The methods are the options of {@code switchgen list fabric}.
 *
 * <pre>Spec core = Fabric.named("core").ports(8).dataWidth(64).architecture(crossbar()).build();
 * </pre>
 */
public final class Fabric extends DesignBuilder<Fabric> {
  private Fabric(String name) {
    super(new FabricKind(), name);
  }

  public static Fabric named(String name) {
    return new Fabric(name);
  }

  public Fabric ports(int count) {
    return set(FabricOptions.PORTS, count);
  }

  public Fabric inputs(int count) {
    return set(FabricOptions.INPUTS, count);
  }

  public Fabric outputs(int count) {
    return set(FabricOptions.OUTPUTS, count);
  }

  public Fabric dataWidth(int bits) {
    return set(FabricOptions.DATA_WIDTH, bits);
  }

  public Fabric keep(boolean carried) {
    return set(FabricOptions.KEEP, carried);
  }

  public Fabric userWidth(int bits) {
    return set(FabricOptions.USER_WIDTH, bits);
  }

  public Fabric idWidth(int bits) {
    return set(FabricOptions.ID_WIDTH, bits);
  }

  public Fabric destWidth(int bits) {
    return set(FabricOptions.DEST_WIDTH, bits);
  }

  public Fabric framing(Framing framing) {
    return set(FabricOptions.FRAMING, framing);
  }

  public Fabric multicast(boolean on) {
    return set(FabricOptions.MULTICAST, on);
  }

  public Fabric priorities(int classes) {
    return set(FabricOptions.PRIORITIES, classes);
  }

  public Fabric ordered(boolean kept) {
    return set(FabricOptions.ORDERED, kept);
  }

  public Fabric maxPacket(int beats) {
    return set(FabricOptions.MAX_PACKET, beats);
  }

  public Fabric overflow(Overflow overflow) {
    return set(FabricOptions.OVERFLOW, overflow);
  }

  public Fabric queueStatus(boolean exported) {
    return set(FabricOptions.QUEUE_STATUS, exported);
  }

  public Fabric architecture(ChoiceBuilder<Architecture, ?> architecture) {
    return set(FabricOptions.ARCHITECTURE, architecture);
  }
}
