package dev.switchgen.core;

import java.util.List;

/**
 * What sets one switch apart from another. An architecture lists the features that it has by
 * itself, a core has the traits that its hardware came out with, and the bench is told those in
 * force at a fabric's pins.
 */
public enum Trait {
  /** It sends one packet to several outputs, so a destination is a mask. */
  MULTICAST("multicast"),
  /** It serves higher classes first. Such a core has {@code in_prio_i}. */
  PRIORITIES("priorities"),
  /** It drops whole packets when it is full. Such a core has {@code drop_o}. */
  DROPS("dropping on overflow"),
  /** It tells which queues have room. Such a core has {@code room_o}. */
  QUEUE_STATUS("queue status"),
  /** Its virtual networks share its links. Without this, each gets a copy of the core. */
  SHARES_LINKS("virtual networks on shared links"),
  /** It lets packets of one flow overtake each other. */
  REORDERS("reordering"),
  /** It stores whole packets, and relies on none being longer than {@code max_packet}. */
  WHOLE_PACKETS("whole-packet storage"),
  /** A blocked output can hold up another, so it cannot be a node of a network. */
  COUPLES_OUTPUTS("coupled outputs"),
  /** It works for any {@code INPUTS} and {@code OUTPUTS}, not only those asked for. */
  REGULAR("any number of ports"),
  /** Its own input pins can stop the traffic, so the proof holds them low. */
  STOPPING_PINS("pins that stop the traffic"),
  /** A blocked output leaves room in every input's queues for the other outputs. */
  ISOLATES_FLOWS("isolated flows"),
  /** All inputs share an output's queue, so one input can fill it for another. */
  POOLS_INPUTS("queues that inputs share"),
  /** Inputs that all send to one output get equal shares of it. */
  EQUAL_SHARES("equal shares"),
  /** Its classes take turns. Without this, a higher class can starve a lower one. */
  SERVES_ALL_CLASSES("a turn for every class"),
  /** An input may wait for ever behind others of its class, as under fixed priority. */
  MAY_STARVE("starvation"),
  /** Its scheduler would starve a queue, so each packet of it may have to wait for the guard. */
  LEANS_ON_GUARD("fairness by the guard alone"),
  /** It is another design than it would be with {@code optimize = balanced}. */
  OPTIMIZED("a form for this intent"),
  /** It is a reference model, not meant to be synthesized. */
  SIMULATION_ONLY("simulation only"),
  /** Every beat is routed by itself. */
  CELLS("cell framing"),
  /** It drops packets over {@code max_packet}. Without this, sources must not send any. */
  DROPS_OVERSIZE("dropping long packets"),
  /** It has the pin {@code drop_count}. */
  COUNTS_DROPS("counting drops"),
  /** It has combinational paths from inputs to outputs. */
  COMBINATIONAL("combinational paths");

  /** What every architecture has, by itself or through a layer around its core. */
  public static final List<Trait> FEATURES = List.of(PRIORITIES, MULTICAST, DROPS, QUEUE_STATUS);

  private final String label;

  Trait(String label) {
    this.label = label;
  }

  /** As messages and the reference name it. */
  public String label() {
    return label;
  }
}
