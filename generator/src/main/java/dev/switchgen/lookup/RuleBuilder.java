package dev.switchgen.lookup;

import dev.switchgen.dsl.Builder;
import dev.switchgen.spec.Value;
import java.util.stream.LongStream;

/** Describes one rule of a lookup table in Java. */
public final class RuleBuilder extends Builder<RuleBuilder> {
  private RuleBuilder() {
    super("");
  }

  public static RuleBuilder rule() {
    return new RuleBuilder();
  }

  public RuleBuilder values(long... fields) {
    return set(Rule.VALUES, LongStream.of(fields).mapToObj(Value.Int::new).toList());
  }

  public RuleBuilder masks(long... fields) {
    return set(Rule.MASKS, LongStream.of(fields).mapToObj(Value.Int::new).toList());
  }

  public RuleBuilder from(int... inputs) {
    return set(Rule.FROM, inputs);
  }

  public RuleBuilder to(int... outputs) {
    return set(Rule.TO, outputs);
  }

  public RuleBuilder priority(int level) {
    return set(Rule.PRIORITY, level);
  }
}
