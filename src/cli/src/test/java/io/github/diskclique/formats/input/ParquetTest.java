package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.Space;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.formats.crs.LonLatTransform;
import io.github.diskclique.formats.input.table.DataFile;
import io.github.diskclique.formats.input.table.ReadOptions;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.internal.geometry.AsTyped;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The files were written by Apache Arrow, with the script beside them. */
class ParquetTest {
  @TempDir Path folder;

  static Path file(String name) {
    return Path.of("src/cli/src/test/resources/parquet", name + ".parquet");
  }

  /** Returns the names of the columns and then the text of each row. */
  static List<List<String>> cells(Path path, Set<Integer> only) throws IOException {
    try (DataFile file = new DataFile(ReadOptions.DEFAULT);
        Table table = file.layers(path).get(0).open()) {
      if (!only.isEmpty()) {
        table.narrowTo(only);
      }
      List<List<String>> rows = new ArrayList<>(List.of(table.schema().columns()));
      for (Row row; (row = table.next()) != null; ) {
        rows.add(row.texts());
      }
      return rows;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "dictionary", "delta", "codecs"})
  void everyEncodingAndCodecGivesTheSameCells(String name) throws IOException {
    List<List<String>> rows = cells(file(name), Set.of());

    assertThat(rows.remove(0))
        .containsExactly("id", "x", "y", "load", "name", "kind", "on", "bands");
    assertThat(rows).isEqualTo(IntStream.range(0, 300).mapToObj(ParquetTest::site).toList());
  }

  private static List<String> site(int i) {
    return List.of(
        Long.toString((i * i - 999) * 100_000_000_000_000L),
        AsTyped.text(i / 8.0),
        AsTyped.text(i % 50 / 10.0),
        i % 7 == 0 || i > 230 ? "" : Integer.toString(40 - i),
        "é" + i / 3,
        "a".repeat(i % 4),
        Boolean.toString(i % 3 == 0),
        List.of("", "[0]", "[0,1]", "[0,1,2]").get(i % 4));
  }

  @Test
  void typedValuesBecomeTheTextThatAUserWouldType() throws IOException {
    List<List<String>> rows = cells(file("types"), Set.of());

    assertThat(
            IntStream.range(0, rows.get(0).size())
                .mapToObj(i -> rows.get(0).get(i) + " " + rows.get(1).get(i)))
        .containsExactly(
            "unsigned 18446744073709551615",
            "narrow 4294967295",
            "half -1.5",
            "price -12.5",
            "lat 48.12345678901234567891",
            "day 2024-01-31",
            "time 12:30:00.25",
            "local 2024-01-31T12:30:00.25",
            "midnight 1969-07-20",
            "utc 2024-01-31T12:30:00.250Z",
            "uuid 00000000-0000-0000-0000-0000000000ff",
            "unmarked 5a6fc3ab",
            "blob 01ff",
            "place.city Gent",
            "place.at.lon 3.7",
            "names.text [\"a\\\"b\",null]",
            "grid [[1],[],[2,3]]",
            "tags.key [\"k\"]",
            "tags.value [\"v\"]");
    assertThat(cells(file("int96"), Set.of()).get(1)).containsExactly("2024-01-31T12:30:00.25");
  }

  @Test
  void columnsGivePositionsEvenWhenTheFileIsPacked() throws IOException {
    byte[] zip = BinaryFiles.zip(Map.of("a.parquet", Files.readAllBytes(file("codecs"))));

    Reading reading =
        Reading.of(Files.write(folder.resolve("a.zip"), zip), "--id name --where load=-190");

    assertThat(reading.text()).isEqualTo("é76 28.75 3 1");
    assertThat(reading.space()).isEqualTo(Space.PLANAR);
  }

  @Test
  void aColumnThatIsNotWantedIsNotDecoded() throws IOException {
    assertThat(cells(file("plain"), Set.of(1, 4)).get(300))
        .containsExactly("", "37.375", "", "", "é99", "", "", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wkb", "own-code", "own-srid", "own-json"})
  void wkbIsReadInTheSystemThatIsDeclared(String name) {
    Reading reading = Reading.of(file(name), "");

    assertThat(reading.text()).isEqualTo("1 600990.9 2427961.5 1");
    assertThat(
            LonLatTransform.of(reading.space())
                .orElseThrow()
                .toLonLat(600990.9, 2427961.5)
                .distance(new Coordinate(2.35, 48.85)))
        .isLessThan(1e-5);
    assertThat(reading.warnings()).anyMatch(warning -> warning.contains("no position"));
  }

  @Test
  void theFlagMayNameAnyGeometryColumn() {
    assertThat(Reading.of(file("wkb"), "--geometry GEOM").text())
        .isEqualTo("1 600990.9 2427961.5 1");
    assertThat(Reading.of(file("wkb"), "--geometry degrees").text()).isEqualTo("1 2.35 48.85 1");
  }

  @Test
  void aFloatKeepsItsExactValueWhereItsShortFormWouldMoveIt() throws IOException {
    assertThat(cells(file("floats"), Set.of()))
        .map(row -> row.get(0))
        .containsExactly("y", "0.1", "50.8503", "3000000.25", "700000.125");
  }

  @Test
  void aRegionWithSphericalEdgesIsRefused() {
    assertThatThrownBy(
            () ->
                RegionInput.read(
                    new InputRequest(List.of(file("spherical").toString())),
                    Space.WGS84,
                    new Envelope(),
                    warning -> {}))
        .hasMessageContaining("spherical");
  }

  @Test
  void noSystemIsGuessed() {
    assertThatThrownBy(() -> Reading.of(file("no-system"), "")).hasMessageContaining("add --crs");
    assertThat(Reading.of(file("wkb"), "").warnings())
        .anyMatch(warning -> warning.endsWith("not in the system of the primary one: degrees"));
  }

  @Test
  void nativeGeometriesAreAssembled() {
    Reading points = Reading.of(file("points"), "");

    assertThat(points.text()).isEqualTo("1 652301.6 6861302.7 1");
    assertThat(points.space()).isEqualTo(Space.projected("EPSG:2154", 1));
    assertThat(Reading.of(file("multipoints"), "").text()).isEqualTo("1 1 2 1 | 1 3 4 1 | 3 5 6 1");
    assertThat(
            RegionInput.read(
                    new InputRequest(List.of(file("multipolygons").toString())),
                    Space.WGS84,
                    new Envelope(),
                    warning -> {})
                .features())
        .map(feature -> feature.polygon().toText())
        .containsExactly(
            "MULTIPOLYGON (((0 0, 0 9, 9 9, 0 0), (1 5, 2 5, 1 6, 1 5)), ((10 0, 10 1, 11 1, 10 0)))",
            "POLYGON ((20 0, 20 1, 21 1, 20 0))");
  }

  @Test
  void aChangedValueIsCaughtByItsChecksumAndAMissingEndByTheFooter() throws IOException {
    byte[] bytes = Files.readAllBytes(file("checksums"));
    ByteBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    numbers.putDouble(
        IntStream.range(0, 100)
            .filter(at -> numbers.getDouble(at) == 1.5)
            .findFirst()
            .orElseThrow(),
        1.75);

    assertThat(Reading.of(file("checksums"), "").text()).isEqualTo("1 1.5 2.5 1");
    assertThatThrownBy(() -> Reading.of(Files.write(folder.resolve("a"), bytes), ""))
        .hasMessageContaining("does not match its checksum");
    for (int length = 4; length < bytes.length; length += 5) {
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> Reading.of(cut, "")).hasMessageContaining("the file is truncated");
    }
  }
}
