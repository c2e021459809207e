import static dev.switchgen.fabric.crossbar.Crossbar.crossbar;

import dev.switchgen.Switchgen;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.fabric.crossbar.Queues;
import dev.switchgen.spec.Spec;
import java.nio.file.Path;

/**
 * Generates three sizes of one fabric: {@code java -cp target/switchgen.jar examples/Sweep.java}.
 */
public final class Sweep {
  private Sweep() {}

  public static void main(String[] args) {
    for (int ports = 4; ports <= 16; ports *= 2) {
      Spec core =
          Fabric.named("core" + ports)
              .ports(ports)
              .dataWidth(64)
              .architecture(crossbar().queues(Queues.FIFO).depth(32))
              .build();
      System.out.println("wrote " + Switchgen.generate(core, Path.of("rtl-out")));
    }
  }
}
