package io.github.diskclique.web;

import static io.github.diskclique.web.Browser.LEFT;
import static io.github.diskclique.web.Loopback.AMPLE;
import static io.github.diskclique.web.Loopback.NO_TILES;
import static io.github.diskclique.web.Loopback.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.formats.view.Parameters;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page while its server is slow, silent, gone or replaced. */
class MapOutagesTest extends MapPageFixture {
  private final CountDownLatch release = new CountDownLatch(1);

  // A test sets these to hold the server up.
  private volatile Runnable beforeEachRequest = () -> {};
  private volatile Runnable afterEachGroup = () -> {};

  @Test
  void showsTheBestGroupAtOnceAndKeepsItAfterATimeOut() throws Exception {
    afterEachGroup =
        () -> {
          await(release);
          throw new SearchStoppedException("the search timed out");
        };
    openHindered();
    browser.awaitText("#status", "looking for more");
    assertThat(browser.texts(SIZES)).containsExactly("4 points");

    release.countDown();
    browser.awaitText("#status", "Stopped after 1 group: the search timed out");
    assertThat(browser.texts(SIZES)).containsExactly("4 points");
    assertThat(browser.text("#size")).isEqualTo("4");
    assertThat(download()).isEqualTo(Cli.run("query", fourGroups(), "--format", "geojson").out());

    afterEachGroup = () -> {};
    browser.click("#retry");
    browser.awaitText("#status", "all 4");
  }

  @Test
  void stopsASearchThatItNoLongerNeeds() throws Exception {
    CountDownLatch stopped = new CountDownLatch(1);
    CountDownLatch held = new CountDownLatch(1);
    afterEachGroup =
        () -> {
          try {
            held.countDown();
            await(release);
          } catch (SearchStoppedException interrupted) {
            stopped.countDown();
          }
        };
    openHindered();
    await(held);
    afterEachGroup = () -> {};
    pick("#top", "1");
    await(stopped);
    assertThat(browser.texts(SIZES)).containsExactly("4 points");
  }

  @Test
  void saysThatTheServerIsSilentAndRecovers() throws Exception {
    openHindered();
    browser.awaitText("#status", "all 4");
    beforeEachRequest = () -> await(release);
    browser.click(".leaflet-control-zoom-out");
    browser.awaitText("#status", "does not answer");
    assertThat(browser.texts(SIZES + ", .pin")).isEmpty();

    release.countDown();
    browser.awaitText("#status", "all 4");
  }

  @Test
  void saysThatTheServerHasGone() throws Exception {
    open(fourGroups()).close();
    assertThat(download()).isEqualTo(repeatCommand());
    browser.click(".leaflet-control-zoom-out");
    browser.awaitText("#status", "The server does not answer.");
    browser.awaitText(".legend.sites", "No points");
    assertThat(browser.texts(SIZES)).isEmpty();
    browser.click("#download");
    browser.awaitText("#export-status", "No download: nothing has been found.");
    // The browser itself reports each connection that fails, and a page cannot stop it.
    assertThat(browser.errors())
        .allMatch(error -> error.contains("Failed to load resource: net::"));
  }

  @Test
  void takesOnAnotherIndexAtTheSamePort() throws Exception {
    Path other = Indexes.build(folder, "id,lon,lat\na,100,50\nb,100.1,50\n", "--distance", "30km");
    MapServer first = open(fourGroups());
    browser.click("#map");
    first.close();
    keep(
        MapServer.start(
            other, Loopback.open(first.address().getPort()), AMPLE, NO_TILES, null, warning -> {}));
    browser.type(LEFT);
    browser.awaitText("#name", other.getFileName().toString());
    awaitAnswer();
    assertThat(browser.text("#facts")).contains("2 points", "30 km");
    assertThat(browser.texts(SIZES)).containsExactly("2 points");
  }

