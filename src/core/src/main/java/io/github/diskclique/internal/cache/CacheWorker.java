package io.github.diskclique.internal.cache;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.github.diskclique.internal.search.SiteClique;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Does all of a process's work on one cache file, on one daemon thread. So a query can stop waiting
 * for a lock that a killed process holds, its interrupt cannot close the file for everyone, and
 * Chronicle Map keeps no memory for its thread. Thread-safe.
 */
final class CacheWorker {
  private static final Duration CLOSING = Duration.ofSeconds(5);
  private static final int MAX_BACKLOG = 1000;
  private static final Map<Path, CacheWorker> BY_PATH = new ConcurrentHashMap<>();

  private final Path path;
  private final ThreadPoolExecutor thread =
      new ThreadPoolExecutor(0, 1, 1, MINUTES, new LinkedBlockingQueue<>(), CacheWorker::daemon);

  /** The last look-up that a query gave up on. Until it ends, no query waits for another. */
  private volatile Future<?> overdue = CompletableFuture.completedFuture(null);

  // Only the worker's thread touches these.
  private int users;
  private @Nullable CacheFile file;

  private CacheWorker(Path path) {
    this.path = path;
  }

  /** Returns the one worker for a file, whichever name it is given by. */
  static CacheWorker of(Path path) throws IOException {
    return BY_PATH.computeIfAbsent(path.toFile().getCanonicalFile().toPath(), CacheWorker::new);
  }

  static void warn(Path path, String problem) {
    System.getLogger("io.github.diskclique")
        .log(System.Logger.Level.WARNING, () -> "the cache " + path + " " + problem);
  }

  /** Adds a user, and returns the opening of the file. */
  Future<?> attach() {
    return submit(
        () -> {
          users++;
          if (file == null) {
            file = CacheFile.open(path);
          }
        });
  }

  /** Removes a user. The last one closes the file, once all that was put has been written. */
  void detach() {
    Future<?> closing =
        submit(
            () -> {
              if (--users == 0) {
                closeFile(true);
              }
            });
    await(closing, CLOSING);
  }

  @Nullable SiteClique get(byte[] key, Duration patience) {
    if (!overdue.isDone()) {
      return null;
    }
    CompletableFuture<@Nullable SiteClique> found = new CompletableFuture<>();
    Future<?> lookUp = submit(() -> found.complete(read(key)));
    if (!await(lookUp, patience)) {
      overdue = lookUp;
    }
    return found.getNow(null);
  }

  /** Returns at once. */
  void put(byte[] key, SiteClique clique) {
    if (thread.getQueue().size() < MAX_BACKLOG) {
      byte[] value = CacheCodec.encode(key, clique);
      Future<?> unused = submit(() -> write(key, value));
    }
  }

  /** Returns whether a task ended in time. An interrupt ends the wait, and stays set. */
  static boolean await(Future<?> task, Duration patience) {
    try {
      task.get(patience.toNanos(), NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException ignored) {
      // A task reports its own failure, and the caller goes on without its result.
    }
    return task.isDone();
  }

  private @Nullable SiteClique read(byte[] key) throws IOException {
    byte[] value = file == null ? null : file.get(key);
    return value == null ? null : CacheCodec.decode(key, value);
  }

  private void write(byte[] key, byte[] value) throws IOException {
    if (file != null && !file.isFull()) {
      file.put(key, value);
      if (file.isFull()) {
        warn(path, "is full: it takes no more, and will be emptied when it is next opened");
      }
    }
  }

  private void closeFile(boolean sound) throws IOException {
    CacheFile open = file;
    file = null;
    if (open != null) {
      open.close(sound);
    }
  }

  private interface Task {
    void run() throws IOException;
  }

  /** Queues a task. Any failure, even an {@code InternalError} from a cut file, ends the use. */
  private Future<?> submit(Task task) {
    return thread.submit(
        () -> {
          try {
            task.run();
          } catch (IOException | RuntimeException | Error e) {
            warn(path, "is not used: " + describe(e));
            closeFile(false);
          }
          return null;
        });
  }

  private static String describe(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof IOException && failure.getMessage() != null
        ? failure.getMessage()
        : failure.toString();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "diskclique-cache");
    thread.setDaemon(true);
    return thread;
  }
}
