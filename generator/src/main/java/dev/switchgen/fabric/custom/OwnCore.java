package dev.switchgen.fabric.custom;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.render.UserVerilog;
import java.nio.file.Path;

/** The options of {@code architecture custom}. */
public final class OwnCore extends ChoiceBuilder<Architecture, OwnCore> {
  private OwnCore() {
    super(new CustomArchitecture());
  }

  public static OwnCore custom() {
    return new OwnCore();
  }

  public OwnCore file(Path verilog) {
    return set(CustomArchitecture.FILE, verilog);
  }

  public OwnCore latency(int cycles) {
    return set(CustomArchitecture.LATENCY, cycles);
  }

  /** Sets one of the module's own parameters. */
  public OwnCore parameters(String name, int value) {
    return set(UserVerilog.PARAMETERS, name, value);
  }
}
