package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.InputRequest.Unique;
import io.github.diskclique.formats.input.value.Cells;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps one row for each id, in the order in which the ids first appear. */
final class UniqueRows {
  private final Unique rule;

  /** By id. A row without one is no repeat of anything, and is its own key. */
  private final Map<Object, RowPoints> kept = new LinkedHashMap<>();

  UniqueRows(Unique rule) {
    this.rule = rule;
  }

  void add(RowPoints row) {
    kept.merge(row.hasId() ? row.id() : row, row, (old, next) -> beats(next, old) ? next : old);
  }

  /** Hands the rows over, and lets go of each. */
  void drain(Consumer<RowPoints> sink) {
    kept.values()
        .removeIf(
            row -> {
              sink.accept(row);
              return true;
            });
  }

  /** A number beats text, and text a missing value. Of equals, the first stays. */
  private boolean beats(RowPoints later, RowPoints earlier) {
    if (rule.column() == null) {
      return rule.keepsGreatest();
    }
    BigDecimal laterNumber = Condition.numberIn(later.rank());
    BigDecimal earlierNumber = Condition.numberIn(earlier.rank());
    int standing = standing(later.rank(), laterNumber) - standing(earlier.rank(), earlierNumber);
    if (standing != 0 || Cells.isMissing(Cells.shown(later.rank()))) {
      return standing > 0;
    }
    int order =
        laterNumber != null && earlierNumber != null
            ? laterNumber.compareTo(earlierNumber)
            : Cells.shown(later.rank()).compareTo(Cells.shown(earlier.rank()));
    return rule.keepsGreatest() ? order > 0 : order < 0;
  }

  private static int standing(@Nullable Object cell, @Nullable BigDecimal number) {
    return number != null ? 2 : Cells.isMissing(Cells.shown(cell)) ? 0 : 1;
  }
}
