package io.github.diskclique.internal.build;

import io.github.diskclique.Layout;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.internal.store.Contents;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to build an index. Only tests vary the tile size, or fix the degree that gets steps or the
 * most sites in a spot that is solved.
 *
 * @param distance twice the radius of the points that have none of their own
 */
public record BuildOptions(
    @Nullable BigDecimal distance,
    Layout layout,
    OptionalLong sizeBudget,
    int threads,
    int tileSize,
    DoubleConsumer progress,
    OptionalInt stepDegree,
    OptionalInt mostSolvedSites,
    Map<String, String> properties,
    Consumer<String> warnings) {
  public static final Consumer<String> LOG =
      warning -> System.getLogger("io.github.diskclique").log(System.Logger.Level.WARNING, warning);

  private static final long DEFAULT_BYTES_PER_POINT = 1024;
  private static final long LEAST_DEFAULT_BUDGET = 64 << 20;

  long budgetFor(int pointCount) {
    return sizeBudget.orElse(Math.max(LEAST_DEFAULT_BUDGET, DEFAULT_BYTES_PER_POINT * pointCount));
  }

  /** Returns the refusal of something that needs so many bytes. */
  LimitExceededException overBudget(String what, double bytes, Contents contents) {
    return new LimitExceededException(
        String.format(
            Locale.ROOT,
            "%s needs %.0f bytes (%.0fK), and the size budget is %d bytes",
            what,
            bytes,
            Math.ceil(bytes / 1024),
            budgetFor(contents.pointCount())));
  }
}
