package dev.switchgen.arbiter;

import dev.switchgen.render.UserVerilog;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.nio.file.Path;
import java.util.List;

/** A user's own Verilog behind the ports of {@code sg_arbiter}. */
final class CustomPolicy implements ArbiterPolicy {
  static final Option<Path> FILE =
      Option.file("file", "Verilog-2005 with an arbiter's ports, relative to the description")
          .required();

  @Override
  public String keyword() {
    return "custom";
  }

  @Override
  public String summary() {
    return "your own Verilog, with our bench, proof and synthesis around it";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FILE, UserVerilog.PARAMETERS);
  }

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    return new Arbitration(
        new UserVerilog(settings, FILE, Arbitration.SLOT, "custom arbiter")
            .inside("sg_own_arbiter"),
        requesters,
        "The arbiter is the user's own, and nothing is known of its fairness.");
  }
}
