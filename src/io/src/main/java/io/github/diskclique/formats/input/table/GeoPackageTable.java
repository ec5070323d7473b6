package io.github.diskclique.formats.input.table;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Wkb;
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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.JDBC;

/** A table of features in a GeoPackage. */
final class GeoPackageTable implements Table {
  /** The bytes of a geometry's header, by the kind of envelope that it holds. */
  private static final int[] HEADER_BYTES = {8, 40, 56, 56, 72};

  private static final int EMPTY_FLAG = 0x10;

  /** SQLite measures a value without loading it, so these keep blobs and giants off the heap. */
  private static final String GEOMETRY =
      "length(%1$s), CASE WHEN length(%1$s) <= %2$s THEN %1$s END";

  private static final String CELL =
      ", CASE typeof(%1$s) WHEN 'blob' THEN NULL WHEN 'text' THEN substr(%1$s, 1, %2$s) ELSE %1$s END";
  private static final int FIRST_CELL = 3;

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

  private final Statement statement;
  private final String table;
  private final String geometry;
  private final Schema schema;
  private List<Integer> wanted;
  private @Nullable ResultSet rows;
  private long number;

  private GeoPackageTable(Connection database, String table, String geometry, @Nullable String crs)
      throws IOException {
    this.table = quoted(table);
    this.geometry = geometry;
    List<String> names = new ArrayList<>();
    try {
      statement = database.createStatement();
      try (ResultSet none = statement.executeQuery("SELECT * FROM " + this.table + " LIMIT 0")) {
        for (int column = 1; column <= none.getMetaData().getColumnCount(); column++) {
          names.add(none.getMetaData().getColumnName(column));
        }
        names.remove(none.findColumn(geometry) - 1);
      }
    } catch (SQLException e) {
      throw explained(e);
    }
    schema = new Schema("feature", Schema.Naming.DECLARED, names, true, crs);
    wanted = IntStream.range(0, names.size()).boxed().toList();
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Optional<String> geometryName() {
    return Optional.of(geometry);
  }

  @Override
  public void narrowTo(Set<Integer> columns) {
    if (rows == null) {
      wanted = wanted.stream().filter(columns::contains).toList();
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (rows == null) {
        rows = statement.executeQuery(query());
      }
      if (!rows.next()) {
        return null;
      }
      @Nullable Object[] cells = new Object[schema.columns().size()];
      for (int i = 0; i < wanted.size(); i++) {
        cells[wanted.get(i)] = value(rows.getObject(FIRST_CELL + i));
      }
      InputLimit.FEATURE_BYTES.check(rows.getLong(1));
      byte[] blob = rows.getBytes(2);
      return new Row(++number, cells, () -> geometry(blob));
    } catch (SQLException e) {
      throw explained(e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      statement.close();
    } catch (SQLException e) {
      throw explained(e);
    }
  }

  private String query() {
    StringBuilder query = new StringBuilder("SELECT ");
    query.append(GEOMETRY.formatted(quoted(geometry), InputLimit.FEATURE_BYTES.max));
    for (int column : wanted) {
      query.append(
          CELL.formatted(quoted(schema.columns().get(column)), InputLimit.FIELD_LENGTH.max + 1));
    }
    return query.append(" FROM ").append(table).toString();
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static @Nullable Object value(@Nullable Object value) {
    if (value instanceof Number number) {
      return value instanceof Double
          ? Literal.of(number.doubleValue())
          : new Literal(number.toString());
    }
    if (value instanceof String text) {
      InputLimit.FIELD_LENGTH.check(text.length());
      return text;
    }
    return null;
  }

  private static Geometry geometry(byte @Nullable [] blob) {
    if (blob == null) {
      return Geometries.none();
    }
    int envelope =
        blob.length > 3 && blob[0] == 'G' && blob[1] == 'P'
            ? (blob[3] >> 1) & 7
            : Integer.MAX_VALUE;
    if (envelope >= HEADER_BYTES.length || blob.length < HEADER_BYTES[envelope]) {
      throw new InvalidInputException("the geometry's header is damaged");
    }
    if ((blob[3] & EMPTY_FLAG) != 0) {
      return Geometries.none();
    }
    return Wkb.read(Arrays.copyOfRange(blob, HEADER_BYTES[envelope], blob.length));
  }

  /** Opens a GeoPackage read-only, with the edits that are still in its write-ahead log. */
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

  private static IOException explained(SQLException failure) {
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
        InputLimit.LAYERS.check(layers.size());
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
