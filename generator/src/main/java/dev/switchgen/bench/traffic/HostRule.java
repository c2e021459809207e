package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;

import dev.switchgen.spec.Diagnostic;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code ADDRESS=PORT} of {@code --hosts}: an IP address, a subnet or an Ethernet address.
 *
 * @param address in hex
 * @param bits how many of its first bits a host must share
 */
record HostRule(String text, String address, int bits, int port) {
  private static final Pattern SHAPE = Pattern.compile("([^/=]+)(?:/(\\d{1,3}))?=(\\d{1,4})");
  private static final Pattern ETHERNET = Pattern.compile("\\p{XDigit}{2}([:-]\\p{XDigit}{2}){5}");
  private static final String OCTET = "(25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)";

  /** Only these are read by {@link InetAddress}, which would look anything else up as a name. */
  private static final Pattern IP =
      Pattern.compile(OCTET + "(\\." + OCTET + "){3}|\\p{XDigit}*:[\\p{XDigit}:.]+");

  static HostRule parse(String text) {
    Matcher parts = SHAPE.matcher(text.replaceAll("\\s", ""));
    require(
        parts.matches(), problem(text, "write ADDRESS=PORT, as in 10.0.0.7=0 or 10.0.1.0/24=1"));
    String address =
        hex(parts.group(1))
            .orElseThrow(
                () -> new TrafficException(problem(text, "this is no IP or Ethernet address")));
    int most = 4 * address.length();
    int bits = parts.group(2) == null ? most : Integer.parseInt(parts.group(2));
    require(bits <= most, problem(text, "the address has only " + most + " bits"));
    return new HostRule(text, address, bits, Integer.parseInt(parts.group(3)));
  }

  boolean covers(String host) {
    return host.length() == address.length()
        && new BigInteger(host, 16).xor(new BigInteger(address, 16)).bitLength()
            <= 4 * address.length() - bits;
  }

  static String problem(String rule, String message) {
    return "--hosts " + Diagnostic.quote(rule) + ": " + message;
  }

  private static Optional<String> hex(String address) {
    if (ETHERNET.matcher(address).matches()) {
      return Optional.of(address.replaceAll("[:-]", ""));
    }
    try {
      return IP.matcher(address).matches()
          ? Optional.of(HexFormat.of().formatHex(InetAddress.getByName(address).getAddress()))
          : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }
}
