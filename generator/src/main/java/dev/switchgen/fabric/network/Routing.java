package dev.switchgen.fabric.network;

/** How a packet finds its way. All but the first let packets overtake each other. */
public enum Routing {
  /** One shortest path for each flow: hashed up and direct down, or in dimension order. */
  DETERMINISTIC,
  /** Folded Clos: up by the least loaded link. */
  ADAPTIVE,
  /** Flattened butterfly: the least loaded link on any shortest path. */
  MIN_AD,
  /** Flattened butterfly: by way of a random router. */
  VALIANT,
  /** Flattened butterfly: the shortest path or Valiant's, whichever looks quicker. */
  UGAL,
  /** The same, with the inputs deciding one after another. */
  UGAL_S,
  /** Flattened butterfly: the shortest path, or the least loaded detour. */
  CLOS_AD;

  boolean twoPhase() {
    return compareTo(VALIANT) >= 0;
  }
}
