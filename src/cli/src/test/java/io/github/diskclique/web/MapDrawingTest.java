package io.github.diskclique.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import io.github.diskclique.testing.Indexes;
import java.awt.image.BufferedImage;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is drawn where, on large screens and small. */
class MapDrawingTest extends MapPageFixture {
  /** The best group is at Tonga, and the others reach the ends of the globe. */
  private static final String WORLD =
      """
      id,lon,lat
      tonga1,-173,-15
      tonga2,-173,-15
      tonga3,-173,-15
      arctic1,20,88
      arctic2,20,88
      antarctic,170,-80
      """;

  @ParameterizedTest(name = "{0} more sites")
  @CsvSource({"0, 1", "8100, 3"})
  void aPointAndItsPinAgreeAtWorldZoom(int more, int tolerance) throws Exception {
    // With many sites, a point is drawn as the cell of four pixels that holds it.
    StringBuilder csv = new StringBuilder(WORLD);
    for (int site = 0; site < more; site++) {
      csv.append("filler" + site + ",")
          .append(site % 90)
          .append(',')
          .append(site / 90 - 45)
          .append('\n');
    }
    open(Indexes.build(folder, csv.toString(), "--distance", "1km"), "top=2");
    assertThat(browser.text(".legend.sites")).contains(more == 0 ? "3 sites" : "in a cell");
    for (int rank = 1; rank <= 2; rank++) {
      Object paint = paintNearPin(".leaflet-sites-pane", rank, 12);
      assertThat(number(paint, "x")).isCloseTo(0, within((double) tolerance));
      assertThat(number(paint, "y")).isCloseTo(0, within((double) tolerance));
    }
  }

  @Test
  void aHullAcrossTheAntimeridianStaysInOnePiece() throws Exception {
    String csv = "id,lon,lat\na,179,0\nb,-179,1\nc,-179,-1\n";
    // The middle of the view is as far from one side of the group as from the other.
    open(Indexes.build(folder, csv, "--distance", "400km"), "view=0,0,1");
    double nearPin = number(paintNearPin(".leaflet-overlay-pane", 1, 20), "pixels");
    assertThat(number(paintNearPin(".leaflet-overlay-pane", 1, 2000), "pixels")).isEqualTo(nearPin);
  }

  @Test
  void pinsAndANewPointAreOnTheCopyOfTheGlobeThatWasPointedAt() throws Exception {
    // At this zoom Fiji is 253 pixels right of the middle, and 259 left.
    open(Indexes.build(folder, "id,lon,lat\nfiji,178,-17\n", "--distance", "1km"), "view=0,0,1");
    for (int x : new int[] {253, -259}) {
      browser.click("#draw");
      browser.moveMouse(x - 20, 0);
      browser.pressMouse();
      browser.moveMouse(x + 30, 50);
      moveBy(browser::releaseMouse);
      assertThat(offsetOf(".foot")).isCloseTo(x, within(2.0));
    }
    moveBy(() -> browser.click("#clear"));
    moveBy(() -> clickMap(300, 100));
    assertThat(offsetOf(".new-point")).isCloseTo(300, within(2.0));
  }

  @Test
  void pointsRoundTheAntimeridianFillTheMap() throws Exception {
    open(Indexes.build(folder, "id,lon,lat\na,179,-17\nb,-179,-17\n", "--distance", "1km"));
    assertThat(browser.texts(SIZES)).hasSize(2);
    assertThat(offsetOf(".foot:first-child") * offsetOf(".foot:last-child")).isLessThan(-300 * 300);
  }

  /** Returns how many pixels an element's middle is right of the map's. */
  private static double offsetOf(String css) throws Exception {
    String middle = "(({ x, width }) => x + width / 2)($('%s').getBoundingClientRect())";
    return number(browser.evaluate(middle.formatted(css) + " - " + middle.formatted("#map")));
  }

