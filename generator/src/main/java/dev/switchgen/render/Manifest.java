package dev.switchgen.render;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.design.Elaborated;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Version;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** {@code NAME.json}: the complete spec, the derived facts, and the files that switchgen wrote. */
public final class Manifest {
  private static final int FORMAT = 1;
  private static final String GENERATOR = "switchgen";

  private Manifest() {}

  public static String fileName(String design) {
    return design + ".json";
  }

  /** The files that a manifest lists; nothing if the text is not one of our manifests. */
  public static Optional<List<String>> files(String text) {
    Optional<JsonNode> manifest =
        Json.parse(text).filter(json -> json.path("generator").asText().equals(GENERATOR));
    return manifest.map(
        json -> {
          List<String> files = new ArrayList<>();
          json.path("files").forEach(file -> files.add(file.asText()));
          return files;
        });
  }

  static String render(Elaborated elaborated, Collection<String> files) {
    Map<String, Object> manifest = new LinkedHashMap<>();
    manifest.put("format", FORMAT);
    manifest.put("generator", GENERATOR);
    manifest.put("version", Version.NUMBER);
    manifest.put("kind", elaborated.spec().kind());
    manifest.put("name", elaborated.name());
    manifest.put("spec", elaborated.complete().body().plain());
    elaborated.design().datasheet().facts().forEach(fact -> manifest.put(fact.key(), fact.value()));
    manifest.put("description", elaborated.complete().toString());
    manifest.put("files", new TreeSet<>(files));
    return Json.write(manifest);
  }
}
