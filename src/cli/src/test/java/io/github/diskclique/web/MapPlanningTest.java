package io.github.diskclique.web;

import static io.github.diskclique.web.Browser.ENTER;
import static io.github.diskclique.web.Browser.ESCAPE;
import static io.github.diskclique.web.Browser.LEFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.JsonText;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns, filters, new points, own radii and channel plans. */
class MapPlanningTest extends MapPageFixture {
  /** The large disk reaches the small one. Neither reaches the third. */
  private static final String RADII = "id,x,y,r\nlarge,0,0,6\nsmall,7,0,1\nthird,30,0,2\n";

  @Test
  void aFilterNarrowsTheGroupsTheSitesAndTheColours() throws Exception {
    open(banded(), "colour=weight");
    browser.click("#filter summary");
    browser.await("$$('#values option').map(option => option.value).join() === '2,5'");
    moveBy(() -> fill("#condition input", "5" + ENTER));
    for (int visit = 0; visit < 2; visit++) {
      assertThat(browser.texts(SIZES)).containsExactly("3 points", "1 point");
      assertThat(browser.text(".legend.sites")).isEqualTo("4 sites in view");
      assertThat(browser.text("#kept")).isEqualTo("Keeps 4 of 10 points.");
      browser.awaitText(".legend.colours", "up to 3");
      assertThat(browser.text("#command").lines())
          .hasSize(2)
          .allMatch(line -> line.contains("--where 'band=5'"));
      browser.go("refresh");
      awaitAnswer();
    }
    moveBy(() -> browser.click(".chip"));
    assertThat(browser.texts(SIZES)).hasSize(4);
  }

  @Test
  void markupInAColumnStaysText() throws Exception {
    String csv = "id,x,y,constructor,%1$s\na,0,0,,%1$s\n".formatted(MARKUP);
    open(Indexes.build(folder, csv, "--distance", 2, "--keep", "constructor," + MARKUP));
    assertThat(members(1))
        .isEqualTo(List.of("#|Id|x|y|constructor|" + MARKUP, "1|a|0|0||" + MARKUP));

    browser.click("#filter summary");
    pick("#condition [name=column]", MARKUP);
    moveBy(() -> fill("#condition input", "other" + ENTER));
    assertThat(browser.text(".chip bdi")).isEqualTo(MARKUP + "=other");
    assertThat(browser.text("#kept")).contains("Keeps 0 of 1 point.", "has the values", MARKUP);
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void aClickAsksWhatANewPointWouldJoin() throws Exception {
    open(fourGroups(), "view=10.5,0.5,5");
    assertThat(browser.evaluate("$('#filter').hidden")).isEqualTo(true);
    moveBy(() -> clickMap(16, 0));
    assertThat(browser.text("#command")).endsWith(".dcq --at 11,0.5");
    members(1);
    assertThat(browser.texts("#groups .id")).containsExactly("b1", "b2", "b3", "new");

    moveBy(() -> clickMap(0, -160));
    assertThat(browser.texts(SIZES)).containsExactly("1 point");
    assertThat(browser.texts(".new-point")).hasSize(1);
    moveBy(() -> browser.type(ESCAPE));
    assertThat(browser.text("#scope")).isEqualTo("Best group in view");
    assertThat(browser.texts(".new-point")).isEmpty();
  }

  @Test
  void neitherADoubleClickNorADragPlacesAPoint() throws Exception {
    open(fourGroups());
    drawRectangle(440, 345);
    assertThat(hashAfterAnyClick()).doesNotContain("at=");
    // In one script, so that a busy machine cannot come between the clicks.
    moveBy(
        () ->
            browser.evaluate(
                "['click', 'click', 'dblclick'].map(type => $('#map').dispatchEvent(new MouseEvent(type, { clientX: 800, clientY: 400 })))"));
    assertThat(hashAfterAnyClick()).doesNotContain("at=");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"planar, 13", "EPSG:2263, 13usft"})
  void disksHaveTheirOwnRadiiAndSoDoesANewPoint(String crs, String radius) throws Exception {
    open(Indexes.build(folder, RADII, "--crs", crs, "--radius-column", "r"), "view=15,0,4");
    assertThat(browser.text("#facts")).startsWith("3 disks, of radius up to 6 ");
    assertThat(browser.text("#help"))
        .contains("its own radius")
        .doesNotContain("half the distance");
    assertThat(JsonText.<List<String>>at(members(1))).endsWith("1|large|0|0|6", "2|small|7|0|1");
    // A unit is 16 pixels.
    double painted = number(paintNearPin(".leaflet-sites-pane", 2, 100), "pixels");
    assertThat(Math.sqrt(painted / Math.PI)).isCloseTo(2 * 16, within(1.5));

    moveBy(() -> clickMap(0, 0));
    assertThat(browser.texts(SIZES)).containsExactly("1 point");
    browser.click("#new summary");
    moveBy(() -> fill("#place [name=radius]", radius + ENTER));
    // The new point's circle is dark, where its group's are pink.
    String rim =
        "(c => c.getContext('2d').getImageData(c.width / 2, c.height / 2 - 13 * 16 - 2, 1, 4).data)($('.leaflet-overlay-pane canvas'))";
    browser.await(
        rim + ".some((value, at, all) => at % 4 === 3 && value > 150 && all[at - 3] < 90)");
    assertThat(browser.texts(SIZES)).containsExactly("3 points");
    assertThat(browser.text("#command")).endsWith("--at 15,0," + radius);
  }

