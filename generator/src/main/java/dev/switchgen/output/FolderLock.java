package dev.switchgen.output;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.switchgen.tool.Shutdown;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Lets one run at a time change an output folder. */
final class FolderLock {
  private FolderLock() {}

  /** The lock is an empty file that stays: deleting it would let two waiting runs in together. */
  static synchronized void during(Path folder, Shutdown.Work work) throws IOException {
    try (FileChannel channel = FileChannel.open(folder.resolve(".switchgen-lock"), CREATE, WRITE)) {
      channel.lock();
      work.run();
    }
  }
}
