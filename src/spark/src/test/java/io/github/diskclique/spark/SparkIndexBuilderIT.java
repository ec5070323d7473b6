package io.github.diskclique.spark;

import static io.github.diskclique.spark.LocalSpark.builderOf;
import static io.github.diskclique.spark.LocalSpark.contents;
import static io.github.diskclique.spark.LocalSpark.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a build makes of its rows. */
class SparkIndexBuilderIT {
  private static final PointSet GRID = Folders.grid(400, 1);

  @TempDir Path folder;

  @Test
  void groupsCrossThePartsTheAntimeridianAndThePoles() throws IOException {
    Random random = new Random(1);
    double[][] places = {{180, -16}, {0, 90}, {0, -90}, {4.35, 50.84}};
    List<PointSet.Point> points = new ArrayList<>();
    for (int i = 0; i < 240; i++) {
      GeodesicData at =
          Geodesic.WGS84.Direct(
              places[i % 4][1], places[i % 4][0], random.nextDouble(360), random.nextDouble(2500));
      points.add(new PointSet.Point(i, at.lon2, at.lat2, 1 + random.nextInt(5)));
    }
    PointSet set = new PointSet(Space.WGS84, 1000, points);
    SparkIndexBuilder.Result result =
        builderOf(rows(set), set).partPoints(24).write(folder.toString());
    assertThat(List.of(result.points(), result.parts())).containsExactly(240, 10);
    assertThat(result.storedPoints()).isGreaterThan(240);

    CliqueIndex.verify(folder);
    BruteForce oracle = new BruteForce(set);
    BitSet left = oracle.select(point -> true);
    for (Clique clique : CliqueIndex.open(folder).cliques(Region.everywhere()).toList()) {
      left.andNot(oracle.check(clique, left, oracle.best(left)));
      clique
          .members()
          .forEach(m -> assertThat(m.attributes()).isEqualTo(Map.of("label", "v" + m.id())));
    }
    assertThat(left.isEmpty()).isTrue();
  }

  @Test
  void theBytesDependNeitherOnTheOrderOfRowsNorOnTheirSplits() throws IOException {
    // There are too many rows for all to be in the sample, and ids and positions repeat.
    Dataset<Row> rows =
        LocalSpark.session()
            .range(70_000)
            .selectExpr(
                "id % 500 as id",
                "pow(pmod(hash(id), 300), 2) as x",
                "pmod(hash(-id), 90) as y",
                "1 + id % 2 as weight",
                "id as label");
    builderOf(rows, GRID).allow("repeats").distance(0.5).partPoints(20_000).write(folder + "/one");
    builderOf(rows.orderBy(functions.desc("label")).repartition(5), GRID)
        .allow("repeats")
        .distance(0.5)
        .partPoints(20_000)
        .write(folder + "/other");
    assertThat(contents(folder.resolve("one")).equals(contents(folder.resolve("other")))).isTrue();
    assertThat(Manifest.read(folder.resolve("one")).parts())
        .hasSize(4)
        .allSatisfy(part -> assertThat(part.ownPoints()).isBetween(17_000, 18_000));
  }

  @Test
  void cellsOfEveryTypeKeepTheirValueAsTyped() throws IOException {
    Dataset<Row> rows =
        LocalSpark.session()
            .sql(
                "select 1e7D as `a.b`, X'0AFF' as code, 0.1F as x, 0.40 as y, ' 2.0' as weight,"
                    + " date'2024-02-29' as day, cast(null as string) as note");
    SparkIndexBuilder.of(rows, "planar")
        .position("X", "y")
        .id("a.b", "code")
        .weight("weight")
        .keep("day", "note", "x")
        .distance(1)
        .write(folder.toString());
    Member member = CliqueIndex.open(folder).maximumClique().members().get(0);
    assertThat(List.<Object>of(member.id(), member.x(), member.y(), member.weight()))
        .containsExactly("10000000/0aff", 0.1, 0.4, 2L);
    assertThat(member.attributes()).isEqualTo(Map.of("day", "2024-02-29", "note", "", "x", "0.1"));
  }

