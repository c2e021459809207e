package dev.switchgen.arbiter;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.render.UserVerilog;
import java.nio.file.Path;

/** The options of the arbiter {@code custom}. */
public final class OwnArbiter extends ChoiceBuilder<ArbiterPolicy, OwnArbiter> {
  OwnArbiter() {
    super(new CustomPolicy());
  }

  public OwnArbiter file(Path verilog) {
    return set(CustomPolicy.FILE, verilog);
  }

  /** Sets one of the module's own parameters. */
  public OwnArbiter parameters(String name, int value) {
    return set(UserVerilog.PARAMETERS, name, value);
  }
}
