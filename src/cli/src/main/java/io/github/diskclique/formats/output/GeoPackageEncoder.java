package io.github.diskclique.formats.output;

import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.WktWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.JDBC;

/** A GeoPackage in the points' own system, with one type of geometry in each layer. */
public final class GeoPackageEncoder implements Encoder {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Pattern EPSG_CODE = Pattern.compile("EPSG:(\\d{1,9})");
  private static final int UNKNOWN_PLANE = -1;
  private static final int WITHOUT_CODE = 100_000;

  /** The least that version 1.2 asks for. The file is new, so it needs no journal. */
  private static final String SCHEMA =
      """
      PRAGMA application_id = 0x47504B47;
      PRAGMA user_version = 10200;
      PRAGMA journal_mode = OFF;
      PRAGMA synchronous = OFF;
      CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
        organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
        definition TEXT NOT NULL, description TEXT);
      INSERT INTO gpkg_spatial_ref_sys VALUES
        ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
      CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
        identifier TEXT UNIQUE, description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
        z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
      """;

  private interface Work {
    void run() throws SQLException;
  }

  private record Table(Layer layer, PreparedStatement insert) {}

  private final String name;
  private final Connection database;
  private final List<Table> tables = new ArrayList<>();
  private final WKBWriter wkb = new WKBWriter();
  private final int system;

  /** Makes the file, which must not exist. A failure to write calls it by the name. */
  public GeoPackageEncoder(Path file, String name, Document document) {
    this.name = name;
    try {
      database =
          JDBC.createConnection(JDBC.PREFIX + file.toUri().toASCIIString(), new Properties());
      try (Statement schema = database.createStatement()) {
        schema.executeUpdate(SCHEMA);
      }
      database.setAutoCommit(false);
      addSystem(Space.WGS84, new Envelope());
      system = addSystem(document.space(), document.backdrop().points().bounds());
      Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      taken.addAll(List.of("fid", "geom"));
      List<Layer.Kind> both = List.of(Layer.Kind.GROUP, Layer.Kind.HULL, Layer.Kind.MEMBER);
      for (Layer layer : Layer.of(document, both, taken)) {
        tables.add(new Table(layer, addTable(layer)));
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @Override
  public void write(Row answer) {
    for (Table table : tables) {
      table.layer.forEachRow(answer, row -> run(() -> insert(table, row)));
    }
  }

  @Override
  public void finish() {
    run(database::commit);
  }

  @Override
  public void close() {
    run(database::close);
  }

  /** Returns the system's number in the file. */
  private int addSystem(Space space, Envelope points) throws SQLException {
    if (space.crs().isEmpty()) {
      return UNKNOWN_PLANE;
    }
    Matcher code = EPSG_CODE.matcher(space.crs().get());
    int id = code.matches() ? Integer.parseInt(code.group(1)) : WITHOUT_CODE;
    execute(
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        space.crs().get(),
        id,
        code.matches() ? "EPSG" : "NONE",
        id,
        WktWriter.definition(space, points));
    return id;
  }

  private PreparedStatement addTable(Layer layer) throws SQLException {
    String table = layer.kind() + "s";
    String type = layer.kind() == Layer.Kind.HULL ? "MULTIPOLYGON" : "POINT";
    StringBuilder columns =
        new StringBuilder("fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom " + type);
    for (Column column : layer.columns()) {
      columns.append(", " + quoted(Text.printable(column.name())) + " " + column.type());
    }
    execute("CREATE TABLE " + quoted(table) + " (" + columns + ")");
    execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
        table,
        table,
        system);
    execute(
        "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", table, type, system);
    return database.prepareStatement(
        "INSERT INTO "
            + quoted(table)
            + " VALUES (NULL, ?"
            + ", ?".repeat(layer.columns().size())
            + ")");
  }

  private void insert(Table table, Row row) throws SQLException {
    Geometry shape =
        table.layer.kind() == Layer.Kind.HULL
            ? area(row.clique().convexHull())
            : FACTORY.createPoint(row.position());
    table.insert.setBytes(1, shape.isEmpty() ? null : blob(shape));
    int place = 2;
    for (Column column : table.layer.columns()) {
      Object cell = column.of(row);
      table.insert.setObject(place++, cell == null ? null : stored(cell, column.type()));
    }
    table.insert.executeUpdate();
  }

  private static Object stored(Object cell, Column.DataType type) {
    return switch (type) {
      case TEXT -> Text.of(cell);
      // The standard asks for three decimals, even if they are zeros.
      case DATETIME -> cell.toString().replaceFirst("(?<=:\\d\\d)Z", ".000Z");
      default -> cell;
    };
  }

  /** A hull that is a line or a point has no place in a layer of polygons, and becomes empty. */
  private static Geometry area(Geometry hull) {
    List<Geometry> parts = new ArrayList<>();
    hull.apply(new PolygonExtracter(parts));
    return FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(parts));
  }

  /** The header says version 1, big-endian and no envelope, and then names the system. */
  private byte[] blob(Geometry shape) {
    byte[] body = wkb.write(shape);
    return ByteBuffer.allocate(8 + body.length)
        .put(new byte[] {'G', 'P', 0, 0})
        .putInt(system)
        .put(body)
        .array();
  }

  private void execute(String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.executeUpdate();
    }
  }

  private static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  private void run(Work work) {
    try {
      work.run();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(SQLException cause) {
    return new UncheckedIOException(
        new IOException("cannot write " + name + ": " + cause.getMessage(), cause));
  }
}
