package io.github.diskclique;

import io.github.diskclique.internal.build.BuildOptions;
import io.github.diskclique.internal.build.IndexWriter;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.query.PointOrder;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/**
 * Collects points and writes their index. Get one from {@link CliqueIndex#builder}. Not
 * thread-safe.
 *
 * <p>A bad value is refused at once with an {@link InvalidInputException}, and leaves the builder
 * as it was. Past about a million points, they wait in unnamed temporary files.
 */
public final class CliqueIndexBuilder {
  private final PointList points;
  private final SpaceWarnings warnings;
  private final Map<String, String> properties = new HashMap<>();
  private @Nullable BigDecimal distance;
  private Layout layout = Layout.AUTO;
  private OptionalLong sizeBudget = OptionalLong.empty();
  private int threads = Runtime.getRuntime().availableProcessors();
  private DoubleConsumer progress = fraction -> {};
  private Consumer<String> warningListener = BuildOptions.LOG;

  CliqueIndexBuilder(Space space) {
    this.points = new PointList(space, PointList.HEAP_LIMIT);
    this.warnings = new SpaceWarnings(space);
  }

  /** Starts with the points of a view of some file. */
  CliqueIndexBuilder(SiteSource source, Contents file) {
    this(file.space());
    // A folder of parts may hold more than a file can.
    Limits.checkRoom(source.pointCount() - 1, 0, 1);
    // Equal disks keep their distance as typed, and a builder with no points needs some distance.
    boolean common = !file.ownRadii() || source.pointCount() == 0;
    this.distance = common && file.distance().signum() > 0 ? file.distance() : null;
    IntList sites = new IntArrayList();
    source.forEachTile(
        SiteFilter.EVERYTHING, tile -> sites.addElements(sites.size(), tile.numbers()));
    double commonRadius = PointList.halfOf(distance);
    points.within(file.axes().within());
    PointOrder.forEach(
        source,
        sites,
        (point, site) ->
            points.add(point.radius() == commonRadius ? point.withNoRadius() : point, null));
  }

  /**
   * Sets how far apart two members of a clique may be: in metres on WGS84, and otherwise in the
   * unit of the coordinates. It sizes only the points that have no {@linkplain Disk#withRadius
   * radius of their own}.
   */
  public CliqueIndexBuilder distance(double distance) {
    this.distance = AsTyped.decimal(Limits.checkLength("the distance", distance));
    return this;
  }

  /**
   * Sets the radius of each disk that has none, which is half the {@linkplain #distance distance}.
   */
  public CliqueIndexBuilder radius(double radius) {
    BigDecimal half = AsTyped.decimal(Limits.checkLength("the radius", radius));
    this.distance = half.add(half);
    return this;
  }

  /**
   * Makes two points intersect only if their times are also at most this far apart, which may be 0.
   * Every point must then have a {@linkplain Disk#withTime time}.
   */
  public CliqueIndexBuilder within(Duration span) {
    points.within(Limits.checkWithin(span));
    return this;
  }

  /** Sets the layout. The default is {@link Layout#AUTO}. */
  public CliqueIndexBuilder layout(Layout layout) {
    this.layout = Objects.requireNonNull(layout, "layout");
    return this;
  }

  /**
   * Caps the file's size. A build stores only what buys time, and may stay far below it. What does
   * not fit is searched at query time, so the budget trades speed for space, and never changes an
   * answer's weight. The default is 1 KiB a point, and at least 64 MiB.
   */
  public CliqueIndexBuilder sizeBudget(long bytes) {
    if (bytes < 1) {
      throw new InvalidInputException("the size budget must be positive, not " + bytes);
    }
    this.sizeBudget = OptionalLong.of(bytes);
    return this;
  }

  /** Sets how many threads build. The default is one a core; the file is the same with any. */
  public CliqueIndexBuilder threads(int threads) {
    this.threads = Workers.checkThreads(threads);
    return this;
  }

  /** Sets a listener that {@link #write} tells, on its own thread, the share done from 0 to 1. */
  public CliqueIndexBuilder progress(DoubleConsumer listener) {
    this.progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Sets what a build tells, at its start, that it will be long or will leave {@linkplain
   * IndexStatistics#unsolvedSiteCount sites unsolved}. The default is the {@link System.Logger}
   * {@code io.github.diskclique}.
   */
  public CliqueIndexBuilder warnings(Consumer<String> listener) {
    this.warningListener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Stores a text under a name, for {@link CliqueIndex#properties}. It says something of the whole
   * index, such as where its points came from, and has no effect on any answer.
   */
  public CliqueIndexBuilder property(String name, String value) {
    Limits.checkProperty(
        Objects.requireNonNull(name, "name"),
        Objects.requireNonNull(value, "value"),
        properties.keySet());
    properties.put(name, value);
    return this;
  }

  /** Adds a point of weight 1. On WGS84, x is the longitude and y the latitude. */
  public CliqueIndexBuilder add(String id, double x, double y) {
    return add(id, x, y, 1);
  }

  /**
   * Adds a point with a positive weight.
   *
   * @throws UncheckedIOException if the temporary file cannot be written
   */
  public CliqueIndexBuilder add(String id, double x, double y, long weight) {
    points.add(id, x, y, weight);
    return this;
  }

  /** Adds a point of weight 1. */
  public CliqueIndexBuilder add(String id, Point point) {
    return add(id, point, 1);
  }

  /**
   * Adds a point with a positive weight. An SRID that is not the space's is logged as a warning, to
   * the {@link System.Logger} {@code io.github.diskclique}.
   */
  public CliqueIndexBuilder add(String id, Point point, long weight) {
    warnings.checkPoint(id, point);
    return add(id, point.getX(), point.getY(), weight);
  }

  /**
   * Adds a point that may have attributes, its own radius, a time or a height. With no radius, it
   * takes the builder's. Either every point has a time or none does, and likewise a height.
   */
  public CliqueIndexBuilder add(Disk disk) {
    points.add(Objects.requireNonNull(disk, "disk").toMember(), disk.wall().orElse(null));
    return this;
  }

  /**
   * Builds the index, and replaces any file at the path atomically. If it fails, the old file is
   * untouched. The builder can be used again afterwards.
   *
   * <p>The new file has the old one's permissions, and its owner and group where this user may set
   * them. If the JVM ends first, a {@code diskclique-*.tmp} is left beside the path.
   *
   * @throws IllegalStateException unless there is a common size, or a radius on each point
   * @throws LimitExceededException if the index cannot fit the size budget
   * @throws SearchStoppedException if the thread is interrupted
   */
  public void write(Path path) throws IOException {
    IndexWriter.write(points, options(), Objects.requireNonNull(path, "path"));
  }

  /**
   * Builds an index that has no file to manage, and otherwise behaves as {@link #write} does. Its
   * bytes lie in an unnamed file in {@code java.io.tmpdir}, until nothing refers to them.
   *
   * @throws UncheckedIOException if the temporary file cannot be written
   */
  public CliqueIndex build() {
    try {
      return new CliqueIndex(IndexWriter.writeUnnamed(points, options()), null);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a temporary file: " + e.getMessage(), e);
    }
  }

  private BuildOptions options() {
    if (distance == null && !points.hasOwnRadii()) {
      throw new IllegalStateException("set a distance or a radius before building");
    }
    return new BuildOptions(
        distance,
        layout,
        sizeBudget,
        threads,
        Contents.MAX_TILE_SIZE,
        progress,
        OptionalInt.empty(),
        OptionalInt.empty(),
        properties,
        warningListener);
  }
}
