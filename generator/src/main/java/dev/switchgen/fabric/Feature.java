package dev.switchgen.fabric;

/** Something that only some architectures can do. */
public enum Feature {
  /** Sends one packet to several outputs. */
  MULTICAST("multicast"),
  /** Serves higher classes first. */
  PRIORITIES("priorities"),
  /** Drops whole packets when it is full; its core has {@code drop_o}. */
  DROPPING("dropping on overflow"),
  /** Tells which queues have room; its core has {@code room_o}. */
  QUEUE_STATUS("queue status"),
  /** Gains something from letting packets overtake. */
  REORDERING("reordering"),
  /** Has mechanisms that store a whole packet, and so read {@code max_packet}. */
  WHOLE_PACKETS("whole-packet storage"),
  /** Can be a node of a network. */
  ROUTER("serving as a router");

  private final String label;

  Feature(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