  @Test
  void warnsOfADamagedRebuildAndKeepsItsQuestionAcrossASoundOne() throws Exception {
    Path index = fourGroups();
    MapServer server = open(index, "rectangle=-1,-1,12,2");
    Files.writeString(index, "half a file");
    assertThat(Loopback.eventually(() -> hasWarning(server))).isTrue();
    zoomIn();
    assertThat(browser.text("#warning")).contains("still shows the earlier index");

    Files.write(
        index, Files.readAllBytes(Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 20)));
    assertThat(Loopback.eventually(() -> !hasWarning(server))).isTrue();
    browser.click(".leaflet-control-zoom-out");
    browser.awaitText("#facts", "within 20");
    awaitAnswer();
    assertThat(browser.texts(SIZES)).containsExactly("7 points");
    assertThat(browser.text("#warning")).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "top=2, '\"group\":2,\"size\":2'",
    "at=10.5%2C0, '\"id\":\"new\"'",
    "colour=weight, '\"clique_weight\":3'",
    "colour=channel&channels=7-9, '\"channel\":\"9\"'"
  })
  void everyDownloadIsWhatTheScreenShowsEvenAfterARebuild(String state, String part)
      throws Exception {
    Path index =
        Indexes.build(
            folder, Indexes.BANDED, "--crs", "EPSG:32631", "--distance", 2, "--keep", "band");
    MapServer server = open(index, "rectangle=0.2,-1,12,2&where=band%3E1&" + state);
    browser.await("!$('.legend.colours').textContent.includes('…')");
    String shown = repeatCommand();
    Files.write(
        index, Files.readAllBytes(Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 20)));
    assertThat(Loopback.eventually(() -> Loopback.get(server, "/api/clique").body().contains("c1")))
        .isTrue();
    assertThat(download()).isEqualTo(shown).contains(part);
  }

  @Test
  void theDownloadOfASampleHasEveryPoint() throws Exception {
    StringBuilder csv = new StringBuilder("id,x,y\n");
    for (int point = 0; point <= 50_000; point++) {
      csv.append("📡" + point + "," + point / 2 % 160 + "," + point / 320 + "\n");
    }
    open(Indexes.build(folder, csv.toString(), "--distance", 0.5), "colour=weight");
    browser.awaitText(".legend.colours", "local peaks only");
    assertThat(download().equals(repeatCommand())).isTrue();
    pick("#colour", "channel plan");
    browser.awaitText("#verdict", "One point in 2 is drawn");
    assertThat(download().equals(repeatCommand())).isTrue();
  }

  @Test
  void thePrintedAddressCarriesTheToken() throws Exception {
    Access access = new Access(Loopback.open(0).socket(), "a+b/c=");
    browser.open(
        keep(MapServer.start(fourGroups(), access, AMPLE, NO_TILES, null, warning -> {}))
            .address());
    awaitAnswer();
    pick("#top", "1");
    browser.go("refresh");
    browser.awaitText("#size", "4");
  }

  private static boolean hasWarning(MapServer server) throws IOException {
    return Loopback.get(server, "/api/index").json().get("warning") != null;
  }

  /** Opens the four groups through the real routes, with the test's hindrances between. */
  private void openHindered() throws Exception {
    Routes real =
        new MapApi(IndexFollower.start(fourGroups(), false, null, warning -> {}), AMPLE, NO_TILES);
    Routes hindered =
        new Routes() {
          @Override
          public Reply reply(String path, Parameters parameters) {
            beforeEachRequest.run();
            Reply reply = real.reply(path, parameters);
            return reply instanceof Reply.Feed feed ? hinder(feed) : reply;
          }

          @Override
          public void close() {
            real.close();
          }
        };
    browser.open(keep(Loopback.serve(hindered)).address());
  }

  private Reply.Feed hinder(Reply.Feed feed) {
    return findings ->
        feed.run(
            finding -> {
              findings.accept(finding);
              if (finding.containsKey("group")) {
                afterEachGroup.run();
              }
            });
  }
}
