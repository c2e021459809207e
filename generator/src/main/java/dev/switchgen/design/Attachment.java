package dev.switchgen.design;

import java.util.List;
import java.util.function.Function;

/**
 * A file of a design's folder that is not a Verilog module.
 *
 * @param path where it goes, relative to the folder
 * @param content makes its text
 */
public record Attachment(String path, Function<Context, String> content) {
  /** What is known once the Verilog is rendered. */
  public interface Context {
    /** The paths of the files in {@code rtl/}, relative to the folder. */
    List<String> rtlFiles();

    /** Those of the Verilog in {@code tb/}. */
    List<String> benchFiles();

    /** Fills a template, such as {@code fpga/x.tcl.ftl}, from a public record. */
    String render(String template, Record model);
  }

  /** A file whose text is known. */
  public static Attachment of(String path, String text) {
    return new Attachment(path, context -> text);
  }

  /** A file made from a template and a public record. */
  public static Attachment of(String path, String template, Record model) {
    return new Attachment(path, context -> context.render(template, model));
  }
}
