package io.github.diskclique.internal.cache;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.IndexHeader;
import io.github.diskclique.internal.work.Deadline;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the windows of one index file that were searched live, in a file that is opened when it
 * is first needed. It may forget anything, but never returns a wrong value, throws, or waits for
 * long. Thread-safe.
 */
public final class WindowCache implements AutoCloseable {
  /** Opening takes seconds, since Chronicle Map runs the Java compiler. */
  private static final Duration OPENING = Duration.ofSeconds(15);

  private static final Duration LOOK_UP = Duration.ofSeconds(1);

  /** The opening of the file, and the time after which no query waits for it. */
  private record Opening(Future<?> task, long giveUpNanos) {
    boolean await(Deadline deadline) {
      return CacheWorker.await(
          task, deadline.allow(Duration.ofNanos(giveUpNanos - System.nanoTime())));
    }
  }

  private final CacheWorker worker;
  private final CacheCodec codec;
  private final LongAdder hits = new LongAdder();
  private @Nullable Opening opening;
  private boolean closed;

  private WindowCache(CacheWorker worker, CacheCodec codec) {
    this.worker = worker;
    this.codec = codec;
  }

  /** Returns the cache at a path, or null after a warning if this JVM cannot run one. */
  public static @Nullable WindowCache of(Path path, IndexHeader index) {
    Optional<String> problem = Requirements.missing();
    if (problem.isEmpty()) {
      try {
        return new WindowCache(CacheWorker.of(path), new CacheCodec(index));
      } catch (IOException | UnsupportedOperationException e) {
        problem = Optional.of("its path names no local file");
      }
    }
    decline(path, problem.get());
    return null;
  }

  /** Warns that the cache at a path is not used. */
  public static void decline(Path path, String reason) {
    CacheWorker.warn(path, "is not used: " + reason);
  }

  /** Returns the clique that is remembered for a window, or else runs a search and keeps that. */
  public SiteClique getOrSearch(Box window, Deadline deadline, Supplier<SiteClique> search) {
    SiteClique clique = get(window, deadline);
    if (clique != null) {
      hits.increment();
      return clique;
    }
    clique = search.get();
    put(window, clique);
    return clique;
  }

  /** Returns how many searches it has saved. */
  public long hits() {
    return hits.sum();
  }

  @Nullable SiteClique get(Box window, Deadline deadline) {
    Opening started = startOpening();
    return started != null && started.await(deadline)
        ? worker.get(codec.key(window), deadline.allow(LOOK_UP))
        : null;
  }

  void put(Box window, SiteClique clique) {
    if (startOpening() != null) {
      worker.put(codec.key(window), clique);
    }
  }

  @Override
  public void close() {
    Opening started = stop();
    if (started != null) {
      started.await(Deadline.NONE);
      worker.detach();
    }
  }

  /** Returns null once the cache is closed. */
  private synchronized @Nullable Opening startOpening() {
    if (opening == null && !closed) {
      opening = new Opening(worker.attach(), System.nanoTime() + OPENING.toNanos());
    }
    return opening;
  }

  private synchronized @Nullable Opening stop() {
    Opening started = opening;
    opening = null;
    closed = true;
    return started;
  }
}
