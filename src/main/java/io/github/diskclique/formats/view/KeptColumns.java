package io.github.diskclique.formats.view;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.formats.input.ColumnNames;
import io.github.diskclique.internal.view.Views;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the attributes that a flag names. */
public final class KeptColumns {
  private KeptColumns() {}

  /**
   * Returns the attributes that a list such as {@code A,B} or {@code all} names; for null, none.
   *
   * @throws BadInputException for a column that was not kept, with a list of those that were
   */
  public static List<String> named(CliqueFinder finder, String flag, @Nullable String list) {
    if (list == null) {
      return List.of();
    }
    List<String> names = Views.sitesOf(finder).attributeNames();
    return ColumnNames.kept(names).findAllOrEvery(flag, list).stream()
        .distinct()
        .map(names::get)
        .toList();
  }
}
