package dev.switchgen.fabric.vcrouter;

/** Where a request for an output's virtual channel is checked. */
public enum Allocation {
  /** At the crosspoints, before it competes for the switch. */
  CVA,
  /** At the output, once it has won the switch. */
  OVA
}
