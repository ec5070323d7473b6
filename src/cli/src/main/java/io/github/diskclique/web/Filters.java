package io.github.diskclique.web;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.view.KeptColumns;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code where} to one index. That reads every point, and the page asks with the same
 * conditions at each move, so the latest result is kept. Thread-safe.
 */
final class Filters {
  /** The points that meet some conditions, and what {@code query} would warn of. */
  record Filtered(List<String> conditions, CliqueIndex index, List<String> warnings) {}

  private final Filtered unfiltered;
  private final @Nullable DateOrder dates;
  private volatile Filtered latest;

  Filters(CliqueIndex index, @Nullable DateOrder dates) {
    this.unfiltered = new Filtered(List.of(), index, List.of());
    this.dates = dates;
    this.latest = unfiltered;
  }

  /** Filters a view of the index, and keeps nothing. */
  Filtered applyTo(CliqueIndex view, List<String> conditions) {
    List<String> warnings = new ArrayList<>();
    KeptColumns columns = KeptColumns.of(unfiltered.index(), dates);
    return new Filtered(conditions, columns.where(view, conditions, warnings::add), warnings);
  }

  Filtered apply(List<String> conditions) {
    Filtered filtered = conditions.isEmpty() ? unfiltered : latest;
    if (!filtered.conditions().equals(conditions)) {
      filtered = applyTo(unfiltered.index(), conditions);
      latest = filtered;
    }
    return filtered;
  }
}
