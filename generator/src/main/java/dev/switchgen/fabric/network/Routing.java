package dev.switchgen.fabric.network;

/** How a packet finds its way. All but the first two let packets overtake each other. */
public enum Routing {
  /** One shortest path for each flow: hashed up and direct down, or in dimension order. */
  DETERMINISTIC,
  /** Mesh: in dimension order, from the last dimension. */
  YX,
  /**
   * Folded Clos: up by the least loaded link. Mesh: by any shortest path, with an escape channel.
   */
  ADAPTIVE,
  /** The least loaded link on any shortest path. */
  MIN_AD,
  /** By way of a random router. */
  VALIANT,
  /** The shortest path or Valiant's, whichever looks quicker. */
  UGAL,
  /** The same, with the inputs deciding one after another. */
  UGAL_S,
  /** Flattened butterfly: the shortest path, or the least loaded detour. */
  CLOS_AD,
  /** Mesh: from the first dimension or from the last, at random. */
  O1TURN,
  /** Mesh: the least loaded link that the odd-even turn model allows. */
  ODD_EVEN;

  boolean twoPhase() {
    return compareTo(VALIANT) >= 0 && compareTo(CLOS_AD) <= 0;
  }

  boolean keepsOrder() {
    return compareTo(YX) <= 0;
  }

  boolean weighsLoads() {
    return !keepsOrder() && this != VALIANT && this != O1TURN;
  }
}
