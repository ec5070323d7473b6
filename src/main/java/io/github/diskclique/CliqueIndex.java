package io.github.diskclique;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.diskclique.internal.cache.FileCellCache;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.query.Queries;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.IndexFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds, for any rectangle, the heaviest group of points inside it that are all within a fixed
 * distance of each other. Answers are exact. Immutable, and safe for any number of threads.
 *
 * <pre>{@code
 * CliqueIndex.builder(Space.WGS84).distance(250).add("AP-17", -73.9857, 40.7484).write(path);
 * try (CliqueIndex index = CliqueIndex.open(path)) {
 *   List<String> ids = index.maximumClique(-74.0, 40.7, -73.9, 40.8).ids();
 * }
 * }</pre>
 *
 * <p>The file is mapped, and each block is checked by the first query that reads it, so any query
 * may throw {@link InvalidIndexException}. One that has to search throws {@link
 * SearchStoppedException} on a {@linkplain #withTimeout time-out} or an interrupt. An open index
 * holds no file descriptor, and keeps answering from the old file after a rebuild.
 */
public final class CliqueIndex implements AutoCloseable {
  private final OpenIndex index;
  private final @Nullable Duration timeout;

  CliqueIndex(OpenIndex index, @Nullable Duration timeout) {
    this.index = index;
    this.timeout = timeout;
  }

  /** Returns a builder for an index of points in this space. */
  public static CliqueIndexBuilder builder(Space space) {
    return new CliqueIndexBuilder(space);
  }

  /**
   * Opens an index, reading only its header.
   *
   * @throws InvalidIndexException if the file is damaged, too new, or no index
   */
  public static CliqueIndex open(Path path) throws IOException {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      // A file in a zip or a jar cannot be mapped.
      try (InputStream in = Files.newInputStream(path)) {
        return open(in);
      }
    }
    return new CliqueIndex(new OpenIndex(IndexFile.open(path), null), null);
  }

  /**
   * Opens an index that is not a file, such as one inside a jar, by copying it to an unnamed
   * temporary file. The stream is read to its end and left open.
   */
  public static CliqueIndex open(InputStream in) throws IOException {
    Path copy = Files.createTempFile("diskclique-", ".tmp");
    try (FileChannel channel = FileChannel.open(copy, READ, WRITE, DELETE_ON_CLOSE)) {
      in.transferTo(Channels.newOutputStream(channel));
      return new CliqueIndex(new OpenIndex(IndexFile.map(channel, "the stream"), null), null);
    }
  }

  /**
   * Opens an index with a cache of the windows that had to be searched live. Processes, runs and
   * indexes can share one cache file, which the first live search makes or opens. It needs the
   * optional dependency on Chronicle Map, and some JVM flags.
   *
   * <p>A cache never changes an answer or fails a query. If it cannot be used, the {@link
   * System.Logger} {@code io.github.diskclique} gets a warning that says why, and what to add.
   */
  public static CliqueIndex openWithCache(Path index, Path cache) throws IOException {
    IndexFile file = IndexFile.open(index);
    return new CliqueIndex(new OpenIndex(file, FileCellCache.of(cache, file.header())), null);
  }

  /**
   * Checks every byte of an index file.
   *
   * @throws InvalidIndexException naming the first section that is damaged
   */
  public static void verify(Path path) throws IOException {
    IndexFile.open(path).verify();
  }

  /** Returns a view of the same index, in which each query's search stops after this long. */
  public CliqueIndex withTimeout(Duration timeout) {
    return new CliqueIndex(index, Deadline.checkTimeout(timeout));
  }

  /**
   * Returns the weight of the best clique in a window, edges included: with no weights, its size.
   * Bounds may be infinite. On WGS84, {@code minX > maxX} crosses the antimeridian.
   *
   * @throws IllegalArgumentException for NaN, or any other minimum above its maximum
   */
  public long cliqueNumber(double minX, double minY, double maxX, double maxY) {
    Queries queries = index.queries();
    // Adding 0 turns -0 into 0.
    return Window.isPlain(index.space, minX, minY, maxX, maxY)
        ? queries.weight(minX + 0.0, minY + 0.0, maxX + 0.0, maxY + 0.0, timeout)
        : maximumClique(Region.window(minX, minY, maxX, maxY)).weight();
  }

  /** Returns the weight of the best clique in an envelope, which is 0 for an empty one. */
  public long cliqueNumber(Envelope window) {
    return window.isNull()
        ? maximumClique(window).weight()
        : cliqueNumber(window.getMinX(), window.getMinY(), window.getMaxX(), window.getMaxY());
  }

  /** Returns a best clique in a window, given as for {@link #cliqueNumber}. */
  public Clique maximumClique(double minX, double minY, double maxX, double maxY) {
    if (!Window.isPlain(index.space, minX, minY, maxX, maxY)) {
      return maximumClique(Region.window(minX, minY, maxX, maxY));
    }
    Queries queries = index.queries();
    return index.clique(
        queries.file(), queries.best(minX + 0.0, minY + 0.0, maxX + 0.0, maxY + 0.0, deadline()));
  }

  /** Returns a best clique in an envelope, which is the empty clique for an empty one. */
  public Clique maximumClique(Envelope window) {
    return maximumClique(Region.window(window));
  }

  /** Returns a best clique in a region. */
  public Clique maximumClique(Region region) {
    Queries queries = index.queries();
    return index.clique(queries.file(), queries.best(region.in(index.space), deadline()));
  }

  /**
   * Returns the best clique in a region that holds a given point, or the empty clique if the point
   * is outside it. The first such query reads every id, and keeps 12 bytes a point on the heap.
   *
   * @throws IllegalArgumentException unless exactly one point has the id
   */
  public Clique maximumCliqueContaining(String id, Region region) {
    Queries queries = index.queries();
    return index.clique(
        queries.file(), queries.bestContaining(id, region.in(index.space), deadline()));
  }

  /**
   * Returns a region's disjoint cliques, best first, until every point is used. Each is a maximum
   * clique of what the earlier ones left. The stream is lazy, so cut it short with {@code limit} or
   * {@code takeWhile}. A time-out runs from this call.
   */
  public Stream<Clique> cliques(Region region) {
    Area area = region.in(index.space);
    Deadline deadline = deadline();
    return CliqueStream.of(index, area, deadline, queries -> queries.best(area, deadline));
  }

  /**
   * As {@link #cliques}, but the first is the {@linkplain #maximumCliqueContaining best that holds
   * a point}, so later ones may be heavier. The stream is empty if the point is outside the region.
   */
  public Stream<Clique> cliquesStartingWith(String id, Region region) {
    Area area = region.in(index.space);
    Deadline deadline = deadline();
    SiteClique first = index.queries().bestContaining(id, area, deadline);
    return CliqueStream.of(index, area, deadline, queries -> first);
  }

  /**
   * Gives each point of a region, in input order, with the weight of the region's best clique that
   * holds it. The search uses all cores; the action runs afterwards, on the calling thread.
   */
  public void forEachPoint(Region region, ObjLongConsumer<Member> action) {
    index.queries().forEachPoint(region.in(index.space), deadline(), index.members, action);
  }

  /** Returns the bounds of all points, which is an empty envelope if there are none. */
  public Envelope bounds() {
    Box box = index.contents.bounds();
    return box.isEmpty()
        ? new Envelope()
        : new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }

  /** Returns how far apart two members of a clique may be. */
  public double distance() {
    return index.distance;
  }

  /** Returns the number of points, counting each of those that share a position. */
  public int pointCount() {
    return index.contents.pointCount();
  }

  /** Returns the space of the points. */
  public Space space() {
    return index.space;
  }

  /** Returns {@link Layout#TABLE} or {@link Layout#STEPS}. */
  public Layout layout() {
    return index.contents.layout();
  }

  /**
   * Closes the index and all its views, so that later queries throw {@link IllegalStateException}.
   * Closing is optional: the mapping goes when nothing refers to it.
   */
  @Override
  public void close() {
    index.close();
  }

  private Deadline deadline() {
    return Deadline.after(timeout);
  }
}
