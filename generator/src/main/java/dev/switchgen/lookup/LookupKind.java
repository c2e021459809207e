package dev.switchgen.lookup;

import dev.switchgen.spec.Catalog;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Settings;
import java.util.Optional;

/** A way to route a packet by its first bytes. */
public interface LookupKind extends Choice {
  Catalog<LookupKind> CATALOG = Catalog.listed("lookup", LookupKind.class);

  /**
   * What a fabric asks of a lookup.
   *
   * @param dataBits the bits of a beat inside the fabric
   * @param mhz the frequency of its clock, if that is known
   */
  record Request(
      int inputs,
      int outputs,
      int classes,
      boolean multicast,
      int dataBits,
      Optional<Double> mhz) {}

  Lookup elaborate(Request request, Settings settings);
}
