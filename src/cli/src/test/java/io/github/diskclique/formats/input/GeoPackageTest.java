package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.cli.Reading;
import io.github.diskclique.formats.crs.CoordinateSystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A GeoPackage of one point, which another program has open for editing. */
class GeoPackageTest {
  @TempDir Path folder;
  private Path file;
  private Connection editor;

  @BeforeEach
  void open() throws IOException, SQLException {
    byte[] bytes =
        BinaryFiles.geoPackage(4326, Map.of("sites", BinaryFiles.geometries("POINT (4 50)")));
    file = Files.write(folder.resolve("live.gpkg"), bytes);
    editor = DriverManager.getConnection("jdbc:sqlite:" + file);
  }

  @AfterEach
  void close() throws SQLException {
    editor.close();
  }

  @Test
  void editsInTheLogAreReadWhereverTheFileIs() throws IOException, SQLException {
    edit("PRAGMA journal_mode = WAL; INSERT INTO sites SELECT * FROM sites");
    Path log = folder.resolve("live.gpkg-wal");
    Path link = Files.createSymbolicLink(folder.resolve("link.gpkg"), file);
    // Some stores make each file a link to a blob of another name.
    Path stored =
        Files.createSymbolicLink(
            folder.resolve("stored.gpkg"), Files.copy(file, folder.resolve("blob")));
    Files.createSymbolicLink(folder.resolve("stored.gpkg-wal"), log);
    Path zip =
        Files.write(
            folder.resolve("all.zip"),
            BinaryFiles.zip(
                Map.of(
                    "in/a.gpkg",
                    Files.readAllBytes(file),
                    "in/a.gpkg-wal",
                    Files.readAllBytes(log),
                    "in/a.gpkg-shm",
                    "stale")));

    assertThat(Reading.of(folder.resolve("blob"), "").points()).as("without the log").hasSize(1);
    for (Path path : new Path[] {file, link, stored, zip}) {
      assertThat(Reading.of(path, "").text()).as("%s", path).isEqualTo("1 4 50 1 | 2 4 50 1");
    }
  }

  @Test
  void aSystemMayBeDefinedOnlyInTheSecondColumn() throws SQLException {
    edit(
        "ALTER TABLE gpkg_spatial_ref_sys ADD definition_12_063;"
            + "UPDATE gpkg_spatial_ref_sys SET organization = 'NONE', definition_12_063 = '"
            + CoordinateSystemTest.LONG_ISLAND_PRJ
            + "'");

    assertThat(Reading.of(file, "").space().metresPerUnit()).hasValue(1200.0 / 3937);
  }

  @Test
  void whatIsSoundAndNotReadIsNotCalledDamaged() throws SQLException {
    edit("UPDATE sites SET geom = x'4750000107000000010800000000000000'");
    assertThatThrownBy(() -> Reading.of(file, ""))
        .hasMessageContaining("curves and surfaces are not read");

    edit("DROP TABLE gpkg_geometry_columns");
    assertThatThrownBy(() -> Reading.of(file, ""))
        .hasMessageContainingAll("a SQLite database", "ogr2ogr")
        .hasMessageNotContaining("damaged");
  }

  private void edit(String sql) throws SQLException {
    try (Statement statement = editor.createStatement()) {
      statement.executeUpdate(sql);
    }
  }
}
