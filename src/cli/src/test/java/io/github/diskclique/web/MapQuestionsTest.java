package io.github.diskclique.web;

import static io.github.diskclique.web.Browser.ENTER;
import static io.github.diskclique.web.Browser.ESCAPE;
import static io.github.diskclique.web.Browser.LEFT;
import static io.github.diskclique.web.Browser.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.JsonText;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Asking with the mouse, the keyboard and the address, and reading the answer. */
class MapQuestionsTest extends MapPageFixture {
  private static final List<String> ALL_FOUR =
      List.of("4 points", "3 points", "2 points", "1 point");

  @ParameterizedTest(name = "{0}")
  @CsvSource({"planar, 2", "wgs84, 220km", "EPSG:2263, 2usft"})
  void aDraggedRectangleGivesItsBestGroup(String crs, String distance) throws Exception {
    String csv = Indexes.FOUR_GROUPS.replace("b1", MARKUP);
    open(Indexes.build(folder, csv, "--crs", crs, "--distance", distance));
    assertThat(browser.texts(SIZES)).isEqualTo(ALL_FOUR);
    assertThat(browser.text(".legend.sites")).isEqualTo("10 sites in view");

    drawRectangle(440, 345);
    assertThat(browser.text("#size")).isEqualTo("3");
    assertThat(browser.text("#status")).matches("Found in .*s");
    members(1);
    assertThat(browser.texts("#groups .id")).containsExactly(MARKUP, "b2", "b3");

    browser.click("#clear");
    browser.awaitText("#size", "4");
    String offline =
        "performance.getEntriesByType('resource').every(r => r.name.startsWith(origin))";
    assertThat(browser.evaluate(offline)).isEqualTo(true);
  }

  @Test
  void markupStaysTextInATooltip() throws Exception {
    String csv = "id,x,y,%1$s\n%1$s,3,4,%1$s\n".formatted(MARKUP);
    open(Indexes.build(folder, csv, "--distance", 2, "--keep", MARKUP));
    browser.moveMouse(0, 0);
    assertThat(browser.texts(".leaflet-tooltip .id")).containsExactly(MARKUP);
    assertThat(browser.texts(".leaflet-tooltip .attribute bdi")).containsExactly(MARKUP, MARKUP);
  }

  @Test
  void theAddressHoldsTheViewAndTheAnswer() throws Exception {
    open(fourGroups());
    Object opening = screen();
    drawRectangle(440, 345);
    pick("#top", "10");
    Object beforeZoom = screen();
    zoomIn();
    Object zoomed = screen();
    assertThat(zoomed).isNotEqualTo(beforeZoom);

    browser.go("refresh");
    awaitAnswer();
    assertThat(screen()).isEqualTo(zoomed);
    moveBy(() -> browser.go("back"));
    assertThat(screen()).isEqualTo(beforeZoom);
    moveBy(() -> browser.go("back"));
    moveBy(() -> browser.go("back"));
    assertThat(screen()).isEqualTo(opening);
  }

  @Test
  void aSharedAddressGivesTheSameAnswerOnASmallerScreen() throws Exception {
    open(fourGroups());
    browser.go("refresh");
    awaitAnswer();
    assertThat(browser.text("#scope")).isEqualTo("Best group in view");
    URI shared = URI.create((String) browser.evaluate("location.href"));
    browser.open(URI.create("about:blank"));
    browser.resize(390, 600);
    browser.open(shared);
    awaitAnswer();
    assertThat(browser.texts(SIZES)).isEqualTo(ALL_FOUR);
    assertThat(browser.text("#scope")).isEqualTo("Best group in the earlier view");
    assertThat(browser.evaluate(allWithin(".pin", "#map"))).isEqualTo(true);
  }

