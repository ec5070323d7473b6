package io.github.diskclique.internal.build;

import io.github.diskclique.Layout;
import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to build an index. Only tests vary the tile size.
 *
 * @param distance twice the radius of the points that have none of their own
 */
public record BuildOptions(
    @Nullable BigDecimal distance,
    Layout layout,
    OptionalLong sizeBudget,
    int threads,
    int tileSize,
    DoubleConsumer progress) {

  private static final long DEFAULT_BYTES_PER_POINT = 1024;
  private static final long LEAST_DEFAULT_BUDGET = 64 << 20;

  long budgetFor(int pointCount) {
    return sizeBudget.orElse(Math.max(LEAST_DEFAULT_BUDGET, DEFAULT_BYTES_PER_POINT * pointCount));
  }
}
