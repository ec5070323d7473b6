package io.github.diskclique.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Indexes;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the map as a person would. Run it with {@code mvn -Pbrowser test}. */
@Tag("browser")
class MapBrowserTest {
  private static final String MARKUP = "<b>b1</b>";

  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.quit();
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"planar, 2", "wgs84, 220km"})
  void aDraggedRectangleGivesItsBestGroup(String crs, String distance) throws Exception {
    String csv = Indexes.FOUR_GROUPS.replace("b1", MARKUP);
    Path index = Indexes.build(folder, csv, "--crs", crs, "--distance", distance);
    try (MapServer server = Loopback.serve(index)) {
      browser.open(server.address());
      browser.await("$('#size').textContent === '4'");
      browser.await("$('.legend').textContent === '10 sites in view'");
      assertThat(browser.evaluate("$('#groups').children.length")).isEqualTo(4L);

      // The map opens on all four groups, one in each quarter.
      browser.click("#draw");
      browser.drag("#map", 0, 0, 455, 345);
      browser.await("$('#size').textContent === '3'");
      assertThat(browser.evaluate("$('.ids').textContent")).isEqualTo(MARKUP + ", b2, b3");
      assertThat(browser.evaluate("$('#status').textContent")).asString().matches("Found in .*s");
      assertThat(
              browser.evaluate(
                  "fetch($('#download').href).then(r => r.json()).then(c => c.features.length)"))
          .isEqualTo(4L);

      browser.click("#clear");
      browser.await("$('#size').textContent === '4'");
      String offline =
          "performance.getEntriesByType('resource').every(r => r.name.startsWith(origin))";
      assertThat(browser.evaluate(offline)).isEqualTo(true);
    }
  }
}