  @Test
  void aLinkToTheNinthGroupShowsItsSizeAndRow() throws Exception {
    StringBuilder csv = new StringBuilder("id,x,y\n");
    for (int size = 2; size <= 11; size++) {
      for (int member = 0; member < size; member++) {
        csv.append("%s/%s,%s,0\n".formatted(size, member, 10 * size));
      }
    }
    open(Indexes.build(folder, csv.toString(), "--distance", 1), "group=9");
    assertThat(browser.text("#scope")).isEqualTo("Group 9 in view");
    assertThat(browser.text(".headline")).isEqualTo("3 points");
    assertThat(isInSight("#size")).isTrue();
    assertThat(isInSight("#groups [aria-current=true]")).isTrue();
  }

  @Test
  void membersComeIntoSightOnAPhoneAndStayOpen() throws Exception {
    browser.resize(390, 700);
    open(fourGroups(), "view=5,5,4");
    members(2);
    assertThat(isInSight("#groups tbody tr:last-child td")).isTrue();
    browser.evaluate("$('#map').focus()");
    moveBy(() -> browser.type(LEFT));
    assertThat(browser.texts("#groups [open] .id")).containsExactly("b1", "b2", "b3");
    assertThat(isInSight("#groups tbody tr:last-child td")).isTrue();
  }

  @Test
  void tabPassesOverPinsThatAreOffTheScreen() throws Exception {
    open(fourGroups(), "rectangle=-1,-1,12,12&view=10,10,7");
    tabTo("#map");
    browser.type(TAB);
    assertThat(browser.evaluate("document.activeElement.ariaLabel")).isEqualTo("Group 4, 1 point");
    browser.type(TAB);
    assertThat(hasFocus(".pin")).isFalse();
  }

  @Test
  void aDoubleClickOnAButtonThatVanishesLeavesTheMapAlone() throws Exception {
    open(fourGroups());
    Object overview = screen();
    moveBy(() -> browser.click("#groups button"));
    browser.doubleClick("#back");
    // A zoom, or a new point, would come within this time.
    browser.evaluate("new Promise(done => setTimeout(done, 400))");
    awaitAnswer();
    assertThat(screen()).isEqualTo(overview);
  }

  @Test
  void aLatitudeOffTheGlobeIsNotSearched() throws Exception {
    open(Indexes.build(folder, Indexes.FOUR_GROUPS, "--crs", "wgs84", "--distance", "220km"));
    Object before = screen();
    browser.click("#numbers summary");
    fill("#edges label:nth-child(4) input", "95" + ENTER);
    assertThat(browser.evaluate("document.activeElement.validationMessage"))
        .asString()
        .contains("90");
    assertThat(screen()).isEqualTo(before);
  }

  @Test
  void aMalformedAddressOpensTheWholeMap() throws Exception {
    open(fourGroups(), "view=1,NaN,3&rectangle=1,2,3&top=0&group=x&colour=red&at=1&where=");
    assertThat(browser.texts(SIZES)).isEqualTo(ALL_FOUR);
  }

  @Test
  void aChosenGroupKeepsTheRankingAndHasAWayBack() throws Exception {
    open(fourGroups());
    Object overview = screen();
    // An open table must not take the click that follows.
    members(2);
    browser.click("#groups li:nth-child(3) button");
    zoomIn();
    browser.go("refresh");
    awaitAnswer();
    assertThat(browser.text(".legend.sites")).isEqualTo("2 sites in view");
    assertThat(browser.texts(SIZES)).isEqualTo(ALL_FOUR);
    assertThat(browser.texts("[aria-current=true] .badge")).containsExactly("3", "3");

    browser.click("#back");
    awaitAnswer();
    assertThat(screen()).isEqualTo(overview);
    assertThat(browser.texts("[aria-current=true]")).isEmpty();
  }

  @Test
  void membersCanBeToldApartWhateverTheirIds() throws Exception {
    String csv = "id,x,y,load\n,0,0,1\n,0.5,0,2000\n\"a, b\",0,1,3\nc,9,9,1\nd,9,9,1\n";
    open(Indexes.build(folder, csv, "--distance", 2, "--weight", "load"));
    assertThat(browser.text(".headline")).isEqualTo("3 points, weight 2,004");
    assertThat(members(1))
        .isEqualTo(
            List.of("#|Id|x|y|Weight", "1|no id|0|0|1", "2|no id|0.5|0|2,000", "3|a, b|0|1|3"));
    assertThat(browser.text("#groups li:nth-child(2) summary")).isEqualTo("Members, near 9, 9");
  }