  @Test
  void coloursByAChannelPlan() throws Exception {
    open(fourGroups());
    pick("#colour", "channel plan");
    browser.awaitText("#verdict", "10 points on 4 channels, with no conflict. This is optimal");
    assertThat(browser.texts(".key")).containsExactly("1", "2", "3", "4");

    // A channel's name holds no space.
    String markup = MARKUP.replace(' ', '/');
    fill("#channels", "1," + markup + ENTER);
    browser.awaitText("#verdict", "on 2 channels, with 3 conflicting pairs");
    assertThat(browser.texts(".key")).containsExactly("1", markup);
    assertThat(browser.text("#command"))
        .contains("\ndiskclique channels ")
        .endsWith("--channels '1," + markup + "'");
    // The sums of red, green and blue in the first two colours.
    assertThat(number(paintNearPin(".leaflet-colours-pane", 4, 3), "lightness"))
        .satisfiesAnyOf(
            sum -> assertThat(sum).isCloseTo(292, within(10.0)),
            sum -> assertThat(sum).isCloseTo(389, within(10.0)));

    fill("#channels", "1,1" + ENTER);
    browser.awaitText("#verdict", "channel 1 is listed twice");
  }

  @Test
  void aPlanCanBeReadAndStaysThroughAPan() throws Exception {
    StringBuilder csv = new StringBuilder("id,x,y\n" + MARKUP + ",0,0\ntwin,0,0\n");
    for (int point = 0; point < 12; point++) {
      csv.append("crowd" + point + ",14,0\n");
    }
    open(Indexes.build(folder, csv.toString(), "--distance", 1), "view=0,0,5&top=1&colour=channel");
    browser.awaitText("#verdict", "14 points on 12 channels");
    assertThat(browser.texts(".legend .key")).hasSize(12);
    assertThat(browser.evaluate("$$('.badge').map(b => getComputedStyle(b).backgroundColor)"))
        .isEqualTo(List.of("rgb(255, 255, 255)", "rgb(255, 255, 255)"));
    String plan = download();
    List<Object> features = JsonText.at(JsonText.object(plan), "features");
    browser.moveMouse(0, 0);
    assertThat(browser.texts(".leaflet-tooltip .point"))
        .containsExactly(
            MARKUP + " channel " + JsonText.at(features, 0, "properties", "channel"),
            "twin channel " + JsonText.at(features, 1, "properties", "channel"));
    // A finger asks the same, and places no point.
    browser.moveMouse(100, 100);
    assertThat(browser.texts(".leaflet-tooltip[style*=\"opacity: 0.9\"]")).isEmpty();
    browser.tap("#map");
    assertThat(hashAfterAnyClick()).doesNotContain("at=");
    assertThat(browser.texts(".leaflet-tooltip .point")).hasSize(2);

    // The crowd leaves the view.
    browser.evaluate("$('#map').focus()");
    moveBy(() -> browser.type(LEFT));
    assertThat(browser.texts(SIZES)).containsExactly("2 points");
    assertThat(download()).isEqualTo(plan).isEqualTo(repeatCommand());
    browser.click("#replan");
    browser.awaitText("#verdict", "2 points on 2 channels");
  }

