package dev.switchgen.lookup;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.List;

/** Describes the lookup {@code table} in Java; see {@code switchgen list table}. */
public final class RuleTable extends ChoiceBuilder<LookupKind, RuleTable> {
  private final List<Value> fields = new ArrayList<>();

  private RuleTable() {
    super(new TableLookup());
  }

  public static RuleTable table() {
    return new RuleTable();
  }

  /** Adds a field of the bytes {@code first..last}. */
  public RuleTable fields(int first, int last) {
    fields.add(new Value.Range(first, last));
    return set(TableLookup.FIELDS, fields);
  }

  public RuleTable rule(int number, RuleBuilder rule) {
    return set(TableLookup.RULE, number, rule);
  }

  public RuleTable writable(boolean on) {
    return set(TableLookup.WRITABLE, on);
  }

  public RuleTable rules(int count) {
    return set(TableLookup.RULES, count);
  }
}
