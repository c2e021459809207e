package dev.switchgen.design;

/**
 * A module that cells instantiate without saying what it is; {@link Cell#bind} does that.
 *
 * @param module the name under which it is instantiated
 * @param declaration the name of the file that documents its parameters and ports, all of which a
 *     filling must have
 */
public record Slot(String module, String declaration) {
  /**
   * The slot that the file {@code module.slot} declares. A cell {@code module.v} in its place is
   * both the declaration and what fills the slot unless it is bound.
   */
  public static Slot declared(String module) {
    return new Slot(module, module);
  }

  /** A second slot with the ports of this one, so that the two can be filled differently. */
  public Slot twin(String otherModule) {
    return new Slot(otherModule, declaration);
  }
}
