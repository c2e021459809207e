package dev.switchgen.tool;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Words I/O failures for a user. */
public final class IoErrors {
  private IoErrors() {}

  /** Why it failed, without the file's name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file stands where a folder is needed";
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason.toLowerCase(Locale.ROOT);
  }

  /** Why it failed, and on which file if that is known. */
  public static String explain(IOException e) {
    return e instanceof FileSystemException f && f.getFile() != null
        ? reason(e) + " (" + f.getFile() + ")"
        : reason(e);
  }
}
