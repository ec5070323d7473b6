package io.github.diskclique.io;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.Decimals;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.Length;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.InputRequest.Axes;
import io.github.diskclique.formats.input.InputRequest.Unique;
import io.github.diskclique.formats.input.PointInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file of points into a builder. The file may be delimited text, GeoJSON, JSON, Parquet, a
 * Shapefile, a GeoPackage, FlatGeobuf, KML, GPX or xlsx, plain or in gz or zip, or a folder of
 * them. Its format, coordinate columns and system are found where the file shows them, and
 * otherwise the refusal names the option to set.
 *
 * <pre>{@code
 * PointFile.of(Path.of("towers.csv")).id("name").keep("radio").distance("250m")
 *     .toIndexBuilder()
 *     .write(Path.of("towers.dcq"));
 * }</pre>
 *
 * <p>A column is a name in any letter case, or a 1-based number; a list of them has commas between.
 * An option refuses a malformed value with an {@link InvalidInputException}. Not safe for several
 * threads.
 */
public final class PointFile {
  private final InputRequest request;
  private Consumer<String> warnings =
      warning -> System.getLogger("io.github.diskclique").log(System.Logger.Level.WARNING, warning);
  private @Nullable Length distance;

  private PointFile(List<String> files) {
    this.request = new InputRequest(files);
  }

  /** Starts with one or more files or folders, whose points must all be in one system. */
  public static PointFile of(Path file, Path... more) {
    // The readers take "-" for standard input.
    return new PointFile(
        Stream.concat(Stream.of(file), Stream.of(more))
            .map(path -> path.toString().equals("-") ? "./-" : path.toString())
            .toList());
  }

  /** Sets the distance within which points intersect, such as {@code 250m} or {@code 2mi}. */
  public PointFile distance(String length) {
    distance = Length.parse(length);
    return this;
  }

  /** Gives each disk its own radius, in place of a {@link #distance}. */
  public PointFile radiusColumn(String column) {
    request.radiusColumn = requireNonNull(column);
    return this;
  }

  /** Names the column of x or longitude, or an angle's: {@code COL,SIDE} or {@code DEG,MIN,SEC}. */
  public PointFile x(String columns) {
    request.x = requireNonNull(columns);
    return this;
  }

  /** Names the column of y or latitude, in the same way. */
  public PointFile y(String columns) {
    request.y = requireNonNull(columns);
    return this;
  }

  /** Names a column of WKT, GeoJSON, hex WKB or two numbers, in place of x and y. */
  public PointFile geometry(String column) {
    request.geometry = requireNonNull(column);
    return this;
  }

  /** Sets the order within a geometry or a cell of two numbers: {@code xy} or {@code yx}. */
  public PointFile axes(String order) {
    request.axes = isFirst(order, "xy", "yx") ? Axes.XY : Axes.YX;
    return this;
  }

  /** Multiplies both coordinates, as by 1e-7 for degrees in whole numbers. */
  public PointFile xyScale(double factor) {
    request.xyScale = InputRequest.scale(Decimals.text(factor));
    return this;
  }

  /** Sets the coordinate system: {@code planar}, {@code wgs84} or {@code EPSG:n}. */
  public PointFile crs(String system) {
    request.crs = CoordinateSystem.parse(system);
    return this;
  }

  /** Counts a line or polygon as its centroid. */
  public PointFile centroids() {
    request.centroids = true;
    return this;
  }

  /** Names the column of ids, or several to join with a slash. The default is the row's number. */
  public PointFile id(String columns) {
    request.id = requireNonNull(columns);
    return this;
  }

  /** Keeps one row for each id: {@code first}, {@code last}, {@code max:COL} or {@code min:COL}. */
  public PointFile unique(String rule) {
    request.unique = Unique.parse(rule);
    return this;
  }

  /** Names a column of whole weights. By default each point weighs 1. */
  public PointFile weight(String column) {
    request.weight = requireNonNull(column);
    return this;
  }

  /** Multiplies each weight, and rounds it to a whole number. */
  public PointFile weightScale(double factor) {
    request.weightScale = InputRequest.scale(Decimals.text(factor));
    return this;
  }

  /** Keeps these columns, or {@code all}, as the points' attributes. */
  public PointFile keep(String columns) {
    request.addText("PointFile.keep", requireNonNull(columns));
    return this;
  }

