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
  // WebDriver's names for keys.
  static final String TAB = "\uE004";
  static final String ENTER = "\uE007";
  static final String ESCAPE = "\uE00C";
  static final String LEFT = "\uE012";

  private static final Map<String, ?> PRESS = Map.of("type", "pointerDown", "button", 0);
  private static final Map<String, ?> RELEASE = Map.of("type", "pointerUp", "button", 0);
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
      Map<String, ?> logs = Map.of("browser", "SEVERE");
      Map<String, ?> wanted =
          Map.of("alwaysMatch", Map.of("goog:chromeOptions", chromium, "goog:loggingPrefs", logs));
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

  /** Presses one of the browser's own buttons: back, forward or refresh. */
  void go(String button) throws IOException, InterruptedException {
    send("POST", "/" + button, Map.of());
  }

  void resize(int width, int height) throws IOException, InterruptedException {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void saveDownloadsIn(Path folder) throws IOException, InterruptedException {
    devTools(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  /** Returns the errors that the console has shown since the last call. */
  List<String> errors() throws IOException, InterruptedException {
    List<Object> entries = JsonText.at(send("POST", "/se/log", Map.of("type", "browser")));
    return entries.stream().map(entry -> JsonText.<String>at(entry, "message")).toList();
  }

  /** Returns the value of a JavaScript expression. $ finds one element, and $$ an array of them. */
  Object evaluate(String expression) throws IOException, InterruptedException {
    String script =
        """
        const $ = (css) => document.querySelector(css);
        const $$ = (css) => [...document.querySelectorAll(css)];
        return (%s);
        """
            .formatted(expression);
    return send("POST", "/execute/sync", Map.of("script", script, "args", List.of()));
  }

  String text(String css) throws IOException, InterruptedException {
    return (String) evaluate("$('" + css + "').textContent");
  }

  List<String> texts(String css) throws IOException, InterruptedException {
    return JsonText.at(evaluate("$$('" + css + "').map(e => e.textContent)"));
  }

  void await(String condition) throws Exception {
    if (!Loopback.eventually(() -> Boolean.TRUE.equals(evaluate(condition)))) {
      throw new AssertionError(
          "never true: " + condition + "\n" + evaluate("document.body.innerText") + errors());
    }
  }

  void awaitText(String css, String part) throws Exception {
    await("$('" + css + "')?.textContent.includes('" + part + "')");
  }

  /** Scrolls to an element and clicks it. It fails if another element is in the way. */
  void click(String css) throws IOException, InterruptedException {
    Map<String, String> element = JsonText.at(evaluate("$('" + css + "')"));
    send("POST", "/element/" + element.values().iterator().next() + "/click", Map.of());
  }

  void doubleClick(String css) throws IOException, InterruptedException {
    mouse(moveTo(css, 0, 0), PRESS, RELEASE, PRESS, RELEASE);
  }

  void tap(String css) throws IOException, InterruptedException {
    List<?> actions = List.of(moveTo(css, 0, 0), PRESS, RELEASE);
    Map<String, ?> touch = Map.of("pointerType", "touch");
    act(Map.of("type", "pointer", "id", "finger", "parameters", touch, "actions", actions));
  }

  void drag(String from, String to) throws IOException, InterruptedException {
    mouse(moveTo(from, 0, 0), PRESS, moveTo(to, 0, 0), RELEASE);
  }

  /** Moves the mouse to an offset, in pixels right and down from the map's middle. */
  void moveMouse(int x, int y) throws IOException, InterruptedException {
    mouse(moveTo("#map", x, y));
  }

  void pressMouse() throws IOException, InterruptedException {
    mouse(PRESS);
  }

  void releaseMouse() throws IOException, InterruptedException {
    mouse(RELEASE);
  }

  /** Presses and releases each key, wherever the focus is. */
  void type(String keys) throws IOException, InterruptedException {
    List<Map<String, ?>> strokes = new ArrayList<>();
    for (String key : keys.chars().mapToObj(Character::toString).toList()) {
      strokes.add(Map.of("type", "keyDown", "value", key));
      strokes.add(Map.of("type", "keyUp", "value", key));
    }
    act(Map.of("type", "key", "id", "keyboard", "actions", strokes));
  }

  void quit() throws IOException, InterruptedException {
    try {
      send("DELETE", "", Map.of());
    } finally {
      driver.destroy();
      driver.waitFor();
    }
  }

  private Map<String, ?> moveTo(String css, int x, int y) throws IOException, InterruptedException {
    return Map.of("type", "pointerMove", "origin", evaluate("$('" + css + "')"), "x", x, "y", y);
  }

  private void mouse(Object... actions) throws IOException, InterruptedException {
    act(Map.of("type", "pointer", "id", "mouse", "actions", List.of(actions)));
  }

  private void act(Map<String, ?> device) throws IOException, InterruptedException {
    send("POST", "/actions", Map.of("actions", List.of(device)));
  }

  private void devTools(String command, Map<String, ?> parameters)
      throws IOException, InterruptedException {
    send("POST", "/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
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
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1400,1000",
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
