package dev.switchgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.tool.Caches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("quick")
class BuildCacheTest {
  private static final String KEY = Caches.key(List.of("ab", "c"));

  @Test
  void returnsOnlyWhatWasStoredUnderAKey(@TempDir Path folder) throws IOException {
    BuildCache cache = new BuildCache(folder.resolve("cache"));
    Path copy = folder.resolve("copy");
    assertThat(cache.store(KEY, Files.writeString(folder.resolve("built"), "program"))).isTrue();
    assertThat(cache.fetch(Caches.key(List.of("a", "bc")), copy)).isFalse();
    assertThat(cache.fetch(KEY, copy)).isTrue();
    assertThat(copy).hasContent("program");
  }

  @Test
  void doesWithoutAFolderThatCannotBeMade(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    BuildCache cache = new BuildCache(file.resolve("cache"));
    assertThat(cache.store(KEY, file)).isFalse();
    assertThat(cache.fetch(KEY, folder.resolve("copy"))).isFalse();
  }
}