  @Test
  void replansFromAColumnAndMarksTheChanges() throws Exception {
    String csv = "id,x,y,ch\nfixed,-1,0,1\nmiddle,0,0,1\nother,1,0,1\n";
    open(Indexes.build(folder, csv, "--distance", 1, "--keep", "ch"), "view=0,0,6&colour=channel");
    pick("#current", "ch");
    browser.awaitText("#verdict", "2 conflicting pairs and no change");
    assertThat(browser.texts(".changed")).isEmpty();

    fill("#max-changes", "1" + ENTER);
    fill("#channels", "1,6" + ENTER);
    browser.awaitText("#verdict", "no conflict after 1 change");
    assertThat(browser.texts(".changed")).hasSize(1);
    browser.moveMouse(0, 0);
    assertThat(browser.texts(".leaflet-tooltip .point")).containsExactly("middle channel 6, was 1");
    String ringed =
        "(c => [-64, 0, 64].map(x => c.getContext('2d').getImageData(c.width / 2 + x, c.height / 2 - 8, 1, 1).data[3] > 0))($('.leaflet-colours-pane canvas'))";
    assertThat(browser.evaluate(ringed)).isEqualTo(List.of(false, true, false));
    assertThat(download()).isEqualTo(repeatCommand()).contains("\"was\":\"1\"");
  }

