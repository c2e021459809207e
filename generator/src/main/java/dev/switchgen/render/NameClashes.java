package dev.switchgen.render;

import dev.switchgen.design.Elaborated;
import dev.switchgen.design.Elaborator;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Site;
import java.util.List;
import java.util.stream.Stream;

/** The last check of a description: the mistakes in names that show only in the Verilog. */
public final class NameClashes {
  private NameClashes() {}

  /** As {@link Elaborator#all}, and with these mistakes thrown too. */
  public static List<Elaborated> elaborateAndCheck(List<Draft> drafts, Diagnostics diagnostics) {
    List<Elaborated> designs = Elaborator.all(drafts, diagnostics);
    for (int i = 0; i < designs.size(); i++) {
      String name = designs.get(i).name();
      Site site = Site.of(drafts.get(i), diagnostics);
      for (Elaborated other : designs) {
        if (name.startsWith(other.name() + "_") && hasModule(Folder.of(other), name)) {
          site.error("design `" + other.name() + "` has a module of this name; rename one");
        }
      }
    }
    diagnostics.throwIfErrors();
    return designs;
  }

  private static boolean hasModule(Folder folder, String module) {
    return Stream.of("rtl/", "tb/", "fpga/")
        .anyMatch(place -> folder.files().containsKey(place + module + ".v"));
  }
}
