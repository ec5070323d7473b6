package io.github.diskclique.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.JsonText;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/**
 * For tests that use the map as a person would. Each fails if the console shows an error. Run them
 * with {@code mvn -Pbrowser test}.
 */
@Tag("browser")
abstract class MapPageFixture {
  static final String MARKUP = "<img src=x onerror=alert(1)>";
  static final String SIZES = "#groups b";

  @TempDir static Path folder;
  static Browser browser;

  private final List<MapServer> servers = new ArrayList<>();

  @BeforeAll
  static void startBrowser() throws Exception {
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void stopBrowser() throws Exception {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void useADesktop() throws Exception {
    browser.resize(1280, 800);
  }

  @AfterEach
  void leaveThePage() throws Exception {
    List<String> errors = browser.errors();
    browser.open(URI.create("about:blank"));
    servers.forEach(MapServer::close);
    assertThat(errors).isEmpty();
  }

  /** The map opens on these with one group in each quarter: 4 and 3 below, and 2 and 1 above. */
  static Path fourGroups() throws Exception {
    return Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 2);
  }

  /** Returns the server, which is closed after the test. */
  MapServer keep(MapServer server) {
    servers.add(server);
    return server;
  }

  MapServer open(Path index) throws Exception {
    return open(index, "");
  }

  /** Serves an index, opens its page with some state, and waits for the answer. */
  MapServer open(Path index, String state) throws Exception {
    MapServer server = keep(Loopback.serve(index));
    browser.open(URI.create(server.address() + "#" + state));
    awaitAnswer();
    return server;
  }

  /** Waits until the groups and the sites are all drawn. */
  static void awaitAnswer() throws Exception {
    browser.await(
        "$('#result[aria-busy=false] #status:not(.error)') !== null"
            + " && Boolean($('.legend.sites')?.textContent)");
  }

  /** Does something that moves the map in its own time, and waits for the answer there. */
  static void moveBy(Step step) throws Exception {
    Object before = browser.evaluate("location.hash");
    step.take();
    browser.await("location.hash !== '" + before + "'");
    awaitAnswer();
  }

  static void zoomIn() throws Exception {
    moveBy(() -> browser.click(".leaflet-control-zoom-in"));
  }

  /** Drags a rectangle from the map's middle. */
  static void drawRectangle(int toX, int toY) throws Exception {
    startRectangle(toX, toY);
    browser.releaseMouse();
    awaitAnswer();
  }

  static void startRectangle(int toX, int toY) throws Exception {
    browser.click("#draw");
    browser.moveMouse(0, 0);
    browser.pressMouse();
    browser.moveMouse(toX, toY);
  }

  static void pick(String menu, String option) throws Exception {
    Object place =
        browser.evaluate(
            "$$('%s option').findIndex(o => o.text === '%s') + 1".formatted(menu, option));
    browser.click(menu + " option:nth-child(" + place + ")");
    awaitAnswer();
  }

  /** Opens the table of a group's members, and returns its rows. */
  static Object members(int rank) throws Exception {
    String item = "#groups li:nth-child(" + rank + ")";
    browser.click(item + " summary");
    browser.await("$('" + item + " table') !== null");
    return browser.evaluate(
        "$$('" + item + " tr').map(row => [...row.cells].map(c => c.textContent).join('|'))");
  }

  /**
   * Measures the paint of a pane's canvas within some pixels of a pin's foot: how many pixels it
   * covers, their middle relative to the foot, and their mean lightness.
   */
  static Object paintNearPin(String pane, int rank, int reach) throws Exception {
    String script =
        """
        new Promise(requestAnimationFrame).then(() => {
          const [canvas, foot, reach] = [$('%s canvas'), $$('.foot')[%d].getBoundingClientRect(), %d];
          const box = canvas.getBoundingClientRect();
          const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          const sum = { pixels: 0, x: 0, y: 0, lightness: 0 };
          for (let pixel = 0; pixel < width * height; pixel++) {
            const x = box.x + ((pixel %% width + 0.5) * box.width) / width - foot.x;
            const y = box.y + ((Math.floor(pixel / width) + 0.5) * box.height) / height - foot.y;
            if (data[4 * pixel + 3] === 0 || Math.hypot(x, y) > reach) continue;
            sum.pixels++;
            sum.x += x;
            sum.y += y;
            sum.lightness += data[4 * pixel] + data[4 * pixel + 1] + data[4 * pixel + 2];
          }
          return { pixels: sum.pixels, x: sum.x / sum.pixels, y: sum.y / sum.pixels, lightness: sum.lightness / sum.pixels };
        })
        """;
    Object paint = browser.evaluate(script.formatted(pane, rank - 1, reach));
    assertThat(number(paint, "pixels")).as("pixels painted at pin " + rank).isPositive();
    return paint;
  }

  /**
   * Returns a script that tells whether there are some elements, each with its middle in another.
   */
  static String allWithin(String css, String frame) {
    return """
        $$('%s').length > 0 && $$('%<s').map(e => e.getBoundingClientRect()).every(({ x, y, width, height }) => {
          const { left, right, top, bottom } = $('%s').getBoundingClientRect();
          return left < x + width / 2 && x + width / 2 < right && top < y + height / 2 && y + height / 2 < bottom;
        })
        """
        .formatted(css, frame);
  }

  /** Returns whether an element is on the screen, with nothing over its middle. */
  static boolean isInSight(String css) throws Exception {
    String script =
        "(({ x, y, width, height }) => $('%s').contains(document.elementFromPoint(x + width / 2, y + height / 2)))($('%<s').getBoundingClientRect())";
    return (Boolean) browser.evaluate(script.formatted(css));
  }

  static void clickMap(int x, int y) throws Exception {
    browser.moveMouse(x, y);
    browser.pressMouse();
    browser.releaseMouse();
  }

  /** Presses the button, and returns the file that the browser saves. */
  static String download() throws Exception {
    Path downloads = Files.createTempDirectory(folder, "downloads");
    browser.saveDownloadsIn(downloads);
    browser.click("#download");
    Path saved = downloads.resolve(browser.text("#download").replace("Download ", "") + ".geojson");
    assertThat(Loopback.eventually(() -> Files.exists(saved) && Files.size(saved) > 0)).isTrue();
    return Files.readString(saved);
  }

  /** Returns the GeoJSON of the last command at the foot, none of whose words holds a space. */
  static String repeatCommand() throws Exception {
    List<String> commands = browser.text("#command").replace("'", "").lines().toList();
    List<String> words = List.of(commands.get(commands.size() - 1).split(" "));
    return Cli.run(words.subList(1, words.size()), "--format", "geojson").succeeds().out();
  }

  static double number(Object value, Object... path) {
    return JsonText.<Number>at(value, path).doubleValue();
  }

  /** Types over what a field holds. */
  static void fill(String field, String keys) throws Exception {
    browser.click(field);
    browser.evaluate("$('" + field + "').select()");
    browser.type(keys);
  }

  interface Step {
    void take() throws Exception;
  }
}
