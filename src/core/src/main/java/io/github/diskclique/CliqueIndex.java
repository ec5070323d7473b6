package io.github.diskclique;

import io.github.diskclique.internal.cache.WindowCache;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.parts.IndexFolder;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.work.SearchSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for any rectangle or other {@link Region}, the heaviest group of points inside it whose
 * disks all intersect each other. The disks are equal, or each has its own radius, and they may
 * have heights and times. An index is one file, a folder of parts, or a {@linkplain #filter
 * filtered} or {@linkplain #edit edited} view of either. Answers are exact. Immutable, and safe for
 * any number of threads.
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
public final class CliqueIndex extends CliqueFinder implements AutoCloseable {
  private final OpenIndex index;

  CliqueIndex(IndexFile file, @Nullable WindowCache cache) {
    this(OpenIndex.of(file, cache), SearchSettings.DEFAULT);
  }

  private CliqueIndex(OpenIndex index, SearchSettings settings) {
    super(index.warnings, index.bounds, index.pointCount, settings);
    this.index = index;
  }

  /** Returns a builder for an index of points in this space. */
  public static CliqueIndexBuilder builder(Space space) {
    return new CliqueIndexBuilder(space);
  }

  /**
   * Opens an index, reading only its header; or a folder of parts, reading only its manifest.
   *
   * @throws InvalidIndexException if the file is damaged, too new, or no index
   */
  public static CliqueIndex open(Path path) throws IOException {
    return Files.isDirectory(Objects.requireNonNull(path, "path"))
        ? new CliqueIndex(OpenIndex.of(IndexFolder.open(path)), SearchSettings.DEFAULT)
        : new CliqueIndex(IndexFile.open(path), null);
  }

  /**
   * Opens an index that is not a file, such as one inside a jar, by copying it to an unnamed
   * temporary file. The stream is read to its end and left open.
   */
  public static CliqueIndex open(InputStream in) throws IOException {
    return new CliqueIndex(IndexFile.copyOf(Objects.requireNonNull(in, "in"), "the stream"), null);
  }

  /**
   * Opens an index with a cache of the windows that had to be searched live. Processes, runs and
   * indexes can share one cache file, which the first live search makes or opens. It needs the
   * optional dependency on Chronicle Map, and some JVM flags.
   *
   * <p>A cache never changes an answer or fails a query. If it cannot be used, the {@link
   * System.Logger} {@code io.github.diskclique} gets a warning that says why, and what to add. A
   * folder of parts takes no cache, and gets such a warning.
   */
  public static CliqueIndex openWithCache(Path index, Path cache) throws IOException {
    Objects.requireNonNull(cache, "cache");
    if (Files.isDirectory(Objects.requireNonNull(index, "index"))) {
      CliqueIndex inParts = open(index);
      WindowCache.decline(cache, "an index in parts has no cache");
      return inParts;
    }
    IndexFile file = IndexFile.open(index);
    return new CliqueIndex(file, WindowCache.of(cache, file.header()));
  }

  /**
   * Checks every byte of an index file, or of a folder of parts.
   *
   * @throws InvalidIndexException naming the first section that is damaged
   */
  public static void verify(Path path) throws IOException {
    open(path).verify();
  }

  /**
   * Checks every byte that this index answers from, whatever has since become of its path.
   *
   * @throws InvalidIndexException naming the first section that is damaged
   */
  public void verify() {
    view().root().verify();
  }

  /**
   * Maps every part of a folder now, and keeps them until the index is closed. Otherwise a part is
   * mapped when it is needed, which fails once a rebuild has deleted it. A file is always mapped.
   */
  public void mapAllParts() {
    index.mapAllParts();
  }

  @Override
  public CliqueIndex withTimeout(Duration timeout) {
    return new CliqueIndex(index.copy(), settings.withTimeout(timeout));
  }

  @Override
  public CliqueIndex withThreads(int threads) {
    return new CliqueIndex(index.copy(), settings.withThreads(threads));
  }

  @Override
  public CliqueIndex withProgress(DoubleConsumer listener) {
    return new CliqueIndex(index.copy(), settings.withProgress(listener));
  }

  @Override
  public double distance() {
    return index.distance();
  }

  /** Returns how the file stores its answers, which is never {@link Layout#AUTO}. */
  public Layout layout() {
    return index.header.contents().layout();
  }

  /** Returns the file's {@linkplain CliqueIndexBuilder#property properties}, in order of name. */
  public Map<String, String> properties() {
    return index.properties();
  }

  /** Returns what {@code diskclique info} says of the file, and counts of searches so far. */
  public IndexStatistics statistics() {
    return index.statistics();
  }

  @Override
  public CliqueIndex filter(Predicate<? super Member> test) {
    return showing(view().filter(test));
  }

  @Override
  public <K> Map<K, CliqueIndex> groupBy(Function<? super Member, ? extends @Nullable K> keyOf) {
    return view().groupBy(keyOf, this::showing);
  }

  @Override
  public CliqueIndexEditor edit() {
    return new CliqueIndexEditor(this);
  }

  /**
   * Returns a builder that holds the points of this index or view, in order and with their
   * attributes, and its properties. Its layout, budget and threads are the defaults.
   */
  public CliqueIndexBuilder toBuilder() {
    CliqueIndexBuilder builder = new CliqueIndexBuilder(engine().source(), index.header.contents());
    properties().forEach(builder::property);
    return builder;
  }

  /**
   * Closes this, so that later queries throw {@link IllegalStateException}. Closing the index that
   * was opened or built closes all its views too. Closing a view, whether of a filter, an edit or a
   * setting such as {@link #withTimeout}, closes nothing else. Closing is optional: the mapping
   * goes when nothing refers to it.
   */
  @Override
  public void close() {
    index.close();
  }

  @Override
  public String toString() {
    String state = index.isOpen() ? ", distance " + AsTyped.text(distance()) : ", closed";
    return "CliqueIndex of " + pointCount() + " points in " + space() + state;
  }

  @Override
  View view() {
    return index.view();
  }

  @Override
  CliqueIndex showing(View other) {
    return new CliqueIndex(index.showing(other), settings);
  }
}
