package dev.switchgen.fabric.tiled;

/** How an array of tiles chooses among its uplinks. */
public enum UplinkChoice {
  /** By a hash of the input, the destination and an address, which keeps each address in order. */
  HASH,
  /** By the room in the row buffers, and then in the column buffers. */
  ADAPTIVE
}
