package dev.switchgen.cli;

import dev.switchgen.cli.Reference.Entry;
import dev.switchgen.cli.Reference.Row;
import dev.switchgen.cli.Reference.Section;
import dev.switchgen.render.Templates;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code switchgen list}. */
@Command(
    name = "list",
    description = "List the architectures, schedulers and arbiters, or the options of one.")
final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "WORD",
      defaultValue = "",
      description = "A keyword such as fabric or crossbar, or a group such as architectures.")
  private String word;

  @Option(names = "--markdown", description = "Print the options as a page of the manual.")
  private boolean markdown;

  @Override
  public Integer call() {
    List<Section> all = Reference.all().sections();
    List<Section> named = new ArrayList<>();
    for (Section section : all) {
      List<Entry> entries =
          section.entries().stream().filter(e -> e.keyword().equalsIgnoreCase(word)).toList();
      if (!entries.isEmpty()) {
        named.add(new Section(section.noun(), entries));
      }
    }
    List<Section> shown = named.isEmpty() ? groups(all) : named;
    if (markdown) {
      out()
          .print(
              Templates.render(
                  "templates/reports/reference.md.ftl",
                  new Reference(shown, word.isEmpty() ? Reference.all().features() : List.of())));
    } else if (named.isEmpty()) {
      shown.forEach(this::printOverview);
      out().println("`switchgen list WORD` shows the options of one.");
    } else {
      shown.forEach(section -> section.entries().forEach(e -> printOptions(section.noun(), e)));
    }
    return finish(true, Map.of("catalogs", shown));
  }

  private List<Section> groups(List<Section> all) {
    List<Section> groups =
        all.stream()
            .filter(
                s ->
                    word.isEmpty()
                        || word.equalsIgnoreCase(s.noun())
                        || word.equalsIgnoreCase(s.noun() + "s"))
            .toList();
    if (groups.isEmpty()) {
      List<String> known =
          all.stream().flatMap(s -> s.entries().stream()).map(Entry::keyword).distinct().toList();
      throw badArgument(
          "nothing is called " + Diagnostic.quote(word) + "; " + Spelling.hint(word, known));
    }
    return groups;
  }

  private void printOverview(Section section) {
    out().println(section.noun() + "s:");
    section.entries().forEach(e -> out().printf("  %-22s%s%n", e.keyword(), e.summary()));
    out().println();
  }

  private void printOptions(String noun, Entry entry) {
    out().println(noun + " " + entry.keyword() + ": " + entry.summary());
    if (!entry.supports().isEmpty()) {
      out().println("  offers " + String.join(", ", entry.supports()));
    }
    for (Row row : entry.options()) {
      String needs = row.needs().isEmpty() ? "" : "; needs " + row.needs();
      out().printf("  %-21s %s%n", row.name(), row.meaning());
      out().printf("  %-21s   %s; default: %s%s%n", "", row.values(), row.fallback(), needs);
    }
    out().println(entry.options().isEmpty() ? "  no options" + System.lineSeparator() : "");
  }
}
