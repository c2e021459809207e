package dev.switchgen.render;

import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Elaborated;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.List;

/** What the datasheet's template is given. */
public record DatasheetPage(
    String name,
    String description,
    Datasheet sheet,
    ModuleHeader top,
    List<Row> options,
    boolean simulationOnly) {

  /** One option as it was applied. */
  public record Row(String path, String value, String meaning) {}

  static String render(Elaborated elaborated, ModuleHeader top) {
    List<Row> rows = new ArrayList<>();
    addRows("", elaborated.complete().body(), elaborated.kind().options(), rows);
    return Templates.render(
        "templates/reports/datasheet.md.ftl",
        new DatasheetPage(
            elaborated.name(),
            elaborated.spec().toString(),
            elaborated.design().datasheet(),
            top,
            rows,
            elaborated.design().simulationOnly()));
  }

  private static void addRows(
      String outer, Value.Block block, List<Option<?>> options, List<Row> rows) {
    for (Option<?> option : options) {
      String path = Draft.join(outer, option.name());
      Value value = block.entries().get(option.name());
      if (value instanceof Value.Block inner) {
        addBlockRows(path, inner, option, rows);
      } else if (value != null) {
        rows.add(new Row(path, value.source(), option.meaning()));
      }
    }
  }

  private static void addBlockRows(
      String path, Value.Block block, Option<?> option, List<Row> rows) {
    if (option.type() instanceof Blocks.OneOf<?> oneOf) {
      var choice = oneOf.catalog().find(block.word()).orElseThrow();
      rows.add(new Row(path, choice.keyword(), choice.summary()));
      addRows(path, block, choice.options(), rows);
    } else if (option.type() instanceof Blocks.Group group) {
      addRows(path, block, group.options(), rows);
    } else if (option.type() instanceof Blocks.Numbered numbered) {
      block
          .entries()
          .forEach(
              (number, body) ->
                  addRows(
                      Draft.join(path, number),
                      (Value.Block) body,
                      numbered.group().options(),
                      rows));
    }
  }
}
