package dev.switchgen.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.design.Elaborated;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;

/** {@code NAME.json}: the complete spec, the derived facts, and the files that switchgen wrote. */
public final class Manifest {
  private static final int FORMAT = 1;
  private static final String GENERATOR = "switchgen";

  private Manifest() {}

  public static String fileName(String design) {
    return design + ".json";
  }

  /**
   * What a manifest says of the files.
   *
   * @param checksums by file; the first release wrote none
   */
  public record Listing(List<String> files, Map<String, String> checksums) {
    /** Whether the file is known to differ from what was written. */
    public boolean edited(String file, String text) {
      return checksums.containsKey(file) && !checksum(text).equals(checksums.get(file));
    }
  }

  /** Nothing if the text is not one of our manifests. */
  public static Optional<Listing> read(String text) {
    Optional<JsonNode> manifest =
        Json.parse(text).filter(json -> json.path("generator").asText().equals(GENERATOR));
    return manifest.map(
        json -> {
          List<String> files = new ArrayList<>();
          json.path("files").forEach(file -> files.add(file.asText()));
          Map<String, String> checksums = new HashMap<>();
          json.path("checksums")
              .properties()
              .forEach(sum -> checksums.put(sum.getKey(), sum.getValue().asText()));
          return new Listing(files, checksums);
        });
  }

  /** Git may check a file out with other line ends, which is no edit. */
  private static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.replace("\r\n", "\n").getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  static String render(Elaborated elaborated, Map<String, String> files) {
    Map<String, Object> manifest = new LinkedHashMap<>();
    manifest.put("format", FORMAT);
    manifest.put("generator", GENERATOR);
    manifest.put("version", Version.NUMBER);
    manifest.put("kind", elaborated.spec().kind());
    manifest.put("name", elaborated.name());
    manifest.put("spec", elaborated.complete().body().plain());
    elaborated.design().datasheet().facts().forEach(fact -> manifest.put(fact.key(), fact.value()));
    manifest.put("description", elaborated.complete().toString());
    manifest.put("files", new TreeSet<>(files.keySet()));
    Map<String, String> checksums = new TreeMap<>();
    files.forEach((path, text) -> checksums.put(path, checksum(text)));
    manifest.put("checksums", checksums);
    return Json.write(manifest);
  }
}
