package dev.switchgen.lookup;

import dev.switchgen.dsl.ChoiceBuilder;
import java.nio.file.Path;

/** Describes the lookup {@code custom} in Java; see {@code switchgen list custom}. */
public final class OwnLookup extends ChoiceBuilder<LookupKind, OwnLookup> {
  private OwnLookup() {
    super(new CustomLookup());
  }

  public static OwnLookup customLookup() {
    return new OwnLookup();
  }

  public OwnLookup file(Path verilog) {
    return set(CustomLookup.FILE, verilog);
  }

  public OwnLookup bytes(int count) {
    return set(CustomLookup.BYTES, count);
  }

  public OwnLookup latency(int cycles) {
    return set(CustomLookup.LATENCY, cycles);
  }
}