  @Test
  void webMercatorBecomesLongitudeAndLatitude() throws IOException {
    Dataset<Row> rows =
        LocalSpark.session().sql("select 'a' as id, 'POINT (111319.49079327357 0)' as at");
    SparkIndexBuilder.of(rows, "EPSG:3857")
        .geometry("at")
        .id("id")
        .distance(1)
        .write(folder.toString());
    assertThat(CliqueIndex.open(folder).space()).isEqualTo(Space.WGS84);
    assertThat(CliqueIndex.open(folder).bounds().getMinX()).isBetween(1 - 1e-9, 1 + 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "b, , 1, 1, x is missing",
    "b, 1d, 1, 1, x is not a number",
    "b, 1, 91, 1, latitude 91.0",
    "b, 1, 1, 0, at least 1",
    "b, 1, 1, 1.5, not a whole number",
    "b, 1, 1, 1e30, past the limit",
    ", 1, 1, 1, an id is required"
  })
  void aBadRowFailsWithItsIdAndTheCause(
      String id, String x, String y, String weight, String cause) {
    Dataset<Row> rows =
        texts(RowFactory.create("a", "0", "0", "1", ""), RowFactory.create(id, x, y, weight, ""));
    assertThatThrownBy(() -> onGlobe(rows).write(folder.toString()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(id == null ? "no id" : "id " + Messages.quote(id), cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void badRowsAreCountedWhenTheyAreSkipped() throws IOException {
    Row longLabel = RowFactory.create("c", "0", "0", "1", "x".repeat(70_000));
    Row noX = RowFactory.create("b", null, "0", "1", "");
    SparkIndexBuilder.Result result =
        onGlobe(texts(longLabel, RowFactory.create("a", "4", "50", "1", ""), noX))
            .skipInvalid(true)
            .write(folder.toString());
    assertThat(result.skippedRows()).isEqualTo(2);
    assertThat(result.skippedExample()).contains("x is missing");
    assertThat(CliqueIndex.open(folder).maximumClique().ids()).containsExactly("a");

    onGlobe(texts(noX)).skipInvalid(true).write(folder.toString());
    assertThat(CliqueIndex.open(folder).pointCount()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "a, 4.35, 50.85, a, repeats",
    "a, 0, 0, b, zero",
    "a, 40.71, -74.01, b, swapped",
    "a, 0.075921, 0.887501, b, radians"
  })
  void doubtfulRowsAreRefusedUnlessAllowed(String id, String x, String y, String next, String doubt)
      throws IOException {
    SparkIndexBuilder builder =
        onGlobe(
            texts(RowFactory.create(id, x, y, "1", ""), RowFactory.create(next, x, y, "1", "")));
    assertThatThrownBy(() -> builder.write(folder.toString()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("--allow " + doubt);
    assertThat(builder.allow(doubt).write(folder.toString()).points()).isEqualTo(2);
  }

  @Test
  void paddingAndRowsAtZeroAreLeftOut() throws IOException {
    Row padded = RowFactory.create(" a ", "4.35", "50.85", "1", " text ");
    SparkIndexBuilder.Result result =
        onGlobe(texts(padded, RowFactory.create("b", "0", "0", "2", ""))).write(folder.toString());
    assertThat(result.rowsAtOrigin()).isEqualTo(1);
    Member member = CliqueIndex.open(folder).maximumClique().members().get(0);
    assertThat(List.of(member.id(), member.attributes().get("label"))).containsExactly("a", "text");
  }

  @Test
  void limitsAreRefusedBeforeAnythingIsWritten() {
    assertRefused(builderOf(rows(GRID), GRID).distance(60).partPoints(10), "over 4 times");
    assertRefused(builderOf(generated(20_001, "1"), GRID).partPoints(1), "20001 parts");
    assertRefused(builderOf(generated(3000, "4503599627370496"), GRID), "total weight");
    assertThatThrownBy(() -> builderOf(rows(GRID), GRID).weight("users").write(folder.toString()))
        .hasMessageContainingAll("no column", "users", "label");
  }

  @Test
  void twoBillionPointsAreTheLimit() {
    assertThat(PartsJob.partsFor(2_000_000_000, 1_000_000)).isEqualTo(2000);
    assertThatThrownBy(() -> PartsJob.partsFor(2_000_000_001, 1_000_000))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 2000000000");
  }

  @Test
  void theBudgetCapsAllPartsTogether() throws IOException {
    SparkIndexBuilder builder = builderOf(rows(GRID), GRID).partPoints(200);
    assertRefused(builder.sizeBudget(4000), "size budget");
    long manifest = 1000;
    assertThat(builder.sizeBudget(1 << 26).write(folder.toString()).bytes())
        .isGreaterThan(35_000 + manifest);
    assertThat(builder.sizeBudget(35_000).write(folder.toString()).bytes())
        .isLessThan(35_000 + manifest);
  }

  @Test
  void rowsThatChangeBetweenReadingsAreRefused() {
    Dataset<Row> rows =
        rows(GRID)
            .repartition(2)
            .withColumn("x", functions.expr("reflect('java.lang.Math', 'random')"));
    assertThatThrownBy(() -> builderOf(rows, GRID).write(folder.toString()))
        .hasMessageContaining("the rows changed");
    assertThat(folder.resolve("manifest")).doesNotExist();
  }

  private void assertRefused(SparkIndexBuilder builder, String cause) {
    assertThatThrownBy(() -> builder.write(folder.toString()))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining(cause);
    assertThat(folder).isEmptyDirectory();
  }

  private static Dataset<Row> generated(long count, String weight) {
    return LocalSpark.session()
        .range(count)
        .selectExpr("id", "id as x", "id as y", weight + " as weight", "id as label");
  }

  private static Dataset<Row> texts(Row... rows) {
    return LocalSpark.table(
        "id string, x string, y string, weight string, label string", List.of(rows));
  }

  private static SparkIndexBuilder onGlobe(Dataset<Row> rows) {
    return builderOf(rows, new PointSet(Space.WGS84, 100, List.of()));
  }
}
