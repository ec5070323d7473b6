package io.github.diskclique.formats.view;

import io.github.diskclique.CliqueEditor;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.formats.DateOrder;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The points of an index or of some files, and what a question needs to know of their columns.
 *
 * @param kept the attributes to print with each point
 * @param by the attributes that the categories differ in
 * @param filter applies {@code --where} to a view of the points, unless their reading did
 * @param unread the ids that the question names, and that {@code --where} kept from being read
 */
public record Dataset(
    CliqueFinder finder,
    KeptColumns columns,
    List<String> kept,
    List<String> by,
    UnaryOperator<CliqueFinder> filter,
    Set<String> unread)
    implements AutoCloseable {
  /** Takes an index's columns as {@code keep}, {@code by} and {@code where} name them. */
  public static Dataset of(
      CliqueIndex index,
      @Nullable DateOrder dates,
      Parameters parameters,
      Consumer<String> warnings) {
    KeptColumns columns = KeptColumns.of(index, dates);
    return new Dataset(
        index,
        columns,
        parameters.has("keep") ? columns.named("--keep", parameters.text("keep")) : columns.names(),
        columns.named("--by", parameters.text("by")),
        view -> columns.where(view, parameters.texts("where"), warnings),
        Set.of());
  }

  /** Returns the points that pass the filter, less those of some ids, category by category. */
  public List<Category> categories(List<String> without, UnaryOperator<CliqueFinder> settings) {
    List<String> ids = without.stream().distinct().filter(id -> !unread.contains(id)).toList();
    CliqueFinder points = filter.apply(finder);
    return Category.split(
        settings.apply(ids.isEmpty() ? points : without(points, ids)), by, columns);
  }

  /** An index's cache is sound for the next run only once it is closed. */
  @Override
  public void close() {
    if (finder instanceof CliqueIndex index) {
      index.close();
    }
  }

  /** An id that the filter hides is no mistake. The editor refuses one that is unknown. */
  private CliqueFinder without(CliqueFinder filtered, List<String> ids) {
    CliqueEditor<?> editor = filtered.edit();
    ids.stream()
        .filter(id -> filtered.contains(id) || !finder.contains(id))
        .forEach(editor::remove);
    return editor.apply();
  }
}
