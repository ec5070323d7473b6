package io.github.diskclique.formats.input;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.table.DataFolder;
import io.github.diskclique.formats.input.value.DecimalMark;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to have read. {@code PointFile} has a method for each field, which says what
 * it means, and null is an option that was not given. Fill it in before the input is opened.
 */
public final class InputRequest {
  /** Each a path, or {@code -} for standard input. */
  public final List<String> inputs;

  // Which table of a file is read, and how it is written.
  public @Nullable String layer;
  public @Nullable Charset encoding;
  public boolean quotes = true;
  public boolean comments;
  public @Nullable DateOrder dateOrder;

  // Where a row's point is.
  public @Nullable String x;
  public @Nullable String y;
  public @Nullable String geometry;
  public @Nullable Axes axes;
  public @Nullable BigDecimal xyScale;
  public @Nullable CoordinateSystem crs;
  public boolean centroids;

  // What else a row says of it.
  public @Nullable String id;
  public @Nullable String weight;
  public @Nullable BigDecimal weightScale;
  public @Nullable String radiusColumn;
  public @Nullable String z;
  public @Nullable BigDecimal zScale;
  public @Nullable String plane;
  public @Nullable String time;
  public @Nullable Duration within;
  final Map<String, String> textsByOption = new LinkedHashMap<>();

  // Which rows count.
  public final List<String> where = new ArrayList<>();
  public @Nullable Unique unique;
  public boolean skipInvalid;
  public boolean strict;
  public final Set<Doubt> allowed = EnumSet.noneOf(Doubt.class);

  /** The order of two numbers. */
  public enum Axes {
    XY,
    YX
  }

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

  public InputRequest(List<String> inputs) {
    this.inputs = inputs;
  }

  /** Reads a factor for coordinates, heights or weights. */
  public static BigDecimal scale(String text) {
    double factor = DecimalMark.parsePlain(text);
    refuseIf(
        !(factor >= 1e-100 && factor <= 1e100), "expected a number above 0, not '" + text + "'");
    return new BigDecimal(text);
  }

  /**
   * Asks for some columns as text, which {@link PointInput#textColumns} then names.
   *
   * @param option the option that asks, such as {@code keep}
   * @param columns a list such as {@code A,B}, or {@code all}; null asks for none
   */
  public void addText(String option, @Nullable String columns) {
    if (columns != null) {
      textsByOption.put(option, columns);
    }
  }

  /** Refuses options that do not go together. */
  public void check() {
    refuseIf((x == null) != (y == null), "PointFile.x and PointFile.y go together");
    refuseIf(
        x != null && geometry != null,
        "give either PointFile.x and PointFile.y, or PointFile.geometry");
    refuseIf(
        x != null && axes != null,
        "PointFile.axes is for a geometry or a cell of two numbers, not for PointFile.x and PointFile.y");
    refuseIf(
        unique != null && id == null,
        "PointFile.unique needs PointFile.id, to know which rows are the same");
    refuseIf(weightScale != null && weight == null, "PointFile.weightScale needs PointFile.weight");
    refuseIf(
        plane != null && z == null, "PointFile.plane needs PointFile.z, since a wall holds balls");
    refuseIf(zScale != null && z == null, "PointFile.zScale needs PointFile.z");
    refuseIf(
        within != null && time == null,
        "PointFile.within needs PointFile.time, to know when each point was there");
    refuseIf(
        Collections.frequency(inputs, Location.STANDARD_INPUT) > 1,
        "standard input can be read only once");
  }

  /** Returns the paths of the inputs, and of the files in those that are folders. */
  public static List<Path> paths(List<String> inputs) {
    return inputs.stream()
        .filter(input -> !input.equals(Location.STANDARD_INPUT))
        .flatMap(
            input ->
                Stream.concat(
                    Stream.of(input), filesOf(input).stream().map(DataFolder.Entry::path)))
        .distinct()
        .map(Path::of)
        .toList();
  }

  /** Returns the files to read, and refuses one that is given twice. */
  List<DataFolder.Entry> files() {
    List<DataFolder.Entry> files =
        inputs.stream().flatMap(input -> filesOf(input).stream()).toList();
    Map<Object, String> seen = new HashMap<>();
    for (DataFolder.Entry file : files) {
      Location location = Location.of(file.path());
      String earlier = seen.put(location.read(() -> identity(file.path())), location.name());
      if (earlier != null) {
        throw location.refusal(Doubt.GIVEN_TWICE.refusal("it was read as " + earlier));
      }
    }
    return files;
  }

  boolean namesPosition() {
    return x != null || geometry != null;
  }

  /** Returns the first column of each option for the position: the value, or its whole degrees. */
  List<String> leadingColumns(ColumnNames header) {
    return geometry != null
        ? List.of(geometry)
        : Stream.of(x, y).filter(Objects::nonNull).map(list -> header.split(list).get(0)).toList();
  }

  /** Returns the input itself, or the files in it, under the paths by which they are opened. */
  private static List<DataFolder.Entry> filesOf(String input) {
    return Location.of(input)
        .read(
            () -> {
              Path folder = Location.path(input);
              return input.equals(Location.STANDARD_INPUT) || !Files.isDirectory(folder)
                  ? List.of(new DataFolder.Entry(input, Map.of()))
                  : DataFolder.list(folder).stream()
                      .map(
                          file ->
                              new DataFolder.Entry(
                                  folder.resolve(file.path()).toString(), file.partition()))
                      .toList();
            });
  }

  /** Returns what is the same for a file under any spelling of its path, and through any link. */
  private static Object identity(String input) throws IOException {
    Path file = Path.of(input);
    if (input.equals(Location.STANDARD_INPUT) || !Files.isRegularFile(file)) {
      return input;
    }
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return key == null ? file.toRealPath() : key;
  }

  private static void refuseIf(boolean isWrong, String message) {
    if (isWrong) {
      throw new InvalidInputException(message);
    }
  }
}
