package dev.switchgen.cli;

import dev.switchgen.render.Resources;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.tool.IoErrors;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;

/**
 * Runs a command with further jars on the class path. The catalogs and the templates are read once,
 * so the command runs in a class loader of its own.
 */
final class Plugins {
  static final String FLAG = "--plugin";

  private Plugins() {}

  /** The jars that a command line names. */
  static List<Path> named(List<String> args) {
    List<Path> jars = new ArrayList<>();
    for (int n = 0; n < args.size() && !args.get(n).equals("--"); n++) {
      if (args.get(n).startsWith(FLAG + "=")) {
        jars.add(Path.of(args.get(n).substring(FLAG.length() + 1)));
      } else if (args.get(n).equals(FLAG) && n + 1 < args.size()) {
        jars.add(Path.of(args.get(n + 1)));
      }
    }
    return jars;
  }

  /** Returns the exit code. Throws {@link DescriptionException} for a jar that cannot serve. */
  static int run(List<Path> jars, List<String> args, PrintWriter out, PrintWriter err) {
    List<URL> urls = new ArrayList<>();
    try {
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        urls.add(Path.of(entry).toUri().toURL());
      }
      for (Path jar : jars) {
        urls.add(checked(jar).toUri().toURL());
      }
      // It stays open for the classes that run at exit.
      ClassLoader loader =
          new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      return (Integer)
          loader
              .loadClass(Main.class.getName())
              .getMethod("runHere", List.class, PrintWriter.class, PrintWriter.class)
              .invoke(null, args, out, err);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof ServiceConfigurationError
          || e.getCause() instanceof LinkageError) {
        throw new DescriptionException(
            "a plugin cannot be loaded: "
                + Objects.requireNonNullElse(e.getCause().getCause(), e.getCause()).getMessage());
      }
      throw new IllegalStateException(e.getCause());
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Path checked(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      if (file.getEntry(Resources.ARCHITECTURES) == null) {
        throw new DescriptionException(
            "the plugin " + jar + " lists no architecture in " + Resources.ARCHITECTURES);
      }
      return jar;
    } catch (IOException e) {
      throw new DescriptionException(
          "cannot read the plugin " + jar + " as a jar: " + IoErrors.reason(e));
    }
  }
}
