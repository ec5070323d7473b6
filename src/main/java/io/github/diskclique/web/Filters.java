package io.github.diskclique.web;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.formats.view.Where;
import java.util.ArrayList;
import java.util.List;

/**
 * Applies {@code where} to one index. That reads every point, and the page asks with the same
 * conditions at each move, so the latest result is kept. Thread-safe.
 */
final class Filters {
  /** The points that meet some conditions, and what {@code query} would warn of. */
  record Filtered(List<String> conditions, CliqueIndex index, List<String> warnings) {
    static Filtered of(CliqueIndex all, List<String> conditions) {
      List<String> warnings = new ArrayList<>();
      return new Filtered(conditions, Where.apply(all, conditions, warnings::add), warnings);
    }
  }

  private final Filtered unfiltered;
  private volatile Filtered latest;

  Filters(CliqueIndex index) {
    this.unfiltered = Filtered.of(index, List.of());
    this.latest = unfiltered;
  }

  Filtered apply(List<String> conditions) {
    Filtered filtered = conditions.isEmpty() ? unfiltered : latest;
    if (!filtered.conditions().equals(conditions)) {
      filtered = Filtered.of(unfiltered.index(), conditions);
      latest = filtered;
    }
    return filtered;
  }
}
