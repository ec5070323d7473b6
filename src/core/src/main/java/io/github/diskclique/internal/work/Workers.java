package io.github.diskclique.internal.work;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.SearchStoppedException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs numbered jobs on the caller's thread and some others, and hands it their results in order.
 * So nothing depends on timing, and only a few results are held at once.
 */
public final class Workers {
  private static final int MAX_THREADS = 4 * Runtime.getRuntime().availableProcessors();
  private static final int MAX_JOBS_PER_BATCH = 4;
  private static final int BATCHES_AHEAD_PER_THREAD = 16;

  /** A list of cliques calls many times a second, so an idle thread waits a moment for the next. */
  private static final ExecutorService POOL =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          100,
          TimeUnit.MILLISECONDS,
          new SynchronousQueue<>(),
          Workers::daemon);

  /** Takes each job's result. */
  public interface Collector<T, E extends Exception> {
    void accept(int job, T result) throws E;
  }

  private Workers() {}

  /**
   * Runs jobs 0 to {@code count - 1}. However it ends, no job is running by then.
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
    int workers = Math.min(Math.min(threads, MAX_THREADS), count);
    int batchSize = Math.max(1, Math.min(MAX_JOBS_PER_BATCH, count / workers / 1024));
    BlockingQueue<Runnable> unstarted = new LinkedBlockingQueue<>();
    Queue<Future<List<T>>> pending = new ArrayDeque<>();
    List<Future<?>> helpers = new ArrayList<>();
    Semaphore idle = new Semaphore(workers);
    try {
      for (int helper = 1; helper < workers; helper++) {
        helpers.add(POOL.submit(() -> help(unstarted, idle)));
      }
      for (int submitted = 0, collected = 0; collected < count; ) {
        while (submitted < count && pending.size() < BATCHES_AHEAD_PER_THREAD * workers) {
          IntStream jobs = IntStream.range(submitted, Math.min(count, submitted + batchSize));
          FutureTask<List<T>> batch = new FutureTask<>(() -> jobs.mapToObj(job).toList());
          pending.add(batch);
          unstarted.add(batch);
          submitted += batchSize;
        }
        Deadline.NONE.check();
        Runnable own = pending.element().isDone() ? null : unstarted.poll();
        if (own != null) {
          own.run();
          continue;
        }
        for (T result : Deadline.NONE.await(pending.remove())) {
          collector.accept(collected++, result);
        }
      }
    } finally {
      unstarted.clear();
      helpers.forEach(helper -> helper.cancel(true));
      // Waits for the batches that are under way. An interrupted helper begins no other.
      idle.acquireUninterruptibly(workers);
    }
  }

  /** Runs batches until it is interrupted, and holds a permit during each. */
  private static void help(BlockingQueue<Runnable> unstarted, Semaphore idle) {
    try {
      while (true) {
        Runnable batch = unstarted.take();
        idle.acquire();
        try {
          batch.run();
        } finally {
          idle.release();
        }
      }
    } catch (InterruptedException done) {
      Thread.currentThread().interrupt();
    }
  }

  /** Checks a user's number of threads. */
  public static int checkThreads(int threads) {
    if (threads < 1) {
      throw new InvalidInputException("threads must be at least 1, not " + threads);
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
