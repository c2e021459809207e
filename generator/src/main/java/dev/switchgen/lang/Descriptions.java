package dev.switchgen.lang;

import dev.switchgen.lang.grammar.DescriptionParser.DesignContext;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads description text. */
public final class Descriptions {
  private Descriptions() {}

  /** The designs of a text, as far as they can be read. Syntax errors go to the diagnostics. */
  public static List<Draft> parse(Source source, Diagnostics diagnostics) {
    int earlierErrors = diagnostics.errorCount();
    Syntax syntax = new Syntax(source, diagnostics);
    List<Draft> drafts = new ArrayList<>();
    for (DesignContext design : syntax.parser().file().design()) {
      if (!TreeReader.opens(design.body())) {
        continue;
      }
      String kind = design.kind.getText().toLowerCase(Locale.ROOT);
      if (design.name == null) {
        if (!syntax.damaged(design.kind, design.kind)) {
          diagnostics.error(
              "", syntax.after(design.kind), "a design needs a name, as in `fabric core { ... }`");
        }
        continue;
      }
      TreeReader reader = new TreeReader(syntax, diagnostics);
      reader.keys.put("", syntax.position(design.kind, design.kind));
      reader.values.put("", syntax.position(design.name, design.name));
      Value.Block body = reader.block("", design.body(), "");
      Spec spec = new Spec(kind, design.name.getText(), body);
      drafts.add(new Draft(spec, reader.keys, reader.values, reader.broken, source.folder()));
    }
    if (drafts.isEmpty() && diagnostics.errorCount() == earlierErrors) {
      diagnostics.error(
          "", source.position(1, 1, 1), "no design here; start with `fabric a { ports = 4; }`");
    }
    return drafts;
  }
}
