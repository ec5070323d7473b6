package io.github.diskclique.formats.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column's name read as that of a coordinate: {@code pickup_lng} is the x of the kind DEGREES,
 * and pairs with the y of that kind whose rest is also "pickup".
 *
 * @param rest the name's other words
 */
record AxisName(Kind kind, boolean isX, List<String> rest) {
  /** A lone x or y is too often a letter of some other word. */
  private static final List<Kind> JOINABLE = List.of(Kind.DEGREES, Kind.GRID);

  /** A family of names. */
  enum Kind {
    DEGREES(ColumnRole.LONGITUDE, ColumnRole.LATITUDE),
    XY(ColumnRole.X, ColumnRole.Y),
    GRID(ColumnRole.EASTING, ColumnRole.NORTHING);

    private final ColumnRole x;
    private final ColumnRole y;

    Kind(ColumnRole x, ColumnRole y) {
      this.x = x;
      this.y = y;
    }
  }

  /** Reads a name that has the words of one axis only. Degrees win, as in "X (longitude)". */
  static Optional<AxisName> of(String name) {
    List<String> words = ColumnRole.wordsOf(name);
    for (Kind kind : Kind.values()) {
      boolean isX = kind.x.isAmong(words);
      boolean isY = kind.y.isAmong(words);
      if (isX || isY) {
        List<String> rest = words.stream().filter(word -> !isAxisWord(word)).toList();
        return isX == isY ? Optional.empty() : Optional.of(new AxisName(kind, isX, rest));
      }
    }
    return Optional.empty();
  }

  /** Reads also a name whose axis is joined to more, as in "Sitelat". */
  static Optional<AxisName> loosely(String name) {
    return of(name).or(() -> ofJoined(ColumnRole.wordsOf(name)));
  }

  /** Returns the name of the other coordinate of the pair. */
  AxisName partner() {
    return new AxisName(kind, !isX, rest);
  }

  boolean isSameAxis(AxisName other) {
    return kind == other.kind && isX == other.isX;
  }

  // Written out, since a record's own methods are linked at their first call, which slows each
  // start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AxisName name && isSameAxis(name) && rest.equals(name.rest);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, isX, rest);
  }

  private static Optional<AxisName> ofJoined(List<String> words) {
    for (Kind kind : JOINABLE) {
      Optional<AxisName> x = without(kind.x, words).map(rest -> new AxisName(kind, true, rest));
      Optional<AxisName> y = without(kind.y, words).map(rest -> new AxisName(kind, false, rest));
      if (x.isPresent() != y.isPresent()) {
        return x.or(() -> y);
      }
    }
    return Optional.empty();
  }

  /** Cuts one of a role's words out of the word that holds it, if there is one. */
  private static Optional<List<String>> without(ColumnRole role, List<String> words) {
    for (String axis : role.allWords()) {
      for (int at = 0; at < words.size(); at++) {
        String word = words.get(at);
        int start = word.lastIndexOf(axis);
        // Within a word, "lat" is only part of "population". Chinese has no spaces at all.
        if (start >= 0
            && (start == 0 || word.endsWith(axis) || Character.isIdeographic(axis.charAt(0)))) {
          List<String> rest = new ArrayList<>(words);
          rest.set(at, word.substring(0, start));
          rest.add(at + 1, word.substring(start + axis.length()));
          rest.removeIf(other -> other.isEmpty() || isAxisWord(other));
          return Optional.of(rest);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isAxisWord(String word) {
    return ColumnRole.POSITIVE_SIDE.has(word)
        || Stream.of(Kind.values()).anyMatch(kind -> kind.x.has(word) || kind.y.has(word));
  }

  /** Two columns whose names differ only in the word for the axis. */
  record Pair(int x, int y) {
    /** Returns the pairs whose axes are words by themselves. */
    static List<Pair> plainlyIn(List<String> names) {
      return find(names, AxisName::of);
    }

    /** Returns the pairs by any words. */
    static List<Pair> looselyIn(List<String> names) {
      return find(
          names,
          name -> AxisName.loosely(name).filter(axis -> !ColumnRole.BOUND.isAmong(axis.rest())));
    }

    /** Returns the plain pairs, or else the loose ones. */
    static List<Pair> in(List<String> names) {
      List<Pair> plain = plainlyIn(names);
      return plain.isEmpty() ? looselyIn(names) : plain;
    }

    private static List<Pair> find(
        List<String> names, Function<String, Optional<AxisName>> reading) {
      Map<AxisName, List<Integer>> columns = new LinkedHashMap<>();
      for (int column = 0; column < names.size(); column++) {
        Optional<AxisName> axis = reading.apply(names.get(column));
        if (axis.isPresent()) {
          columns.computeIfAbsent(axis.get(), name -> new ArrayList<>()).add(column);
        }
      }
      List<Pair> pairs = new ArrayList<>();
      columns.forEach(
          (axis, xs) -> {
            List<Integer> ys =
                axis.isX() ? columns.getOrDefault(axis.partner(), List.of()) : List.of();
            for (int i = 0; !ys.isEmpty() && i < Math.max(xs.size(), ys.size()); i++) {
              pairs.add(new Pair(xs.get(i % xs.size()), ys.get(i % ys.size())));
            }
          });
      return pairs;
    }
  }
}
