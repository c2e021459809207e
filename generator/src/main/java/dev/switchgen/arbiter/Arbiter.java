package dev.switchgen.arbiter;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.dsl.DesignBuilder;
import dev.switchgen.dsl.Plain;
import java.util.List;

/**
 * Describes an arbiter in Java. The static methods are the policies, which fabrics take too.
 *
 * <pre>Spec turns = Arbiter.named("turns").requesters(16).policy(Arbiter.lrg()).build();</pre>
 */
public final class Arbiter extends DesignBuilder<Arbiter> {
  private Arbiter(String name) {
    super("arbiter", name);
  }

  public static Arbiter named(String name) {
    return new Arbiter(name);
  }

  public Arbiter requesters(int count) {
    return set(ArbiterKind.REQUESTERS, count);
  }

  public Arbiter policy(ChoiceBuilder<ArbiterPolicy, ?> policy) {
    return set(ArbiterKind.POLICY, policy);
  }

  public static Plain<ArbiterPolicy> fixed() {
    return new Plain<>(PlainPolicy.FIXED);
  }

  public static RoundRobin roundRobin() {
    return new RoundRobin();
  }

  public static WeightedRoundRobin weightedRoundRobin() {
    return new WeightedRoundRobin();
  }

  public static DeficitRoundRobin deficitRoundRobin() {
    return new DeficitRoundRobin();
  }

  public static RandomDraw random() {
    return new RandomDraw();
  }

  public static Plain<ArbiterPolicy> lrg() {
    return new Plain<>(PlainPolicy.LRG);
  }

  public static Plain<ArbiterPolicy> mrg() {
    return new Plain<>(PlainPolicy.MRG);
  }

  public static MaxWeight maxWeight() {
    return new MaxWeight();
  }

  public static OwnArbiter custom() {
    return new OwnArbiter();
  }

  static List<ArbiterPolicy> policies() {
    return List.of(
        new RoundRobinPolicy(),
        PlainPolicy.FIXED,
        new WeightedRoundRobinPolicy(),
        new DeficitPolicy(),
        new RandomPolicy(),
        PlainPolicy.LRG,
        PlainPolicy.MRG,
        new MaxWeightPolicy(),
        new CustomPolicy());
  }
}
