package dev.switchgen.fabric.clos;

import java.util.Locale;

/** The connections that were asked for make no sense, or the network cannot carry them. */
public final class RoutingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RoutingException(String format, Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }
}
