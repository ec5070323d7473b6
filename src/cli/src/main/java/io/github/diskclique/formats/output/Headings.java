package io.github.diskclique.formats.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a table's columns. An input's column whose name is taken gains underscores. */
final class Headings {
  private final Set<String> taken;

  /** Begins with the columns that the output itself names. */
  Headings(Collection<String> own) {
    taken = new HashSet<>(own);
  }

  /** Keeps some more names from the columns that are yet to be claimed. */
  void reserve(Collection<String> own) {
    taken.addAll(own);
  }

  /** Returns a free name for each column. */
  List<String> claim(List<String> columns) {
    List<String> names = new ArrayList<>(columns.size());
    for (String column : columns) {
      String name = column;
      while (!taken.add(name)) {
        name += "_";
      }
      names.add(name);
    }
    return names;
  }

  /** Returns values by their names, in order. */
  static Map<String, @Nullable Object> named(
      List<String> names, Iterable<? extends @Nullable Object> values) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    values.forEach(value -> named.put(names.get(named.size()), value));
    return named;
  }
}
