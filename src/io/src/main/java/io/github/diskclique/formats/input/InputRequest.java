package io.github.diskclique.formats.input;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.table.ReadOptions;
import io.github.diskclique.formats.input.value.DecimalMark;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to have read. A column is a name in any letter case, or a 1-based number.
 *
 * @param inputs each a file's path, or {@code -} for standard input
 * @param where the conditions of a {@link RowFilter}
 * @param dateOrder that of the dates in a column that does not show its own
 * @param skipInvalid whether to skip a malformed row rather than fail
 * @param strict whether to fail on a row with no position or weight 0 rather than skip it
 */
public record InputRequest(
    List<String> inputs,
    LayerRequest layer,
    Placement placement,
    Fields fields,
    List<String> where,
    @Nullable DateOrder dateOrder,
    boolean skipInvalid,
    boolean strict) {
  /** Refuses options that do not go together. */
  public InputRequest {
    PositionColumns position = layer.position();
    refuseIf(
        (position.x() == null) != (position.y() == null),
        "PointFile.x and PointFile.y go together");
    refuseIf(
        position.x() != null && position.geometry() != null,
        "give either PointFile.x and PointFile.y, or PointFile.geometry");
    refuseIf(
        position.x() != null && placement.axes() != null,
        "PointFile.axes is for a geometry or a cell of two numbers, not for PointFile.x and PointFile.y");
    refuseIf(
        fields.unique() != null && fields.id() == null,
        "PointFile.unique needs PointFile.id, to know which rows are the same");
    refuseIf(
        fields.weightScale() != null && fields.weight() == null,
        "PointFile.weightScale needs PointFile.weight");
    refuseIf(
        fields.extras().plane() != null && fields.extras().z() == null,
        "PointFile.plane needs PointFile.z, since a wall holds balls");
    refuseIf(
        fields.extras().zScale() != null && fields.extras().z() == null,
        "PointFile.zScale needs PointFile.z");
    refuseIf(
        fields.within() != null && fields.time() == null,
        "PointFile.within needs PointFile.time, to know when each point was there");
    refuseIf(
        Collections.frequency(inputs, Location.STANDARD_INPUT) > 1,
        "standard input can be read only once");
  }

  /**
   * Which table of a file to read, and how to tell its header from its data.
   *
   * @param quotes whether quotation marks enclose cells, or are text
   * @param comments whether rows that begin with # are skipped
   * @param allowed the doubts in spite of which the input is taken as it stands
   */
  public record LayerRequest(
      @Nullable String name,
      @Nullable Charset encoding,
      boolean quotes,
      boolean comments,
      PositionColumns position,
      Set<Doubt> allowed) {
    ReadOptions options() {
      return new ReadOptions(encoding, quotes, position.geometry(), allowed);
    }

    /** Returns the request for a layer that has a geometry of its own. */
    static LayerRequest named(@Nullable String name) {
      return new LayerRequest(
          name, null, true, false, new PositionColumns(null, null, null), Set.of());
    }
  }

  /** The columns named for the position: x and y, each perhaps a list, or a geometry, or none. */
  public record PositionColumns(@Nullable String x, @Nullable String y, @Nullable String geometry) {
    boolean isGiven() {
      return x != null || geometry != null;
    }

    /** Returns each option's first column, which has the value itself or its whole degrees. */
    List<String> leading(ColumnNames header) {
      return geometry != null
          ? List.of(geometry)
          : Stream.of(x, y)
              .filter(Objects::nonNull)
              .map(list -> header.split(list).get(0))
              .toList();
    }
  }

  /**
   * What the numbers of a position mean.
   *
   * @param scale a factor for both, or null
   * @param axes their order within a geometry or a cell
   * @param centroids whether a line or polygon counts as its centroid
   */
  public record Placement(
      @Nullable CoordinateSystem crs,
      @Nullable BigDecimal scale,
      @Nullable Axes axes,
      boolean centroids) {}

  /** The order of two numbers. */
  public enum Axes {
    XY,
    YX
  }

  /**
   * What a row says about its point, other than where it is.
   *
   * @param id a list of columns
   * @param weightScale a factor above 0, after which each weight is rounded
   * @param within how far apart the times of two points that intersect may be
   */
  public record Fields(
      @Nullable String id,
      @Nullable Unique unique,
      @Nullable String weight,
      @Nullable BigDecimal weightScale,
      @Nullable String time,
      @Nullable Duration within,
      ExtraColumns extras) {}

  /**
   * Which of the rows with one id is kept.
   *
   * @param column the column to compare them by, or null for their order in the input
   */
  public record Unique(boolean keepsGreatest, @Nullable String column) {
    private static final Pattern RULE =
        Pattern.compile("(?is)first|(?<last>last)|(?:min|(?<max>max)):(?<column>.+)");

    public static Unique parse(String text) {
      Matcher rule = RULE.matcher(text);
      refuseIf(!rule.matches(), "expected first, last, max:COL or min:COL, not '" + text + "'");
      return new Unique(
          rule.group("last") != null || rule.group("max") != null, rule.group("column"));
    }
  }

  /** Reads a factor for coordinates, heights or weights. */
  public static BigDecimal scale(String text) {
    double factor = DecimalMark.parsePlain(text);
    refuseIf(
        !(factor >= 1e-100 && factor <= 1e100), "expected a number above 0, not '" + text + "'");
    return new BigDecimal(text);
  }

  /** Returns the request to read a file with no options. */
  public static InputRequest of(Path file) {
    return new InputRequest(
        List.of(file.toString()),
        LayerRequest.named(null),
        new Placement(null, null, null, false),
        new Fields(null, null, null, null, null, null, ExtraColumns.NONE),
        List.of(),
        null,
        false,
        false);
  }

  private static void refuseIf(boolean isWrong, String message) {
    if (isWrong) {
      throw new InvalidInputException(message);
    }
  }
}