  @Test
  void coloursEachPointByItsCliqueWeight() throws Exception {
    open(fourGroups());
    pick("#colour", "clique weight");
    browser.awaitText(".legend.colours", "Clique weight");
    assertThat(browser.texts(".colours .ramp span")).containsExactly("1", "2", "3", "4");
    double[] lightness = new double[4];
    for (int rank = 1; rank <= 4; rank++) {
      lightness[rank - 1] = number(paintNearPin(".leaflet-colours-pane", rank, 2), "lightness");
    }
    assertThat(lightness).isSorted().doesNotHaveDuplicates();
    browser.moveMouse(
        (int) offsetOf(".foot:last-child"),
        (int)
            number(
                browser.evaluate(
                    "$('.foot:last-child').getBoundingClientRect().y - innerHeight / 2")));
    assertThat(browser.texts(".leaflet-tooltip .point")).containsExactly("d clique weight 1");

    pick("#colour", "nothing");
    assertThat(browser.texts(".leaflet-colours-pane canvas")).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"planar, 2, unit, 1", "EPSG:2263, 2usft, ft, 1", "wgs84, 220km, km, 111"})
  void showsAScaleAndThePointersPosition(String crs, String distance, String unit, int perX)
      throws Exception {
    open(Indexes.build(folder, Indexes.FOUR_GROUPS, "--crs", crs, "--distance", distance));
    assertThat(browser.text(".length")).contains(" " + unit);
    String x = "Number($('.position').textContent.match(/-?[\\d.]+/)[0])";
    browser.moveMouse(-200, 0);
    double left = number(browser.evaluate(x));
    browser.moveMouse(200, 0);
    double byPointer = perX * (number(browser.evaluate(x)) - left);
    String bar = "parseFloat($('.length').textContent) / $('.scale').getBoundingClientRect().width";
    assertThat(400 * number(browser.evaluate(bar)) / byPointer).isCloseTo(1, within(0.02));
    assertThat(browser.texts("#help dt")).contains("Group", "Circle", "Site");
  }

  @Test
  void pinsNeverHideEachOtherAndTheirNumbersAreLegible() throws Exception {
    StringBuilder csv = new StringBuilder("id,x,y\nfar,9000,9000\n");
    for (int point = 0; point < 9; point++) {
      csv.append("near" + point + ",").append(2 * point).append(",0\n");
    }
    open(Indexes.build(folder, csv.toString(), "--distance", 1), "top=10");
    String uncovered =
        """
        $$('.pin').filter(pin => {
          const { left, right, top, bottom, x, y, width, height } = pin.firstChild.getBoundingClientRect();
          const rim = [[left + 1, y + height / 2], [right - 1, y + height / 2], [x + width / 2, top + 1], [x + width / 2, bottom - 1]];
          return rim.every(at => pin.contains(document.elementFromPoint(...at)));
        }).length
        """;
    assertThat(browser.evaluate(uncovered)).isEqualTo(10L);
    String leastContrastWithWhite =
        """
        Math.min(...$$('.badge').map(badge => {
          const [r, g, b] = getComputedStyle(badge).backgroundColor.match(/\\d+/g)
              .map(value => ((value / 255 + 0.055) / 1.055) ** 2.4);
          return 1.05 / (0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
        }))
        """;
    assertThat(number(browser.evaluate(leastContrastWithWhite))).isGreaterThanOrEqualTo(4.5);
  }

  @ParameterizedTest(name = "{0} by {1}")
  @CsvSource({"390, 844", "844, 390"})
  void aPhoneShowsTheWholeWorldAndRoomForFingers(int width, int height) throws Exception {
    browser.resize(width, height);
    open(Indexes.build(folder, WORLD, "--distance", "1km"));
    assertThat(browser.texts(SIZES)).containsExactly("3 points", "2 points", "1 point");
    assertThat(browser.evaluate("document.documentElement.scrollWidth")).isEqualTo((long) width);
    String smallTargets =
        """
        $$('button, select, summary, #base, #download, .leaflet-bar a')
            .filter(e => e.checkVisibility() && Math.min(e.offsetWidth, e.offsetHeight) < 44)
            .map(e => e.outerHTML)
        """;
    assertThat(browser.evaluate(smallTargets)).isEqualTo(List.of());
    String list = "$('#groups').getBoundingClientRect()";
    assertThat(
            number(browser.evaluate("Math.min(innerHeight, %s.bottom) - %<s.top".formatted(list))))
        .isGreaterThan(120);
  }

  @Test
  void loadsTheBaseMapFromTheGivenServerOnlyWhenAsked() throws Exception {
    Path index = Indexes.build(folder, WORLD, "--distance", "1km");
    // The first map server sets the JDK's limits for every server of the process.
    keep(Loopback.serve(index));
    Set<String> asked = ConcurrentHashMap.newKeySet();
    HttpServer tiles =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    tiles.createContext(
        "/",
        exchange -> {
          try (exchange) {
            asked.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(200, 0);
            BufferedImage tile = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
            ImageIO.write(tile, "png", exchange.getResponseBody());
          }
        });
    tiles.start();
    try {
      String host = "127.0.0.1:" + tiles.getAddress().getPort();
      BaseMap baseMap = BaseMap.at("http://" + host + "/t/{z}/{x}/{y}.png");
      MapServer server =
          keep(
              MapServer.start(
                  index, Loopback.open(0), Loopback.AMPLE, baseMap, null, warning -> {}));
      browser.open(server.address().resolve("#view=0,0,1"));
      awaitAnswer();
      assertThat(asked).isEmpty();

      browser.click("#base input");
      browser.await("$$('.leaflet-tile').every(tile => tile.naturalWidth === 256)");
      assertThat(asked)
          .containsOnly("/t/1/0/0.png", "/t/1/0/1.png", "/t/1/1/0.png", "/t/1/1/1.png");
      assertThat(browser.text(".leaflet-control-attribution")).contains(host);
    } finally {
      tiles.stop(0);
    }
  }
}
