package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.crs.CoordinateSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a table says about itself.
 *
 * @param rowNoun what {@link Row#number} counts, such as "line" or "feature"
 * @param columns the names of the columns
 * @param hasGeometry whether rows have a geometry beside their cells
 * @param crs the code or definition of the geometry's coordinate system, if it is declared
 */
public record Schema(
    String rowNoun,
    Naming naming,
    List<String> columns,
    boolean hasGeometry,
    @Nullable String crs) {
  /** The system of GeoJSON that declares none. */
  public static final String GEOJSON_DEFAULT = "wgs84";

  /** What the rows are called where each has the columns of the record around it too. */
  public static final String NESTED_RECORD = "nested record";

  /** Begins the names of the columns that a nested record has from the one around it. */
  public static final String PARENT_PREFIX = "parent.";

  /** Where the names of the columns come from. */
  public enum Naming {
    /** The table is a grid of cells, and its header, if it has one, is among its rows. */
    IN_ROWS,
    /** The format lists the columns before the first row. */
    DECLARED,
    /** Each row names its own values, so the list of columns grows as rows are read. */
    GROWING
  }

  /** Returns a system's code if it is a known one, or else its definition, if it has one. */
  static @Nullable String crsOf(
      @Nullable String authority, int number, @Nullable String definition) {
    String code = authority + ":" + number;
    if (CoordinateSystem.isKnownCode(code)) {
      return code;
    }
    if (definition != null && definition.contains("[")) {
      return definition.contains("\"Undefined") ? null : definition;
    }
    return number > 0 && !"NONE".equalsIgnoreCase(authority) ? code : null;
  }

  static Schema grid(String rowNoun) {
    return new Schema(rowNoun, Naming.IN_ROWS, List.of(), false, null);
  }
}
