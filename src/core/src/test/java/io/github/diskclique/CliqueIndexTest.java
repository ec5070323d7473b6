package io.github.diskclique;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.testing.DataSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class CliqueIndexTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Layout.class)
  void anIndexOfNoPointsAnswersEverything(Layout layout) throws IOException {
    CliqueIndex index = open(CliqueIndex.builder(Space.WGS84).distance(1).layout(layout));
    assertThat(index.bounds().isNull()).isTrue();
    assertThat(index.cliqueNumber(-180, -90, 180, 90)).isZero();
    assertThat(index.maximumClique(170, 0, -170, 1).ids()).isEmpty();
    assertThat(index.cliques(Region.circle(0, 0, 5))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  void windowsAreClosedAndMayBeInfinite(Layout layout) throws IOException {
    CliqueIndex index = open(pair().layout(layout).add("zero", -0.0, 0));
    assertThat(
            index
                .maximumClique(
                    NEGATIVE_INFINITY, NEGATIVE_INFINITY, POSITIVE_INFINITY, POSITIVE_INFINITY)
                .ids())
        .containsExactly("é", "b");
    assertThat(index.cliqueNumber(new Envelope(0.1, 0.4, 0, 0))).isEqualTo(3);
    assertThat(index.maximumClique(-0.0, -0.0, -0.0, -0.0).ids()).containsExactly("zero");
    assertThat(index.cliqueNumber(new Envelope())).isZero();
    assertThatIllegalArgumentException().isThrownBy(() -> index.cliqueNumber(NaN, 0, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> index.cliqueNumber(1, 0, 0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> index.maximumClique(0, 1, 1, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "170, -5, 190, 5, 3",
    "170, -5, -170, 5, 3",
    "530, -5, 550, 5, 3",
    "179, -5, 180, 5, 2",
    "-180, -5, -179, 5, 3",
    "-180, -5, -180, 5, 2",
    "180.0001, -5, 181, 5, 1",
    "10, -100, 370, 100, 4",
    "20, 95, 40, 100, 4",
    "40, 90, 50, 90, 0"
  })
  void windowsWrapRoundTheGlobe(double minX, double minY, double maxX, double maxY, long weight)
      throws IOException {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.WGS84).distance(100);
    builder
        .add("east", 180, 0)
        .add("west", -180, 0)
        .add("past", 180.0001, 0)
        .add("pole", 30, 90, 4);
    for (Layout layout : Layout.values()) {
      assertThat(open(builder.layout(layout)).cliqueNumber(minX, minY, maxX, maxY))
          .isEqualTo(weight);
    }
  }

  @Test
  void describesItself() throws IOException {
    Space feet = Space.projected("EPSG:2263", 1200 / 3937.0);
    CliqueIndex index = open(CliqueIndex.builder(feet).radius(2.5).add("a", 1, 2).add("b", 3, 7));
    assertThat(index.space()).isEqualTo(feet);
    assertThat(index.distance()).isEqualTo(5);
    assertThat(index.pointCount()).isEqualTo(2);
    assertThat((Object) index.bounds()).isEqualTo(new Envelope(1, 3, 2, 7));
  }

  @Test
  void opensAStream() throws IOException {
    Path path = folder.resolve("streamed.dcq");
    pair().write(path);
    try (InputStream in = Files.newInputStream(path)) {
      assertThat(CliqueIndex.open(in).cliqueNumber(0, 0, 1, 1)).isEqualTo(3);
    }
  }

  @Test
  void aCliqueOutlivesItsIndex() throws IOException {
    CliqueIndex index = open(pair());
    CliqueIndex view = index.withTimeout(Duration.ofDays(1));
    Clique clique = index.maximumClique(0, 0, 1, 1);
    index.close();
    assertThat(clique.ids()).containsExactly("é", "b");
    assertThatIllegalStateException().isThrownBy(() -> view.cliqueNumber(0, 0, 1, 1));
  }

  @Test
  void aCliqueNeverGivesTheIdsOfAFileCopiedOverItsOwn() throws IOException {
    Path path = folder.resolve("first.dcq");
    Path other = folder.resolve("other.dcq");
    CliqueIndex.builder(Space.PLANAR).distance(1).add("a", 0, 0).write(path);
    CliqueIndex.builder(Space.PLANAR).distance(1).add("X", 0, 0).write(other);
    CliqueIndex index = CliqueIndex.open(path);
    Clique read = index.maximumClique(0, 0, 1, 1);
    Clique unread = index.maximumClique(0, 0, 1, 1);
    assertThat(read.ids()).containsExactly("a");

    Files.write(path, Files.readAllBytes(other));

    assertThat(read.ids()).containsExactly("a");
    assertThatThrownBy(unread::ids).isInstanceOf(InvalidIndexException.class);
  }

  @Test
  void opensAFileInAZip() throws IOException {
    pair().write(folder.resolve("index.dcq"));
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path inside = Files.copy(folder.resolve("index.dcq"), zip.getPath("index.dcq"));
      assertThat(CliqueIndex.open(inside).cliqueNumber(0, 0, 1, 1)).isEqualTo(3);
    }
  }

  @Test
  void degreesAndWebMercatorAreNoPlanes() {
    assertThatIllegalArgumentException().isThrownBy(() -> Space.projected("epsg:4326", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Space.projected("EPSG:3857", 1));
  }

  @Test
  void aStreamThatIsResumedAfterAnInterruptMissesNothing() throws IOException {
    CliqueIndex index = open(DataSet.uniform(300, 1).builder(0.2));
    List<Clique> resumed = new ArrayList<>();
    Spliterator<Clique> cliques = index.cliques(Region.everywhere()).spliterator();
    cliques.tryAdvance(resumed::add);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> cliques.tryAdvance(resumed::add))
        .isInstanceOf(SearchStoppedException.class);
    assertThat(Thread.interrupted()).isTrue();
    cliques.forEachRemaining(resumed::add);
    assertThat(resumed).isEqualTo(index.cliques(Region.everywhere()).toList());
  }

  @Test
  void aStoppedSearchGivesNoAnswerAndSparesLaterQueries() throws IOException {
    CliqueIndex index = open(DataSet.uniform(600, 1).builder(0.5).sizeBudget(24_000));
    Envelope best = index.maximumClique(0, 0, 1, 1).convexHull().getEnvelopeInternal();
    Envelope cut = new Envelope(best.centre().x, 1, 0, 1);
    long weight = index.cliqueNumber(cut);

    assertThatThrownBy(() -> index.withTimeout(Duration.ofNanos(1)).cliqueNumber(cut))
        .isInstanceOf(SearchStoppedException.class)
        .hasMessageContaining("timed out");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> index.maximumClique(cut)).isInstanceOf(SearchStoppedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(index.cliqueNumber(cut)).isEqualTo(weight);
  }

  @Test
  void namesAnUnknownOrRepeatedId() throws IOException {
    // "Aa" and "BB" have one hash code.
    CliqueIndex index = open(pair().add("b", 5, 5).add("Aa", 7, 7).add("BB", 9, 9));
    Region all = Region.everywhere();
    assertThat(index.maximumCliqueContaining("BB", all).ids()).containsExactly("BB");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> index.maximumCliqueContaining("c", all))
        .withMessage("no point has the id \"c\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> index.cliquesStartingWith("b", all))
        .withMessage("2 points share the id \"b\"");
  }

  @Test
  void aPolygonHoldsThePointsOnItsSlantedEdgesAsTyped() throws IOException, ParseException {
    CliqueIndex index = open(CliqueIndex.builder(Space.PLANAR).distance(1).add("on", 0.1, 0.3));
    for (String corner : new String[] {"0 0.9", "0.3 0"}) {
      Region triangle =
          Region.polygon(new WKTReader().read("POLYGON((0 0, 0.3 0.9, " + corner + ", 0 0))"));
      assertThat(index.maximumClique(triangle).ids()).containsExactly("on");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Region.polygon(new WKTReader().read("POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))")))
        .withMessage("invalid polygon: Self-intersection at 1.0, 1.0");
  }

  private static CliqueIndexBuilder pair() {
    return CliqueIndex.builder(Space.PLANAR).distance(0.3).add("é", 0.1, 0).add("b", 0.4, 0, 2);
  }

  private CliqueIndex open(CliqueIndexBuilder builder) throws IOException {
    Path path = Files.createTempFile(folder, "index", ".dcq");
    builder.write(path);
    return CliqueIndex.open(path);
  }
}
