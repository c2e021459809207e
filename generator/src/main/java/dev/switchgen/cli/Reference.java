package dev.switchgen.cli;

import dev.switchgen.core.Trait;
import dev.switchgen.design.DesignKind;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Features;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Catalog;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The option tables of everything in the catalogs, for {@code list} and the reference manual. */
public record Reference(List<Section> sections, List<List<String>> features) {
  /** One catalog, such as the architectures. */
  public record Section(String noun, List<Entry> entries) {}

  /** One alternative. */
  public record Entry(String keyword, String summary, List<String> supports, List<Row> options) {}

  /** One option; those inside a group are named like {@code port.name}. */
  public record Row(String name, String values, String fallback, String meaning, String needs) {}

  static Reference all() {
    Set<Catalog<?>> catalogs = new LinkedHashSet<>();
    collect(DesignKind.CATALOG, catalogs);
    return new Reference(
        catalogs.stream()
            .map(c -> new Section(c.noun(), c.all().stream().map(Reference::entry).toList()))
            .toList(),
        Stream.concat(
                Stream.of(
                    Stream.concat(
                            Stream.of("architecture"), Trait.FEATURES.stream().map(Trait::label))
                        .toList()),
                Architecture.CATALOG.all().stream().map(Reference::ways))
            .toList());
  }

  /** A row of the matrix of features. */
  private static List<String> ways(Architecture architecture) {
    return Stream.concat(
            Stream.of("`" + architecture.keyword() + "`"),
            Trait.FEATURES.stream()
                .map(feature -> Spelling.word(Features.Way.of(feature, architecture.supports()))))
        .toList();
  }

  private static void collect(Catalog<?> catalog, Set<Catalog<?>> found) {
    if (found.add(catalog)) {
      for (Choice choice : catalog.all()) {
        for (Option<?> option : choice.options()) {
          if (option.type() instanceof Blocks.OneOf<?> oneOf) {
            collect(oneOf.catalog(), found);
          }
        }
      }
    }
  }

  private static Entry entry(Choice choice) {
    List<String> supports =
        choice instanceof Architecture architecture
            ? architecture.supports().stream().sorted().map(Trait::label).toList()
            : List.of();
    return new Entry(choice.keyword(), choice.summary(), supports, rows("", choice.options()));
  }

  private static List<Row> rows(String prefix, List<Option<?>> options) {
    List<Row> rows = new ArrayList<>();
    for (Option<?> option : options) {
      String name = prefix + option.name();
      String values =
          option.type() instanceof Blocks.OneOf<?> oneOf
              ? "any " + oneOf.catalog().noun()
              : option.type().describe();
      rows.add(new Row(name, values, option.defaultText(), option.meaning(), option.condition()));
      if (option.type() instanceof Blocks.Group group) {
        rows.addAll(rows(name + ".", group.options()));
      } else if (option.type() instanceof Blocks.Labelled labelled) {
        rows.addAll(
            rows(
                name + (labelled instanceof Blocks.Named ? ".NAME." : ".N."),
                labelled.group().options()));
      }
    }
    return rows;
  }
}
