package io.github.diskclique.formats.input.table;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Wkb;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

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

  private final Statement statement;
  private final String table;
  private final String geometry;
  private final Schema schema;
  private List<Integer> wanted;
  private @Nullable ResultSet rows;
  private long number;

  GeoPackageTable(Connection database, String table, String geometry, @Nullable String crs)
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
      throw GeoPackage.explained(e);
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
      InputLimits.checkFeatureBytes(rows.getLong(1));
      byte[] blob = rows.getBytes(2);
      return new Row(++number, cells, () -> geometry(blob));
    } catch (SQLException e) {
      throw GeoPackage.explained(e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      statement.close();
    } catch (SQLException e) {
      throw GeoPackage.explained(e);
    }
  }

  private String query() {
    StringBuilder query = new StringBuilder("SELECT ");
    query.append(GEOMETRY.formatted(quoted(geometry), InputLimits.MAX_FEATURE_BYTES));
    for (int column : wanted) {
      query.append(
          CELL.formatted(quoted(schema.columns().get(column)), InputLimits.MAX_FIELD_LENGTH + 1));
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
      InputLimits.checkFieldLength(text.length());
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
}