  @Test
  void aPeriodIsDraggedOnTheHistogramOrTyped() throws Exception {
    open(Loopback.trips(folder));
    assertThat(browser.text("#facts")).contains("within 2 units and 10 min of");
    assertThat(browser.texts(".when")).startsWith("2024-04-11 09:00 to 09:05");
    browser.await("$$('#histogram i').length === 20");
    assertThat(
            browser.evaluate(
                "$$('#histogram i').map(bar => bar.title).filter(title => !title.includes(': 0'))"))
        .isEqualTo(
            List.of(
                "From 2024-04-01: 1 point",
                "From 2024-04-11: 2 points",
                "From 2024-04-20: 1 point"));

    moveBy(() -> browser.drag("#histogram i:nth-child(11)", "#histogram i:nth-child(2)"));
    assertThat(browser.texts(SIZES)).containsExactly("2 points");
    assertThat(browser.text("#command")).contains("--from 2024-04-02 --before 2024-04-12");
    assertThat(browser.texts("#histogram .outside")).hasSize(10);
    assertThat(download()).isEqualTo(repeatCommand()).contains("2024-04-11T09:05");

    browser.click("#span");
    moveBy(() -> fill("#ends [name=before]", "2024-04-11 09:00" + ENTER));
    assertThat(browser.text(".legend.sites")).isEqualTo("0 sites in view");
    fill("#ends [name=before]", "soon" + ENTER);
    browser.awaitText("#ends .error", "is not a time");
    browser.awaitText(".legend.sites", "No points");
    assertThat(browser.errors()).allMatch(error -> error.contains("400"));
    moveBy(() -> browser.click("#always"));
    assertThat(browser.texts(SIZES)).hasSize(3);

    // A new point comes at the first time, unless it is given another.
    moveBy(() -> clickMap(5, 0));
    assertThat(browser.texts(SIZES)).containsExactly("2 points");
    browser.click("#new summary");
    moveBy(() -> fill("#place [name=time]", "2024-04-11 09:02" + ENTER));
    assertThat(browser.texts(SIZES)).containsExactly("3 points");
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({"1, at 0, 2 points", "50, 100 to 200, 1 point"})
  void aFloorIsChosenFromTheHeights(int higher, String floor, String best) throws Exception {
    open(Loopback.floors(folder, higher), "top=1");
    assertThat(browser.texts(SIZES)).containsExactly("3 points");
    browser.awaitText("#floor", floor);
    pick("#floor", floor);
    assertThat(browser.texts(SIZES)).containsExactly(best);
    assertThat(browser.text("#kept")).startsWith(higher == 1 ? "Keeps 2 of 4" : "Keeps 10 of 53");
    assertThat(download()).isEqualTo(repeatCommand());
    moveBy(() -> clickMap(0, 0));
    assertThat(browser.text("#command")).endsWith("--at-z " + (higher == 1 ? 0 : 100));
    moveBy(() -> browser.type(ESCAPE));
    pick("#floor", "all");
    assertThat(browser.texts(SIZES)).containsExactly("3 points");
  }

  @Test
  void aRadiusIsTakenAsTypedOrRefusedUnderItsField() throws Exception {
    // The disks are equal, as after a rebuild, and a pixel is 19 m.
    String csv = "id,lon,lat\nhere,10,0\nthere,10.015,0\n";
    open(Indexes.build(folder, csv, "--distance", "100m"), "view=10,0,13&at=10,0,1km");
    browser.click("#new summary");
    assertThat(browser.evaluate("$('#place [name=radius]').value")).isEqualTo("1km");
    fill("#place [name=radius]", "1,500" + ENTER);
    assertThat(browser.text("#place .error")).startsWith("'1,500' is not a length");
    clickMap(50, 50);
    assertThat(hashAfterAnyClick()).endsWith("at=10,0,1km");
    fill("#place [name=radius]", "2 furlongs" + ENTER);
    browser.awaitText("#place .error", "the units are");
    assertThat(browser.errors()).allMatch(error -> error.contains("400"));

    moveBy(() -> fill("#place [name=radius]", "2 km" + ENTER));
    assertThat(browser.text("#scope")).isEqualTo("Best group with a new point of radius 2 km");
    assertThat(browser.text("#place .error")).isEmpty();
    assertThat(JsonText.<List<String>>at(members(1))).endsWith("2|new|10|0|2000");
    // A click on a dot places the point too.
    moveBy(() -> clickMap(87, 0));
    assertThat(browser.texts("#groups .id")).contains("new");
    assertThat(browser.text("#command")).contains("--at '10.01");
  }

  @Test
  void whatARebuiltIndexLacksCanStillBeTakenBack() throws Exception {
    MapServer server = keep(Loopback.serve(fourGroups()));
    browser.open(server.address().resolve("#where=band=5&from=2024&colour=channel&current=ch"));
    browser.awaitText("#status", "band");
    browser.click(".chip");
    browser.awaitText("#status", "times");
    browser.click("#always");
    browser.awaitText("#verdict", "No colours");
    pick("#current", "nothing");
    browser.awaitText("#verdict", "10 points on 4 channels");
    assertThat(browser.errors()).allMatch(error -> error.contains("400"));
  }

  @Test
  void aFilterIsRefusedUnderItsField() throws Exception {
    MapServer server = keep(Loopback.serve(banded()));
    browser.open(server.address().resolve("#where=absent=1"));
    browser.awaitText("#condition .error", "absent");
    assertThat(isInSight("#condition .error")).isTrue();
    browser.awaitText(".legend.sites", "No points");
    assertThat(browser.errors()).allMatch(error -> error.contains("400"));
  }

  @Test
  void showsAFolderOfParts() throws Exception {
    Path parts = Folders.write(Folders.grid(60, 1), 3, folder.resolve("parts"));
    open(parts, "where=label!=v0");
    Object best = Cli.run("query", parts, "--format", "json").json();
    assertThat(browser.text("#kept")).isEqualTo("Keeps 59 of 60 points.");
    moveBy(() -> browser.click(".chip"));
    assertThat(browser.text(".headline")).endsWith("weight " + JsonText.at(best, "weight"));
  }

  private static Path banded() throws Exception {
    return Indexes.build(folder, Indexes.BANDED, "--distance", 2, "--keep", "band");
  }

  /** Timers fire in order, so this one comes after that of any click. */
  private static String hashAfterAnyClick() throws Exception {
    return (String)
        browser.evaluate("new Promise(done => setTimeout(() => done(location.hash), 400))");
  }
}
