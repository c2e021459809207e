package dev.switchgen.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Tool;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven over the loopback address with four calls of WebDriver. */
public final class Browser implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Child driver;
  private String address;

  /** Keeps the browser's profile in the folder. */
  public Browser(Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("driver.log");
    driver =
        Child.start(
            new Tool("chromedriver", "chromium-driver").with("--port=0").command(),
            Map.of("TMPDIR", folder.toString()),
            log);
    try {
      driver.await(() -> STARTED.matcher(Files.readString(log)).find());
      Matcher port = STARTED.matcher(Files.readString(log));
      address =
          "http://127.0.0.1:" + port.results().findFirst().orElseThrow().group(1) + "/session";
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wishes(folder))))
                  .path("sessionId")
                  .asText();
    } catch (IOException | RuntimeException | AssertionError e) {
      driver.close();
      throw e;
    }
  }

  private static Map<String, ?> wishes(Path folder) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1400,1000",
                "--user-data-dir=" + folder.resolve("profile")));
    // Chromium does not start as root with its sandbox.
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox");
    }
    Path binary = new Tool("chromium", "chromium").require();
    return Map.of("goog:chromeOptions", Map.of("binary", binary, "args", flags));
  }

  public void open(Path page) throws IOException, InterruptedException {
    post("/url", Map.of("url", page.toUri().toString()));
  }

  /** Clicks with the mouse on the first element that a CSS selector finds. */
  public void click(String selector) throws IOException, InterruptedException {
    JsonNode element = post("/element", Map.of("using", "css selector", "value", selector));
    post("/element/" + element.elements().next().asText() + "/click", Map.of());
  }

  /** A JavaScript expression in {@code e}, for each element that a CSS selector finds. */
  public List<String> each(String selector, String expression)
      throws IOException, InterruptedException {
    String script =
        "return Array.from(document.querySelectorAll(arguments[0]), e => " + expression + ")";
    List<String> values = new ArrayList<>();
    post("/execute/sync", Map.of("script", script, "args", List.of(selector)))
        .forEach(value -> values.add(value.asText()));
    return values;
  }

  private JsonNode post(String path, Map<String, ?> body) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .timeout(Duration.ofMinutes(2))
            .POST(BodyPublishers.ofString(Json.write(body)))
            .build();
    HttpResponse<String> response = http.send(request, BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new AssertionError(path + ": " + response.body());
    }
    return Json.parse(response.body()).orElseThrow().path("value");
  }

  @Override
  public void close() {
    driver.close();
  }
}
