package io.github.diskclique.internal.search;

import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.internal.work.BadInputException;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Stops a search when its time is up or its thread is interrupted. Immutable. */
public final class Deadline {
  private static final long NEVER = Long.MAX_VALUE;

  /** Stops only on an interrupt. */
  public static final Deadline NONE = new Deadline(NEVER);

  private final long start = System.nanoTime();
  private final long allowedNanos;

  private Deadline(long allowedNanos) {
    this.allowedNanos = allowedNanos;
  }

  /** Starts the clock, if there is a time-out. */
  public static Deadline after(@Nullable Duration timeout) {
    return timeout == null || timeout.compareTo(Duration.ofNanos(NEVER)) >= 0
        ? NONE
        : new Deadline(timeout.toNanos());
  }

  /** Checks a user's time-out. */
  public static Duration checkTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new BadInputException("a time-out must be positive, not " + timeout);
    }
    return timeout;
  }

  /** Cuts a wait to half of the time that is left, so that a search can still follow it. */
  public Duration allow(Duration wait) {
    Duration half = Duration.ofNanos((allowedNanos - (System.nanoTime() - start)) / 2);
    return half.compareTo(wait) < 0 ? half : wait;
  }

  /** Throws {@link SearchStoppedException} if the search must stop. */
  public void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new SearchStoppedException("the search was interrupted");
    }
    if (allowedNanos != NEVER && System.nanoTime() - start >= allowedNanos) {
      String seconds = BigDecimal.valueOf(allowedNanos, 9).stripTrailingZeros().toPlainString();
      throw new SearchStoppedException("the search timed out after " + seconds + " s");
    }
  }
}
