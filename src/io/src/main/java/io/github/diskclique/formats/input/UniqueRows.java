package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.InputRequest.Unique;
import io.github.diskclique.formats.input.LayerReader.RowPoints;
import io.github.diskclique.formats.input.value.Value;
import io.github.diskclique.formats.input.value.Value.Kind;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** Keeps one row for each id, in the order in which the ids first appear. */
final class UniqueRows {
  private final Unique rule;
  private final LongFunction<Location> locations;

  /** By id. A row without one is no repeat of anything, and its place is its key. */
  private final Map<Object, RowPoints> kept = new LinkedHashMap<>();

  UniqueRows(Unique rule, LongFunction<Location> locations) {
    this.rule = rule;
    this.locations = locations;
  }

  void add(RowPoints row) {
    kept.merge(
        row.id().isEmpty() ? row.place() : row.id(),
        row,
        (old, next) -> beats(next, old) ? next : old);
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

  /** Any value beats a missing one. Of equals, the first stays. */
  private boolean beats(RowPoints later, RowPoints earlier) {
    if (rule.column() == null) {
      return rule.keepsGreatest();
    }
    Value rank = later.rank();
    Value rival = earlier.rank();
    if (rank.kind() == Kind.MISSING || rival.kind() == Kind.MISSING) {
      return rank.kind() != Kind.MISSING;
    }
    if (rank.kind() != rival.kind()) {
      throw rival.kind() == Kind.TEXT ? mismatch(earlier, later) : mismatch(later, earlier);
    }
    int order = rank.compareSize(rival);
    return rule.keepsGreatest() ? order > 0 : order < 0;
  }

  private InputException mismatch(RowPoints odd, RowPoints other) {
    return locations
        .apply(odd.place())
        .error(
            "PointFile.unique on column "
                + rule.column()
                + ": "
                + odd.rank().mismatch(other.rank()));
  }
}
