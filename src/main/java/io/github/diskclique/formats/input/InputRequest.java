package io.github.diskclique.formats.input;

import io.github.diskclique.formats.crs.CoordinateSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to have read. A column is a name in any letter case, or a 1-based number.
 *
 * @param inputs each a file's path, or {@code -} for standard input
 * @param where the conditions of a {@link RowFilter}
 * @param skipInvalid whether to skip a malformed row rather than fail
 * @param strict whether to fail on a row with no position or weight 0 rather than skip it
 */
public record InputRequest(
    List<String> inputs,
    @Nullable String layer,
    PositionColumns position,
    @Nullable CoordinateSystem crs,
    @Nullable String id,
    @Nullable String weight,
    ExtraColumns extras,
    List<String> where,
    boolean skipInvalid,
    boolean strict) {

  /** The columns named for the position: x and y, or a geometry, or none. */
  public record PositionColumns(@Nullable String x, @Nullable String y, @Nullable String geometry) {
    public static final PositionColumns UNNAMED = new PositionColumns(null, null, null);

    List<String> names() {
      return Stream.of(x, y, geometry).filter(Objects::nonNull).toList();
    }
  }

  /** Returns the request to read a file with no flags. */
  public static InputRequest of(Path file) {
    return new InputRequest(
        List.of(file.toString()),
        null,
        PositionColumns.UNNAMED,
        null,
        null,
        null,
        ExtraColumns.NONE,
        List.of(),
        false,
        false);
  }
}
