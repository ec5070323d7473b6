package io.github.diskclique.formats.input;

import io.github.diskclique.formats.crs.CoordinateSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to have read. A column is a name in any letter case, or a 1-based number.
 *
 * @param input a file's path, or {@code -} for standard input
 * @param where the values that a row must have; of several for one column, any will do
 * @param skipInvalid whether to skip a malformed row rather than fail
 * @param strict whether to fail on a row with no position or weight 0 rather than skip it
 */
public record InputRequest(
    String input,
    @Nullable String layer,
    PositionColumns position,
    @Nullable CoordinateSystem crs,
    @Nullable String id,
    @Nullable String weight,
    ExtraColumns extras,
    List<Map.Entry<String, String>> where,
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
        file.toString(),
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
