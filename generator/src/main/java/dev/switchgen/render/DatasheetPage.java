package dev.switchgen.render;

import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Elaborated;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.spec.Applied;
import java.util.List;
import java.util.stream.Stream;

/** What the datasheet's template is given. */
public record DatasheetPage(
    String name,
    String description,
    Datasheet sheet,
    List<Module> modules,
    List<Row> options,
    boolean simulationOnly) {

  /** One that a user may instantiate; the first is the usual one. */
  public record Module(String name, ModuleHeader header) {}

  /** One option as it was applied. */
  public record Row(String path, String value, String meaning) {}

  static String render(Elaborated elaborated, ModuleHeader top) {
    List<Row> rows =
        Applied.all(elaborated.complete().body(), elaborated.kind().options()).stream()
            .map(DatasheetPage::row)
            .toList();
    return Templates.render(
        "templates/reports/datasheet.md.ftl",
        new DatasheetPage(
            elaborated.name(),
            elaborated.spec().toString(),
            elaborated.design().datasheet(),
            Stream.concat(
                    elaborated
                        .design()
                        .wrapperHeader()
                        .map(header -> new Module(elaborated.name() + "_ports", header))
                        .stream(),
                    Stream.of(new Module(elaborated.name(), top)))
                .toList(),
            rows,
            elaborated.design().simulationOnly()));
  }

  private static Row row(Applied set) {
    String path = String.join(".", set.path());
    return set.choice()
        .map(choice -> new Row(path, choice.keyword(), choice.summary()))
        .orElseGet(() -> new Row(path, set.value().source(), set.option().meaning()));
  }
}
