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
  /** The cell by which a row is compared. */
  record Rank(@Nullable BigDecimal number, String text) {
    static final Rank MISSING = new Rank(null, "");

    private int standing() {
      return number != null ? 2 : Cells.isMissing(text) ? 0 : 1;
    }
  }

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
    Rank rank = later.rank();
    Rank rival = earlier.rank();
    if (rank.standing() != rival.standing() || Cells.isMissing(rank.text)) {
      return rank.standing() > rival.standing();
    }
    int order =
        rank.number != null && rival.number != null
            ? rank.number.compareTo(rival.number)
            : rank.text.compareTo(rival.text);
    return rule.keepsGreatest() ? order > 0 : order < 0;
  }
}
