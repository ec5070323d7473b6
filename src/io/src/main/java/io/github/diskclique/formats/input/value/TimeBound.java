package io.github.diskclique.formats.input.value;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.DateOrder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One end of a period. */
public final class TimeBound {
  private TimeBound() {}

  /** Returns the start of the year, month or day that a text names, or else its instant. */
  public static Instant parse(String text, @Nullable DateOrder order) {
    Times.Interval time =
        new ValueReader("of times", () -> Notation.NONE, order).interval(Cells.trim(text));
    if (time == null) {
      String doubt = order != null && Times.needsOrder(text) ? "with " + order.first() + ", " : "";
      throw new InvalidInputException(doubt + Messages.notATime(text));
    }
    return time.first();
  }
}
