import static dev.switchgen.fabric.network.Networks.mesh;

import dev.switchgen.Switchgen;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.spec.Spec;

/**
 * Simulates three depths of a mesh: {@code java -cp target/switchgen.jar examples/Simulate.java}.
 */
public final class Simulate {
  private Simulate() {}

  public static void main(String[] args) {
    Traffic traffic = Traffic.uniform().lengths(1, 5).cycles(5000);
    for (int depth = 4; depth <= 16; depth *= 2) {
      Spec noc = Fabric.named("noc").ports(9).architecture(mesh().linkDepth(depth)).build();
      for (var point : Switchgen.simulate(noc, traffic, 0.5, 1).points()) {
        System.out.printf(
            "depth %2d, load %.1f: %.3f%n", depth, point.load(), point.throughput().mean());
      }
    }
  }
}