  @Test
  void theKeyboardAloneDoesEverything() throws Exception {
    open(fourGroups());
    tabTo("#numbers summary");
    browser.type(ENTER + TAB + "5" + TAB + "-1" + TAB + "12" + TAB + "-2" + ENTER);
    assertThat(browser.evaluate("document.activeElement.validationMessage"))
        .isEqualTo("This must be at least -1.");
    tabTo("#edges label:nth-child(3) input");
    browser.type(TAB + "10" + ENTER);
    awaitAnswer();
    assertThat(browser.text("#command")).contains("--bbox 5,-1,12,10 ");
    assertThat(browser.texts(SIZES)).containsExactly("3 points", "1 point");

    for (String button : List.of("#groups li:nth-child(2) button", ".foot:nth-child(2) .pin")) {
      tabTo(button);
      browser.type(ENTER);
      browser.awaitText(".legend.sites", "1 site in");
      assertThat(hasFocus(button + "[aria-current=true]")).isTrue();
      browser.type(ESCAPE);
      browser.awaitText(".legend.sites", "10 sites");
      assertThat(hasFocus("#groups li:nth-child(2) button")).isTrue();
    }

    tabTo("#map");
    moveBy(() -> browser.type(LEFT));
    tabTo("#clear");
    browser.type(ENTER);
    browser.awaitText("#size", "4");
    assertThat(hasFocus("#draw")).isTrue();
  }

  @Test
  void givingUpADragLeavesTheRectangle() throws Exception {
    open(fourGroups());
    drawRectangle(440, 345);
    Object drawn = screen();
    browser.type(ESCAPE);
    startRectangle(-300, -300);
    browser.type(ESCAPE);
    browser.releaseMouse();
    drawRectangle(0, 0);
    assertThat(screen()).isEqualTo(drawn);
    assertThat(browser.evaluate("$('#draw').ariaPressed")).isEqualTo("false");
  }

  @Test
  void theCommandsRepeatTheScreen() throws Exception {
    Path index = Files.move(fourGroups(), folder.resolve("it's mine.dcq"));
    open(index);
    drawRectangle(-440, 345);
    pick("#colour", "clique weight");
    List<String> commands = browser.text("#command").lines().toList();
    String start = "diskclique query '" + folder.resolve("it'\\''s mine.dcq") + "' ";
    assertThat(commands).hasSize(2).allMatch(command -> command.startsWith(start));
    List<List<String>> flags =
        commands.stream()
            .map(
                line -> Pattern.compile(" ").splitAsStream(line.substring(start.length())).toList())
            .toList();
    assertThat(Cli.run("query", index, flags.get(0), "--format", "json").json())
        .containsEntry("ids", List.of("a1", "a2", "a3", "a4"));
    assertThat(Cli.run("query", index, flags.get(1), "--format", "json").jsonLines())
        .map(point -> JsonText.<Long>at(point, "clique_weight"))
        .containsExactly(4L, 4L, 4L, 4L);
  }

  /** Returns what the page says of the question, the answer and the view. */
  private static Object screen() throws Exception {
    return browser.evaluate(
        """
        [$('#scope').textContent, $('#command').textContent, $('#top').value, $('#groups').innerText.match(/\\d+ point/g),
         $('.length').textContent, new URLSearchParams(location.hash).get('view'), $('.legend.sites').textContent]
        """);
  }

  private static void tabTo(String css) throws Exception {
    for (int presses = 0; !hasFocus(css); presses++) {
      assertThat(presses).as("presses of Tab to reach " + css).isLessThan(50);
      browser.type(TAB);
    }
  }

  private static boolean hasFocus(String css) throws Exception {
    return (Boolean) browser.evaluate("document.activeElement.matches('" + css + "')");
  }
}
