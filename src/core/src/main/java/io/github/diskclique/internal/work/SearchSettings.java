package io.github.diskclique.internal.work;

import io.github.diskclique.InvalidInputException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How a caller wants its questions worked on. None of it changes an answer.
 *
 * @param progress is told the share of a long question that is done, on the caller's thread
 */
public record SearchSettings(@Nullable Duration timeout, int threads, DoubleConsumer progress) {
  public static final SearchSettings DEFAULT =
      new SearchSettings(null, Runtime.getRuntime().availableProcessors(), share -> {});

  public SearchSettings withTimeout(Duration limit) {
    if (Objects.requireNonNull(limit, "timeout").isNegative() || limit.isZero()) {
      throw new InvalidInputException("a time-out must be positive, not " + limit);
    }
    return new SearchSettings(limit, threads, progress);
  }

  public SearchSettings withThreads(int count) {
    return new SearchSettings(timeout, Workers.checkThreads(count), progress);
  }

  public SearchSettings withProgress(DoubleConsumer listener) {
    return new SearchSettings(timeout, threads, Objects.requireNonNull(listener, "listener"));
  }

  /** Starts the clock of one question. */
  public Deadline start() {
    return Deadline.after(timeout);
  }
}
