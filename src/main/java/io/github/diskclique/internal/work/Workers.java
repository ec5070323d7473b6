package io.github.diskclique.internal.work;

import io.github.diskclique.SearchStoppedException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs numbered jobs on several threads, and hands their results to the caller's thread in order.
 * So nothing depends on timing, and only a few results are held at once.
 */
public final class Workers {
  private static final int MAX_THREADS = 4 * Runtime.getRuntime().availableProcessors();
  private static final int MAX_JOBS_PER_BATCH = 4;
  private static final int BATCHES_AHEAD_PER_THREAD = 8;

  /** Takes each job's result. */
  public interface Collector<T, E extends Exception> {
    void accept(int job, T result) throws E;
  }

  private Workers() {}

  /**
   * Runs jobs 0 to {@code count - 1}.
   *
   * @throws SearchStoppedException if the calling thread is interrupted
   */
  public static <T, E extends Exception> void run(
      int threads, int count, IntFunction<T> job, Collector<T, E> collector) throws E {
    if (threads == 1 || count <= 1) {
      for (int number = 0; number < count; number++) {
        Deadline.NONE.check();
        collector.accept(number, job.apply(number));
      }
      return;
    }
    int poolSize = Math.min(Math.min(threads, MAX_THREADS), count);
    int batchSize = Math.max(1, Math.min(MAX_JOBS_PER_BATCH, count / poolSize / 1024));
    ExecutorService pool = Executors.newFixedThreadPool(poolSize, Workers::daemon);
    try {
      Queue<Future<List<T>>> pending = new ArrayDeque<>();
      for (int submitted = 0, collected = 0; collected < count; ) {
        while (submitted < count && pending.size() < BATCHES_AHEAD_PER_THREAD * poolSize) {
          IntStream batch = IntStream.range(submitted, Math.min(count, submitted + batchSize));
          pending.add(pool.submit(() -> batch.mapToObj(job).toList()));
          submitted += batchSize;
        }
        Deadline.NONE.check();
        for (T result : Deadline.NONE.await(pending.remove())) {
          collector.accept(collected++, result);
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Checks a user's number of threads. */
  public static int checkThreads(int threads) {
    if (threads < 1) {
      throw new BadInputException("threads must be at least 1, not " + threads);
    }
    return threads;
  }

  /** Returns a thread that does not keep the process alive. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "diskclique-worker");
    thread.setDaemon(true);
    return thread;
  }
}
