package dev.switchgen;

import dev.switchgen.design.Elaborated;
import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.output.FolderWriter;
import dev.switchgen.output.Neighbours;
import dev.switchgen.render.NameClashes;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Spec;
import java.nio.file.Path;
import java.util.List;

/** switchgen as a library. Specs come from the DSL's builders or from {@link #parse}. */
public final class Switchgen {
  private Switchgen() {}

  /**
   * The designs of a description.
   *
   * @throws dev.switchgen.spec.DescriptionException with every mistake
   */
  public static List<Spec> parse(String description) {
    Diagnostics diagnostics = new Diagnostics();
    Source source = Source.of("<text>", description);
    return NameClashes.elaborateAndCheck(Descriptions.parse(source, diagnostics), diagnostics)
        .stream()
        .map(Elaborated::spec)
        .toList();
  }

  /**
   * Writes the design's folder inside {@code parent}, as {@code switchgen generate} does.
   *
   * @return the folder
   * @throws dev.switchgen.output.OutputException if it cannot, or a file was edited by hand;
   *     earlier output is then left whole
   */
  public static Path generate(Spec spec, Path parent) {
    List<Elaborated> designs =
        NameClashes.elaborateAndCheck(List.of(Draft.of(spec)), new Diagnostics());
    FolderWriter.write(
        List.of(Neighbours.of(designs, parent).render(designs.get(0), false)), parent);
    return parent.resolve(spec.name());
  }
}