  /** Names the column of times, which every row must then have. With no offset, one is in UTC. */
  public PointFile time(String column) {
    request.time = requireNonNull(column);
    return this;
  }

  /**
   * Makes two points intersect only if their {@linkplain #time times} are at most this far apart.
   */
  public PointFile within(Duration span) {
    request.within = requireNonNull(span);
    return this;
  }

  /** Names a column of heights, which makes the disks balls. */
  public PointFile z(String column) {
    request.z = requireNonNull(column);
    return this;
  }

  /** Multiplies each height, so that a floor's number can serve as one. */
  public PointFile zScale(double factor) {
    request.zScale = InputRequest.scale(Decimals.text(factor));
    return this;
  }

  /** Names a column that gives each ball's upright wall. */
  public PointFile plane(String column) {
    request.plane = requireNonNull(column);
    return this;
  }

  /** Picks a layer, a sheet, a file in an archive or an array of JSON records. */
  public PointFile layer(String name) {
    request.layer = requireNonNull(name);
    return this;
  }

  /** Sets the character set of text or of a .dbf file, which is otherwise detected. */
  public PointFile encoding(Charset charset) {
    request.encoding = requireNonNull(charset);
    return this;
  }

  /** With {@code none} in place of {@code double}, quotation marks are part of their cells. */
  public PointFile quote(String marks) {
    request.quotes = isFirst(marks, "double", "none");
    return this;
  }

  /** Skips the rows of delimited text that begin with #. */
  public PointFile comments() {
    request.comments = true;
    return this;
  }

  /** Adds a condition that rows must meet, such as {@code radio=LTE} or {@code rssi>=-75}. */
  public PointFile where(String condition) {
    request.where.add(requireNonNull(condition));
    return this;
  }

  /** Sets the order of dates whose column does not show it: {@code dmy} or {@code mdy}. */
  public PointFile dateOrder(String order) {
    request.dateOrder = isFirst(order, "dmy", "mdy") ? DateOrder.DMY : DateOrder.MDY;
    return this;
  }

  /** Skips malformed rows, lines and polygons, and counts them in a warning. */
  public PointFile skipInvalid() {
    request.skipInvalid = true;
    return this;
  }

  /** Refuses rows with no position or of weight 0, which are otherwise skipped. */
  public PointFile strict() {
    request.strict = true;
    return this;
  }

  /** Takes one kind of doubtful input as it is. Its refusal gives the name. */
  public PointFile allow(String doubt) {
    request.allowed.add(Doubt.named(doubt));
    return this;
  }

  /**
   * Sends each warning here, in place of the {@link System.Logger} {@code io.github.diskclique}.
   */
  public PointFile warnings(Consumer<String> sink) {
    warnings = requireNonNull(sink);
    return this;
  }

  /**
   * Reads the points into an index's builder, which has their space and distance.
   *
   * @throws InvalidInputException for bad or doubtful input, with its file and row, or for options
   *     that do not go together
   * @throws IOException if a file cannot be opened
   */
  public CliqueIndexBuilder toIndexBuilder() throws IOException {
    return read(PointInput::toIndexBuilder);
  }

  /** Reads the points into a solver's builder, and fails as {@link #toIndexBuilder} does. */
  public CliqueSolverBuilder toSolverBuilder() throws IOException {
    return read((points, length) -> points.toSolverBuilder(length, point -> {}));
  }

  private <B> B read(BiFunction<PointInput, OptionalDouble, B> reader) throws IOException {
    if ((distance == null) == (request.radiusColumn == null)) {
      throw new InvalidInputException("give one of PointFile.distance and PointFile.radiusColumn");
    }
    request.check();
    try (PointInput points = PointInput.open(request, InputStream.nullInputStream(), warnings)) {
      return reader.apply(
          points,
          distance == null
              ? OptionalDouble.empty()
              : OptionalDouble.of(distance.in(points.space())));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (InputException e) {
      if (e.getCause() instanceof FileSystemException unopened) {
        throw unopened;
      }
      throw new InvalidInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static boolean isFirst(String word, String first, String second) {
    if (!word.equalsIgnoreCase(first) && !word.equalsIgnoreCase(second)) {
      throw new InvalidInputException("expected %s or %s, not '%s'".formatted(first, second, word));
    }
    return word.equalsIgnoreCase(first);
  }
}
