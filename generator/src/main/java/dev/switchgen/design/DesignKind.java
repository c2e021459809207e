package dev.switchgen.design;

import dev.switchgen.spec.Catalog;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Settings;

/** A sort of design that a file can hold: a fabric, an arbiter, a sorter. */
public interface DesignKind extends Choice {
  Catalog<DesignKind> CATALOG = Catalog.listed("design", DesignKind.class);

  /** Works out the hardware, and reports through the settings whatever cannot work. */
  Design elaborate(String name, Settings settings);
}
