package io.github.diskclique.spark;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.view.Flags;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Builds an index in parts from the rows of a {@link Dataset}. {@code CliqueIndex.open} reads the
 * folder that it writes, with no Spark. Not thread-safe.
 *
 * <pre>{@code
 * SparkIndexBuilder.of(spark.read().parquet("trips"), Space.WGS84)
 *     .position("lon", "lat").id("trip").distance(50)
 *     .write("hdfs:///indexes/trips");
 * }</pre>
 *
 * <p>The rows are counted and then read several times, so they must be the same each time. The
 * bytes depend only on the rows and these settings: not on their order, nor on the cluster.
 */
public final class SparkIndexBuilder {
  /** With a margin three times its size, such a part still fits in one file. */
  private static final int MAX_PART_POINTS = Limits.MAX_POINTS / 4;

  /**
   * What a build wrote.
   *
   * @param storedPoints the points in all files, with the copies in their margins
   * @param skippedRows the bad rows that were left out
   * @param skippedExample the id of one of those, and the cause; empty if there were none
   * @param rowsAtOrigin the rows that were left out since 0, 0 stands for no position
   */
  public record Result(
      int points,
      int parts,
      long storedPoints,
      long bytes,
      long skippedRows,
      String skippedExample,
      long rowsAtOrigin) {}

  // The rows of a Dataset, or else the points of files.
  private final @Nullable Dataset<Row> rows;
  private final @Nullable Points read;

  private final SpatialReference reference;
  private final Set<Doubt> allowed = EnumSet.noneOf(Doubt.class);
  private final boolean strict;
  private List<String> position = List.of();
  private List<String> id = List.of();
  private @Nullable String weight;
  private List<String> kept = List.of();
  private @Nullable BigDecimal distance;
  private int partPoints = 1_000_000;
  private long sizeBudget = PartTask.DEFAULT_BUDGET;
  private boolean skipInvalid;
  private boolean replace = true;

  private SparkIndexBuilder(Dataset<Row> rows, SpatialReference reference) {
    this.rows = Objects.requireNonNull(rows, "rows");
    this.read = null;
    this.reference = reference;
    this.strict = false;
  }

  SparkIndexBuilder(Points read, boolean strict, Set<Doubt> allowed) {
    this.rows = null;
    this.read = read;
    this.reference = read.reference();
    this.strict = strict;
    this.allowed.addAll(allowed);
  }

  /** Returns a builder for rows whose positions are in this space. */
  public static SparkIndexBuilder of(Dataset<Row> rows, Space space) {
    return new SparkIndexBuilder(rows, SpatialReference.of(Objects.requireNonNull(space, "space")));
  }

  /**
   * Returns a builder for rows in a coordinate system: {@code planar}, {@code wgs84}, a code such
   * as {@code EPSG:2154}, or WKT. Web Mercator is converted to WGS84.
   */
  public static SparkIndexBuilder of(Dataset<Row> rows, String crs) {
    return new SparkIndexBuilder(rows, SpatialReference.of(Objects.requireNonNull(crs, "crs")));
  }

  /**
   * Names the columns of x and y, or of longitude and latitude. They hold numbers, or their text.
   */
  public SparkIndexBuilder position(String x, String y) {
    this.position = List.of(x, y);
    return this;
  }

  /** Names a column of points: WKB, WKT, or one of Spark's own spatial types. */
  public SparkIndexBuilder geometry(String column) {
    this.position = List.of(column);
    return this;
  }

  /** Names the column of ids. The values of several are joined with {@code /}. */
  public SparkIndexBuilder id(String... columns) {
    this.id = List.of(columns);
    return this;
  }

  /** Names a column of positive whole weights. Without one, every point weighs 1. */
  public SparkIndexBuilder weight(String column) {
    this.weight = Objects.requireNonNull(column, "column");
    return this;
  }

  /** Names the columns to carry into the index, as text. */
  public SparkIndexBuilder keep(String... columns) {
    this.kept = List.of(columns);
    return this;
  }

  /** Sets how far apart two members of a clique may be: on WGS84, in metres. */
  public SparkIndexBuilder distance(double distance) {
    this.distance = AsTyped.decimal(Limits.checkLength("the distance", distance));
    return this;
  }

  /** Sets about how many points a part owns, and so what a task holds. The default is a million. */
  public SparkIndexBuilder partPoints(long points) {
    if (points < 1) {
      throw new InvalidInputException("a part needs at least 1 point, not " + points);
    }
    if (points > MAX_PART_POINTS) {
      throw new LimitExceededException(
          "a part of " + points + " points is past the limit of " + MAX_PART_POINTS);
    }
    this.partPoints = (int) points;
    return this;
  }

  /**
   * Caps the size of all parts together, each in proportion to the points that it owns. Without
   * this, each has the default budget of one file.
   */
  public SparkIndexBuilder sizeBudget(long bytes) {
    if (bytes < 1) {
      throw new InvalidInputException("the size budget must be positive, not " + bytes);
    }
    this.sizeBudget = bytes;
    return this;
  }

  /** Sets whether a bad row is counted and left out. By default it fails the build. */
  public SparkIndexBuilder skipInvalid(boolean skip) {
    this.skipInvalid = skip;
    return this;
  }

  /**
   * Takes doubtful rows as they are. The names are those of the command line's {@code --allow}:
   * {@code repeats}, {@code zero}, {@code swapped}, {@code radians} and {@code scale} apply here.
   */
  public SparkIndexBuilder allow(String... doubts) {
    Stream.of(doubts).map(Doubt::named).forEach(allowed::add);
    return this;
  }

  /**
   * Sets whether an index in the folder is replaced, as it is by default. If not, one that is there
   * or appears during the build gives a {@link java.nio.file.FileAlreadyExistsException}.
   */
  public SparkIndexBuilder replace(boolean replace) {
    this.replace = replace;
    return this;
  }

  /**
   * Builds the index in a folder of any Hadoop file system, and replaces one that is there. However
   * it ends, the folder holds the old index whole or the new one complete.
   *
   * @throws IllegalStateException if the position, the id or the distance was not set
   * @throws IllegalArgumentException for a missing column, a bad row, whose id it gives, or a doubt
   *     that is not {@linkplain #allow allowed}
   * @throws LimitExceededException for too many points or parts, margins that would store the
   *     points over four times, or a part that cannot fit its budget
   */
  public Result write(String folder) throws IOException {
    if (distance == null || (rows != null && (position.isEmpty() || id.isEmpty()))) {
      throw new IllegalStateException("set the position, the id and the distance before writing");
    }
    PartsJob job =
        new PartsJob(distance, partPoints, sizeBudget, skipInvalid, strict, replace, allowed);
    if (rows == null) {
      // The readers have judged each file's positions.
      return job.write(Objects.requireNonNull(read), folder, summary -> {});
    }
    try {
      return job.write(
          new RowSelection(rows, reference, position, id, weight, kept).points(),
          folder,
          summary -> PointInput.checkPlausible(reference.space(), summary.sample(), allowed));
    } catch (Doubt.Refusal e) {
      // The options of a point file mean nothing here, and the flags at least name the command's.
      throw new InvalidInputException(Flags.in(String.valueOf(e.getMessage())), e);
    }
  }
}
