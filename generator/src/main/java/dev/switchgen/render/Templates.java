package dev.switchgen.render;

import dev.switchgen.tool.Version;
import freemarker.template.Configuration;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;

/** FreeMarker, configured once. Files that end in {@code .ftlx} or {@code .ftlh} are escaped. */
public final class Templates {
  private static final Configuration FREEMARKER = configure();

  private Templates() {}

  /** Fills a template, by its path in the repository, from the components of a public record. */
  public static String render(String path, Record model) {
    try {
      StringWriter text = new StringWriter();
      FREEMARKER.getTemplate(path).process(model, text);
      return text.toString().replace("\r\n", "\n");
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("cannot render " + path, e);
    }
  }

  private static Configuration configure() {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setClassForTemplateLoading(Templates.class, "/");
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("c");
    configuration.setBooleanFormat("c");
    // Only ${...} interpolates, so that Verilog may hold #{.
    configuration.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    configuration.setSharedVariable("notice", new SimpleScalar(Version.NOTICE));
    return configuration;
  }
}
