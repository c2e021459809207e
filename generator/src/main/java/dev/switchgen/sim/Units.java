package dev.switchgen.sim;

import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Pin;
import dev.switchgen.render.Folder;
import java.util.List;
import java.util.Optional;

/**
 * Has Verilator compile each kind of router once. Its gate pass would fit every instance to its
 * neighbours, and without that pass every instance gets a clock of its own. A port that is public
 * is kept as it is, so all but the clock are made so.
 */
final class Units {
  static final String FILE = "units.vlt";

  private static final List<String> CELLS = List.of("sg_router", "sg_network_router");

  private Units() {}

  /** The configuration file, if the design has routers. */
  static Optional<String> configuration(Folder folder) {
    StringBuilder text = new StringBuilder();
    for (String path : CELLS.stream().flatMap(cell -> folder.madeFrom(cell).stream()).toList()) {
      String module = path.replaceAll("^rtl/|\\.v$", "");
      text.append("no_inline -module \"%s\"\n".formatted(module));
      ModuleHeader.parse(folder.text(path)).pins().stream()
          .filter(pin -> pin.shape() != Pin.Shape.CLOCK)
          .forEach(
              pin ->
                  text.append(
                      "public_flat_rd -module \"%s\" -var \"%s\"\n".formatted(module, pin.name())));
    }
    return text.isEmpty() ? Optional.empty() : Optional.of("`verilator_config\n" + text);
  }
}
