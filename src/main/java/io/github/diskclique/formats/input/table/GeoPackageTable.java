package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Wkb;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A table of features in a GeoPackage. */
final class GeoPackageTable implements Table {
  /** The bytes of a geometry's header, by the kind of envelope that it holds. */
  private static final int[] HEADER_BYTES = {8, 40, 56, 56, 72};

  private static final int EMPTY_FLAG = 0x10;

  private final Statement statement;
  private final ResultSet rows;
  private final List<Integer> attributeColumns = new ArrayList<>();
  private final int geometryColumn;
  private final Schema schema;
  private long number;

  GeoPackageTable(Connection database, String table, String geometry, @Nullable String crs)
      throws IOException {
    try {
      statement = database.createStatement();
      rows = statement.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + '"');
      geometryColumn = rows.findColumn(geometry);
      List<String> names = new ArrayList<>();
      for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
        if (column != geometryColumn) {
          attributeColumns.add(column);
          names.add(rows.getMetaData().getColumnName(column));
        }
      }
      schema = new Schema("feature", Schema.Naming.DECLARED, names, true, crs);
    } catch (SQLException e) {
      throw GeoPackage.explained(e);
    }
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!rows.next()) {
        return null;
      }
      @Nullable Object[] cells = new Object[attributeColumns.size()];
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell] = value(rows.getObject(attributeColumns.get(cell)));
      }
      byte[] blob = rows.getBytes(geometryColumn);
      InputLimits.checkFeatureBytes(blob == null ? 0 : blob.length);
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
      throw new BadInputException("the geometry's header is damaged");
    }
    if ((blob[3] & EMPTY_FLAG) != 0) {
      return Geometries.none();
    }
    return Wkb.read(Arrays.copyOfRange(blob, HEADER_BYTES[envelope], blob.length));
  }
}
