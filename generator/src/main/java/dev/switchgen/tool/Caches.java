package dev.switchgen.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Where work is kept between runs, and under which names. */
public final class Caches {
  private Caches() {}

  /** One of the user's caches: in SWITCHGEN_CACHE, or else in the usual folder for caches. */
  public static Path folder(String name) {
    Path caches =
        variable("XDG_CACHE_HOME")
            .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"));
    return variable("SWITCHGEN_CACHE").orElse(caches.resolve("switchgen")).resolve(name);
  }

  /** A hash of all that goes into a piece of work. */
  public static String key(List<String> inputs) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      inputs.forEach(input -> digest.update((input.length() + ":" + input).getBytes(UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isEmpty()).map(Path::of);
  }
}
