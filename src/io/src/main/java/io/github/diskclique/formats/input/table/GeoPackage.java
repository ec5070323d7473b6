package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.InputLimits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.sqlite.JDBC;

/** Opens a GeoPackage read-only, with the edits that are still in its write-ahead log. */
final class GeoPackage {
  private static final String LOG = "-wal";
  private static final String LOG_INDEX = "-shm";

  /** A system that WKT 1 cannot describe is "undefined" there, and has WKT 2 in this column. */
  private static final String WKT2_COLUMN = "definition_12_063";

  private static final String LAYERS =
      """
      SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition, %s
      FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON g.srs_id = s.srs_id
      ORDER BY g.table_name
      """;

  private GeoPackage() {}

  static List<Layer> layers(Source source, TempFiles tempFiles) throws IOException {
    Path file = besideItsLog(source, tempFiles);
    checkWholePages(file);
    // Without a log to replay, "immutable" keeps SQLite from leaving files beside the input.
    String mode = Files.exists(Path.of(file + LOG)) ? "?mode=ro" : "?mode=ro&immutable=1";
    try {
      Connection database =
          JDBC.createConnection(
              JDBC.PREFIX + file.toUri().toASCIIString() + mode, new Properties());
      tempFiles.keep(() -> close(database));
      return layers(database);
    } catch (SQLException e) {
      throw explained(e);
    }
  }

  static IOException explained(SQLException failure) {
    return new IOException("SQLite cannot read it: " + failure.getMessage(), failure);
  }

  private static List<Layer> layers(Connection database) throws SQLException, IOException {
    if (!hasColumn(database, "gpkg_geometry_columns", "table_name")) {
      throw new UnsupportedFormatException(
          "a SQLite database, but no GeoPackage of features",
          UnsupportedFormatException.Advice.OGR);
    }
    boolean hasWkt2 = hasColumn(database, "gpkg_spatial_ref_sys", WKT2_COLUMN);
    List<Layer> layers = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet found = query.executeQuery(LAYERS.formatted(hasWkt2 ? WKT2_COLUMN : "NULL"))) {
      while (found.next()) {
        String table = String.valueOf(found.getString(1));
        String geometry = String.valueOf(found.getString(2));
        String wkt1 = found.getString(5);
        String definition = wkt1 != null && wkt1.contains("[") ? wkt1 : found.getString(6);
        String crs = Schema.crsOf(found.getString(3), found.getInt(4), definition);
        layers.add(new Layer(table, () -> new GeoPackageTable(database, table, geometry, crs)));
        InputLimits.checkLayers(layers.size());
      }
    }
    return layers;
  }

  /** Returns the database as a file beside which SQLite finds its log, and can index that log. */
  private static Path besideItsLog(Source source, TempFiles tempFiles) throws IOException {
    Optional<Source> log = Optional.empty();
    if (source.path() != null) {
      // A writer follows links, and keeps its log beside the real file.
      Path real = source.path().toRealPath();
      Path own = Path.of(real + LOG);
      if (Files.exists(own)) {
        if (Files.exists(Path.of(real + LOG_INDEX)) || Files.isWritable(real.resolveSibling("."))) {
          return real;
        }
        log = Optional.of(Source.of(own));
      }
    }
    log = log.isPresent() ? log : source.folder().find(source.name() + LOG);
    if (log.isEmpty()) {
      return source.file(tempFiles);
    }
    try (InputStream database = source.open();
        InputStream edits = log.get().open()) {
      Path copy = tempFiles.copy(database);
      Files.copy(edits, tempFiles.temporary(Path.of(copy + LOG)));
      tempFiles.temporary(Path.of(copy + LOG_INDEX));
      return copy;
    }
  }

  private static boolean hasColumn(Connection database, String table, String column)
      throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement("SELECT 1 FROM pragma_table_info(?) WHERE lower(name) = ?")) {
      query.setString(1, table);
      query.setString(2, column);
      try (ResultSet found = query.executeQuery()) {
        return found.next();
      }
    }
  }

  private static void close(Connection database) throws IOException {
    try {
      database.close();
    } catch (SQLException e) {
      throw explained(e);
    }
  }

  /** SQLite notices missing pages, but fills a partial one with zeros. */
  private static void checkWholePages(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      int pageBytes = Source.readExactly(in, 18).order(ByteOrder.BIG_ENDIAN).getChar(16);
      if (Files.size(file) % (pageBytes <= 1 ? 1 << 16 : pageBytes) != 0) {
        throw new EOFException();
      }
    }
  }
}
