package io.github.diskclique.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs one job on several threads at once. No thread outlives the call. */
final class Workers {
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers() {}

  /**
   * Runs the job, which must stop when it is interrupted. The first failure stops the other threads
   * and is thrown here. An interrupt is passed on to all of them, and stays set.
   */
  static void run(int count, Runnable job) {
    if (count == 1) {
      job.run();
    } else {
      new Workers().runAll(count, job);
    }
  }

  private void runAll(int count, Runnable job) {
    for (int i = 0; i < count; i++) {
      Thread thread = new Thread(job, "diskclique-solve-" + i);
      thread.setUncaughtExceptionHandler((failed, cause) -> fail(cause));
      threads.add(thread);
    }
    try {
      threads.forEach(Thread::start);
    } catch (OutOfMemoryError noMoreThreads) {
      fail(noMoreThreads);
    }
    joinAll();
    Throwable cause = failure.get();
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause != null) {
      throw (RuntimeException) cause;
    }
  }

  private void fail(Throwable cause) {
    failure.compareAndSet(null, cause);
    threads.forEach(Thread::interrupt);
  }

  private void joinAll() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
