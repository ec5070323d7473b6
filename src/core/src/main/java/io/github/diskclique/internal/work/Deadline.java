package io.github.diskclique.internal.work;

import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.SearchStoppedException.Reason;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Stops a search when its time is up or its thread is interrupted. Any thread may check it, but
 * only the one that asked the question may pause it.
 */
public final class Deadline {
  private static final long NEVER = Long.MAX_VALUE;

  /** Stops only on an interrupt. */
  public static final Deadline NONE = new Deadline(NEVER);

  private final long allowedNanos;

  /** When the search would have begun, had it never been paused. */
  private volatile long start = System.nanoTime();

  private long pausedAt;

  private Deadline(long allowedNanos) {
    this.allowedNanos = allowedNanos;
  }

  /** Starts the clock, if there is a time-out. */
  static Deadline after(@Nullable Duration timeout) {
    return timeout == null || timeout.compareTo(Duration.ofNanos(NEVER)) >= 0
        ? NONE
        : new Deadline(timeout.toNanos());
  }

  /** Stops the clock while the caller has control. */
  public void pause() {
    if (this != NONE) {
      pausedAt = System.nanoTime();
    }
  }

  /** Restarts the clock after a pause. */
  public void resume() {
    if (this != NONE) {
      long resumed = start + (System.nanoTime() - pausedAt);
      start = resumed;
    }
  }

  /** Cuts a wait to half of the time that is left, so that a search can still follow it. */
  public Duration allow(Duration wait) {
    Duration half = Duration.ofNanos(nanosLeft() / 2);
    return half.compareTo(wait) < 0 ? half : wait;
  }

  /** Throws {@link SearchStoppedException} if the search must stop. */
  public void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    if (this != NONE && nanosLeft() <= 0) {
      throw timedOut();
    }
  }

  /** Waits for another thread's work until the search must stop, and rethrows what it threw. */
  public <T> T await(Future<T> work) {
    try {
      return this == NONE ? work.get() : work.get(nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (TimeoutException e) {
      throw timedOut();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private long nanosLeft() {
    return allowedNanos - (System.nanoTime() - start);
  }

  private static SearchStoppedException interrupted() {
    return new SearchStoppedException("the search was interrupted");
  }

  private SearchStoppedException timedOut() {
    String seconds = BigDecimal.valueOf(allowedNanos, 9).stripTrailingZeros().toPlainString();
    return new SearchStoppedException(
        Reason.TIMEOUT, "the search timed out after " + seconds + " s");
  }
}
