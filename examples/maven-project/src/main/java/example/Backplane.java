package example;

import static dev.switchgen.fabric.crossbar.Crossbar.crossbar;
import static dev.switchgen.scheduler.Schedulers.islip;

import dev.switchgen.Switchgen;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.spec.Spec;
import java.nio.file.Path;

/** Generates one fabric into the folder that its argument names. */
public final class Backplane {
  private Backplane() {}

  public static void main(String[] args) {
    Spec backplane =
        Fabric.named("backplane")
            .ports(6)
            .dataWidth(64)
            .keep(true)
            .architecture(crossbar().scheduler(islip().iterations(2)))
            .build();
    System.out.println("wrote " + Switchgen.generate(backplane, Path.of(args[0])));
  }
}
