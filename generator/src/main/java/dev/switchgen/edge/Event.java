package dev.switchgen.edge;

/** What can be counted at a port, in the order of the counters' addresses. */
enum Event {
  PACKETS("packets"),
  BEATS("beats, at the fabric's width"),
  STALLS("cycles in which a beat waited"),
  NO_ROUTE("packets with no route"),
  OVERFLOW("packets dropped for lack of room"),
  OVERSIZE("packets dropped as too long"),
  BAD("packets dropped as marked bad or cut short"),
  TIMEOUTS("packets cut or discarded by the time-out, or while the output was disabled"),
  BYTES("bytes that tkeep keeps");

  private final String meaning;

  Event(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }

  /** Whether it can happen at a port. */
  boolean at(FabricSpec spec, Port port) {
    PortStages own = port.stages();
    return switch (this) {
      case PACKETS, BEATS, STALLS -> true;
      case BYTES -> spec.dataWidth() % Byte.SIZE == 0;
      case NO_ROUTE -> port.input() && !spec.routes().fixed();
      case OVERFLOW -> own.drops() || (port.input() && spec.lossy(port));
      case OVERSIZE -> (own.stores() && !spec.cells()) || (port.input() && spec.guards(port));
      case BAD ->
          own.stores()
              && (spec.edge().badBit() >= 0
                  || (!port.input() && new Chain(spec, port).signals().contains(Signal.TORN)));
      case TIMEOUTS -> own.timeout() > 0 || new Chain(spec, port).yields();
    };
  }
}
