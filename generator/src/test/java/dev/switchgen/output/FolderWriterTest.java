package dev.switchgen.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("quick")
class FolderWriterTest {
  private static final Folder PLAIN = Designs.render("fabric a { ports = 2; }");
  private static final Folder QUEUED =
      Designs.render("fabric a { ports = 3; architecture crossbar { queues = fifo; } }");

  @TempDir Path parent;

  @Test
  void generatingAgainRemovesOursAndKeepsTheirs() throws IOException {
    FolderWriter.write(List.of(QUEUED), parent);
    Files.writeString(parent.resolve("a/rtl/mine.v"), "mine");
    FolderWriter.write(List.of(PLAIN), parent);
    assertThat(QUEUED.files().keySet()).isNotEqualTo(PLAIN.files().keySet());
    assertThat(onDisk()).isEqualTo(PLAIN.with("rtl/mine.v", "mine").files());
  }

  /** The first file would be rewritten, and the second removed. */
  @ParameterizedTest
  @ValueSource(strings = {"rtl/a.v", "rtl/a_fifo.v"})
  void anEditByHandIsLostOnlyByForce(String file) throws IOException {
    FolderWriter.write(List.of(QUEUED), parent);
    Files.writeString(parent.resolve("a").resolve(file), QUEUED.text(file) + "// mine\n");
    Map<String, String> before = onDisk();

    assertThatThrownBy(() -> FolderWriter.write(List.of(PLAIN), parent))
        .hasMessageContainingAll(file + " has been edited", "--force");
    assertThat(onDisk()).isEqualTo(before);

    FolderWriter.write(List.of(PLAIN), parent, true);
    assertThat(onDisk()).isEqualTo(PLAIN.files());
  }

  @Test
  void otherLineEndsAreNoEdit() throws IOException {
    FolderWriter.write(List.of(QUEUED), parent);
    Files.writeString(parent.resolve("a/rtl/a.v"), QUEUED.text("rtl/a.v").replace("\n", "\r\n"));

    FolderWriter.write(List.of(PLAIN), parent);

    assertThat(onDisk()).isEqualTo(PLAIN.files());
  }

  @Test
  void folderWhoseManifestHasNoChecksumsIsReplaced() throws IOException {
    String manifest = QUEUED.text("a.json").replace("\"checksums\"", "\"unknown\"");
    FolderWriter.write(List.of(QUEUED.with("a.json", manifest).with("rtl/a.v", "older")), parent);

    FolderWriter.write(List.of(PLAIN), parent);

    assertThat(onDisk()).isEqualTo(PLAIN.files());
  }

  @Test
  void someoneElsesFileIsNeverOverwritten() throws IOException {
    Files.createDirectories(parent.resolve("a"));
    Files.writeString(parent.resolve("a/README.md"), "mine");
    assertThatThrownBy(() -> FolderWriter.write(List.of(PLAIN), parent))
        .hasMessageContaining("README.md is in the way");
    assertThat(onDisk()).isEqualTo(Map.of("README.md", "mine"));
  }

  @Test
  void failureHalfWayLeavesTheOldOutputWhole() throws IOException {
    FolderWriter.write(List.of(PLAIN), parent);
    Files.writeString(parent.resolve("a/blocked"), "a file, where a folder is needed");
    Map<String, String> before = onDisk();
    Folder doomed = QUEUED.with("new/folder/x", "").with("blocked/x", "");
    assertThatThrownBy(() -> FolderWriter.write(List.of(doomed), parent))
        .isInstanceOf(OutputException.class)
        .hasMessageContaining("nothing was changed");
    assertThat(onDisk()).isEqualTo(before);
    assertThat(parent.resolve("a/new")).doesNotExist();
  }

  @Test
  void failedRenameIsUndone() throws IOException {
    FolderWriter.write(List.of(PLAIN), parent);
    Path obstacle = Files.createDirectories(parent.resolve("a/.a.json.switchgen-old"));
    Files.writeString(obstacle.resolve("x"), "");
    Map<String, String> before = onDisk();
    assertThatThrownBy(() -> FolderWriter.write(List.of(QUEUED), parent))
        .isInstanceOf(OutputException.class);
    assertThat(onDisk()).isEqualTo(before);
  }

  @Test
  void editedManifestCannotDeleteOutsideTheFolder() throws IOException {
    FolderWriter.write(List.of(PLAIN), parent);
    Path outside = Files.writeString(parent.resolve("precious"), "");
    Files.createSymbolicLink(parent.resolve("a/link"), parent);
    String listed = "\"files\": [ \"../precious\", \"link/precious\", \"" + outside + "\",";
    Files.writeString(
        parent.resolve("a/a.json"), PLAIN.text("a.json").replace("\"files\": [", listed));
    FolderWriter.write(List.of(QUEUED), parent);
    assertThat(outside).exists();
  }

  @Test
  void unchangedFilesKeepTheirTimesSoThatMakeRebuildsNothing() throws IOException {
    FolderWriter.write(List.of(PLAIN), parent);
    Path file = parent.resolve("a/rtl/a_packet_arbiter.v");
    assertThat(file.toFile().setLastModified(1000)).isTrue();
    FolderWriter.write(List.of(QUEUED), parent);
    assertThat(file.toFile().lastModified()).isEqualTo(1000);
  }

  private Map<String, String> onDisk() throws IOException {
    Path root = parent.resolve("a");
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(root)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return files;
  }
}
