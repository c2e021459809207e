package dev.switchgen.lang;

import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Position;
import dev.switchgen.tool.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mozilla.universalchardet.ReaderFactory;

/** A user's text, decoded and with plain line ends, whichever system saved it. */
public final class Source {
  /** The longest description, in bytes. */
  public static final int LIMIT = 1 << 20;

  private final String name;
  private final String text;
  private final List<String> lines;
  private final Path folder;

  private Source(String name, String text, Path folder) {
    this.name = name;
    this.text = (text.startsWith("\uFEFF") ? text.substring(1) : text).replaceAll("\r\n?", "\n");
    this.lines = this.text.lines().toList();
    this.folder = folder;
  }

  /** Text that a program holds. */
  public static Source of(String name, String text) {
    if (text.length() > LIMIT) {
      throw tooLong(name, LIMIT);
    }
    return new Source(name, text, Path.of(""));
  }

  /** A description file. */
  public static Source read(Path file) {
    return read(file, LIMIT);
  }

  /** Any text file of up to {@code limit} bytes. */
  public static Source read(Path file, int limit) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in, limit, file.resolveSibling(""));
    } catch (IOException e) {
      throw new DescriptionException("cannot read " + file + ": " + IoErrors.reason(e));
    }
  }

  /** A description on standard input. */
  public static Source read(InputStream in) {
    try {
      return read("<stdin>", in, LIMIT, Path.of(""));
    } catch (IOException e) {
      throw new DescriptionException("cannot read standard input: " + IoErrors.reason(e));
    }
  }

  private static Source read(String name, InputStream in, int limit, Path folder)
      throws IOException {
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw tooLong(name, limit);
    }
    return new Source(name, decode(bytes), folder);
  }

  private static DescriptionException tooLong(String name, int limit) {
    return new DescriptionException(
        name + " is longer than the limit of " + (limit >> 20) + " MiB");
  }

  /** A file's text, in whichever usual encoding it was saved. NUL characters mean nothing in it. */
  public static String decode(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    try (Reader reader =
        ReaderFactory.createBufferedReader(bytes, Charset.forName("windows-1252"))) {
      reader.transferTo(text);
    }
    return text.toString().replace("\0", "");
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** What file names in this text are relative to. */
  public Path folder() {
    return folder;
  }

  /** A place in this text; lines and columns count from 1. */
  public Position position(int line, int column, int length) {
    return new Position(
        name, line, column, length, line <= lines.size() ? lines.get(line - 1) : "");
  }
}
