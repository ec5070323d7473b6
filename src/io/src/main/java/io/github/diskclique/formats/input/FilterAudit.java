package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.util.stream.Collectors.joining;

import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Messages;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Applies a filter, and says what the columns hold if no row passes. For one thread. */
public final class FilterAudit {
  private static final int LISTED_VALUES = 20;

  private final RowFilter filter;
  private final Map<Integer, Set<String>> valuesSeen = new LinkedHashMap<>();
  private boolean sawRow;
  private boolean sawMatch;

  public FilterAudit(RowFilter filter) {
    this.filter = filter;
    filter.columns().forEach(column -> valuesSeen.put(column, new LinkedHashSet<>()));
  }

  /** As {@link RowFilter#test}. */
  public boolean test(IntFunction<@Nullable Object> cells) {
    boolean passes = filter.test(cells);
    sawRow = true;
    sawMatch |= passes;
    if (!sawMatch) {
      valuesSeen.forEach(
          (column, values) -> {
            if (values.size() <= LISTED_VALUES) {
              values.add(quote(Cells.shown(cells.apply(column))));
            }
          });
    }
    return passes;
  }

  /** After the last row, gives any warning. */
  public void report(Consumer<String> warnings) {
    if (sawRow && !sawMatch) {
      warnings.accept(
          "no row matches --where, so there are no points; "
              + valuesSeen.keySet().stream().map(this::describe).collect(joining("; ")));
    }
  }

  private String describe(int column) {
    Set<String> values = valuesSeen.getOrDefault(column, Set.of());
    return filter.label(column)
        + " has the values "
        + Messages.list(values.stream().limit(LISTED_VALUES).toList())
        + (values.size() > LISTED_VALUES ? " and more" : "");
  }
}
