package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.formats.output.Json;
import io.github.diskclique.testing.JsonText;
import io.github.diskclique.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven through chromedriver's WebDriver protocol on loopback. */
final class Browser {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String base;

  /** Starts the chromium and chromedriver that are on the path, with an empty profile. */
  Browser(Path profile) throws IOException, InterruptedException {
    driver =
        new ProcessBuilder(program("chromedriver"), "--port=0").redirectErrorStream(true).start();
    boolean started = false;
    try {
      base = "http://127.0.0.1:" + portOf(driver) + "/session";
      Map<String, ?> chromium = Map.of("binary", program("chromium"), "args", flags(profile));
      Map<String, ?> wanted = Map.of("alwaysMatch", Map.of("goog:chromeOptions", chromium));
      base += "/" + JsonText.at(send("POST", "", Map.of("capabilities", wanted)), "sessionId");
      started = true;
    } finally {
      if (!started) {
        driver.destroy();
      }
    }
  }

  void open(URI page) throws IOException, InterruptedException {
    send("POST", "/url", Map.of("url", page.toString()));
  }

  /** Returns the value of a JavaScript expression, in which $ is document.querySelector. */
  Object evaluate(String expression) throws IOException, InterruptedException {
    String script = "const $ = (css) => document.querySelector(css); return " + expression;
    return send("POST", "/execute/sync", Map.of("script", script, "args", List.of()));
  }

  void await(String condition) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!Boolean.TRUE.equals(evaluate(condition))) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(
            "never true: " + condition + "\n" + evaluate("document.body.innerText"));
      }
      Thread.sleep(50);
    }
  }

  void click(String css) throws IOException, InterruptedException {
    drag(css, 0, 0, 0, 0);
  }

  /** Drags the mouse between two offsets, in pixels right and down from an element's middle. */
  void drag(String css, int fromX, int fromY, int toX, int toY)
      throws IOException, InterruptedException {
    Object element = evaluate("$('" + css + "')");
    List<Map<String, ?>> moves =
        List.of(
            Map.of("type", "pointerMove", "origin", element, "x", fromX, "y", fromY),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerMove", "origin", element, "x", toX, "y", toY),
            Map.of("type", "pointerUp", "button", 0));
    Map<String, ?> mouse = Map.of("type", "pointer", "id", "mouse", "actions", moves);
    send("POST", "/actions", Map.of("actions", List.of(mouse)));
  }

  void quit() throws IOException, InterruptedException {
    try {
      send("DELETE", "", Map.of());
    } finally {
      driver.destroy();
      driver.waitFor();
    }
  }

  private Object send(String method, String path, Map<String, ?> body)
      throws IOException, InterruptedException {
    StringWriter json = new StringWriter();
    Json.writeLine(json, body);
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(base + path))
            .method(method, BodyPublishers.ofString(json.toString()))
            .timeout(PATIENCE)
            .build();
    HttpResponse<String> response = http.send(request, BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException("chromedriver refused " + path + ": " + response.body());
    }
    return JsonText.object(response.body()).get("value");
  }

  private static List<String> flags(Path profile) {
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
                "--window-size=1280,860",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return flags;
  }

  private static String portOf(Process driver) throws IOException {
    BufferedReader log = driver.inputReader(UTF_8);
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      Matcher started = Pattern.compile("successfully on port (\\d+)").matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver did not start");
  }

  private static String program(String name) throws IOException {
    return Programs.find(name)
        .orElseThrow(() -> new IOException(name + " is not on the path"))
        .toString();
  }
}
