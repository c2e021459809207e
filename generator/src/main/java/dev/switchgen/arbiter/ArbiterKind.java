package dev.switchgen.arbiter;

import dev.switchgen.design.Design;
import dev.switchgen.design.DesignKind;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code arbiter} design: one of the fabrics' arbiters by itself. */
public final class ArbiterKind implements DesignKind {
  static final Option<Integer> REQUESTERS =
      Option.integer("requesters", 1, 256, "how many requesters").required();
  static final Option<Chosen<ArbiterPolicy>> POLICY =
      Option.choice("policy", ArbiterPolicy.CATALOG, "round_robin", "who wins");

  @Override
  public String keyword() {
    return "arbiter";
  }

  @Override
  public String summary() {
    return "grants one of several requesters";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(REQUESTERS, POLICY);
  }

  @Override
  public Design elaborate(String name, Settings settings) {
    int requesters = settings.get(REQUESTERS);
    Chosen<ArbiterPolicy> chosen = settings.get(POLICY);
    ArbiterPolicy policy = chosen.choice();
    return new ArbiterDesign(requesters, policy, policy.standAlone(requesters, chosen.settings()));
  }
}
