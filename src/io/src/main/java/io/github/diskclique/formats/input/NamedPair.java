package io.github.diskclique.formats.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Two columns whose names differ only in the word for the axis. */
record NamedPair(int x, int y) {
  /** Returns the pairs by the words of first choice. */
  static List<NamedPair> plainlyIn(List<String> names) {
    return find(names, AxisName::of);
  }

  /** Returns the pairs by any words. */
  static List<NamedPair> looselyIn(List<String> names) {
    return find(
        names,
        name -> AxisName.loosely(name).filter(axis -> !ColumnRole.BOUND.isAmong(axis.rest())));
  }

  /** Returns the plain pairs, or else the loose ones. */
  static List<NamedPair> in(List<String> names) {
    List<NamedPair> plain = plainlyIn(names);
    return plain.isEmpty() ? looselyIn(names) : plain;
  }

  private static List<NamedPair> find(
      List<String> names, Function<String, Optional<AxisName>> reading) {
    Map<AxisName, List<Integer>> columns = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      Optional<AxisName> axis = reading.apply(names.get(column));
      if (axis.isPresent()) {
        columns.computeIfAbsent(axis.get(), name -> new ArrayList<>()).add(column);
      }
    }
    List<NamedPair> pairs = new ArrayList<>();
    columns.forEach(
        (axis, xs) -> {
          List<Integer> ys =
              axis.isX() ? columns.getOrDefault(axis.partner(), List.of()) : List.of();
          for (int i = 0; !ys.isEmpty() && i < Math.max(xs.size(), ys.size()); i++) {
            pairs.add(new NamedPair(xs.get(i % xs.size()), ys.get(i % ys.size())));
          }
        });
    return pairs;
  }
}
