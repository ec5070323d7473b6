package io.github.diskclique.formats.input;

import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.AxisName.Pair;
import io.github.diskclique.formats.input.Position.Axis;
import io.github.diskclique.formats.input.Position.Columns;
import io.github.diskclique.formats.input.Position.SideUse;
import io.github.diskclique.formats.input.value.Angles.Hemisphere;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.DecimalMark;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of minutes, seconds and hemispheres that belong to a column of degrees. */
final class AngleParts {
  private static final List<ColumnRole> UNITS =
      List.of(ColumnRole.DEGREES, ColumnRole.MINUTES, ColumnRole.SECONDS);

  /** Each pair costs a search of all the columns, and so many are an error in any case. */
  private static final int MAX_PAIRS = 100;

  private final Preview preview;
  private final List<String> names;
  private final List<Optional<AxisName>> axes;

  AngleParts(Preview preview) {
    this.preview = preview;
    this.names = preview.names().names();
    this.axes =
        names.stream()
            .map(name -> AxisName.loosely(name).filter(it -> it.kind() == AxisName.Kind.DEGREES))
            .toList();
  }

  /** Gives each pair its parts, and drops the pairs that are themselves parts of another. */
  List<Columns> assemble(List<Pair> pairs) {
    if (pairs.size() > MAX_PAIRS) {
      return pairs.stream().map(pair -> new Columns(Axis.of(pair.x()), Axis.of(pair.y()))).toList();
    }
    List<Columns> whole = pairs.stream().map(pair -> around(pair.x(), pair.y())).toList();
    Set<Integer> parts =
        whole.stream()
            .flatMap(pair -> pair.x().columns().stream().skip(1))
            .collect(Collectors.toSet());
    return whole.stream().filter(pair -> !parts.contains(pair.x().first())).toList();
  }

  /** Returns the columns as the options name them, unless they leave out a part. */
  Columns besideNamed(Columns named, Set<Doubt> allowed) {
    Columns found = around(named.x().first(), named.y().first());
    if (found.x().parts().size() > named.x().parts().size()
        || found.y().parts().size() > named.y().parts().size()) {
      Doubt.WHOLE_DEGREES.raise(allowed, "the full angles are " + found.options(preview.names()));
      return named;
    }
    return new Columns(watching(named.x(), found.x()), watching(named.y(), found.y()));
  }

  private static Axis watching(Axis named, Axis found) {
    return named.use() == SideUse.IGNORED ? named.withSide(found.side(), SideUse.IGNORED) : named;
  }

  private Columns around(int xColumn, int yColumn) {
    Axis x = split(xColumn);
    Axis y = split(yColumn);
    if (x.parts().size() == 1 || y.parts().size() == 1) {
      x = Axis.of(xColumn);
      y = Axis.of(yColumn);
    }
    int xSide = namedSide(x, "EW");
    int ySide = namedSide(y, "NS");
    if (xSide == Axis.NO_SIDE && ySide == Axis.NO_SIDE) {
      // Letters after both numbers are likely hemispheres, but their names do not say so.
      return hasSides(after(x), "EW") && hasSides(after(y), "NS")
          ? new Columns(
              x.withSide(after(x), SideUse.IGNORED), y.withSide(after(y), SideUse.IGNORED))
          : new Columns(x, y);
    }
    SideUse use =
        isClear(x, xSide, "EW") && isClear(y, ySide, "NS") ? SideUse.INFERRED : SideUse.IGNORED;
    return new Columns(x.withSide(xSide, use), y.withSide(ySide, use));
  }

  private Axis split(int degrees) {
    List<Integer> parts = new ArrayList<>(List.of(degrees));
    boolean isBox = sibling(degrees, degrees, ColumnRole.MAXIMUM).isPresent();
    for (ColumnRole unit : List.of(ColumnRole.MINUTES, ColumnRole.SECONDS)) {
      int last = parts.get(parts.size() - 1);
      Optional<Integer> next =
          sibling(degrees, last, unit)
              .filter(column -> !preview.isMostly(column, text -> !Cells.isNumeric(text)));
      if (isBox || next.isEmpty() || preview.isMostly(last, text -> !isWhole(text))) {
        break;
      }
      parts.add(next.get());
    }
    return new Axis(parts, Axis.NO_SIDE, SideUse.IGNORED);
  }

  /** Finds a column named as the degrees are but for the role's word, or by that word alone. */
  private Optional<Integer> sibling(int degrees, int previous, ColumnRole role) {
    return axes.get(degrees).stream()
        .flatMap(
            base ->
                columns()
                    .filter(column -> column != degrees && column != previous)
                    .filter(
                        column ->
                            axes.get(column)
                                .map(other -> isSibling(base, other, role))
                                .orElseGet(() -> column == previous + 1 && isAll(column, role))))
        .findFirst();
  }

  private static boolean isSibling(AxisName base, AxisName other, ColumnRole role) {
    return other.isSameAxis(base)
        && role.isAmong(other.rest())
        && stem(other, role).equals(stem(base, role));
  }

  /** Finds the nearest column of hemispheres whose name says that it belongs to the axis. */
  private int namedSide(Axis axis, String letters) {
    return axes.get(axis.first()).stream()
        .flatMap(base -> columns().filter(column -> isNamedSideOf(base, axis, column)))
        .filter(column -> hasSides(column, letters) || isEmptySide(column, letters))
        .min(
            Comparator.comparing((Integer column) -> gap(axis, column))
                .thenComparing(column -> -column))
        .orElse(Axis.NO_SIDE);
  }

  /** The name is like "N/S", or has the axis and cannot well mean another angle on it. */
  private boolean isNamedSideOf(AxisName base, Axis axis, int column) {
    Optional<AxisName> name = axes.get(column);
    if (name.isEmpty()) {
      return names.get(column).length() > 1 && isAll(column, ColumnRole.HEMISPHERE);
    }
    List<String> stem = stem(base, ColumnRole.DEGREES);
    return name.get().isSameAxis(base)
        && (gap(axis, column) == 1
            || name.get().rest().containsAll(stem)
            || columns()
                .filter(other -> other != column)
                .flatMap(other -> axes.get(other).stream())
                .filter(base::isSameAxis)
                .allMatch(other -> stem(other, ColumnRole.DEGREES).equals(stem)));
  }

  /** A column such as "E/W" is used even if the first rows leave it empty. */
  private boolean isEmptySide(int column, String letters) {
    return preview.valuesOf(column).findAny().isEmpty()
        && String.join("", words(column)).equalsIgnoreCase(letters);
  }

  private Stream<Integer> columns() {
    return IntStream.range(0, names.size()).boxed();
  }

  private static int gap(Axis axis, int column) {
    return axis.parts().stream().mapToInt(part -> Math.abs(part - column)).min().orElseThrow();
  }

  private boolean hasSides(int column, String letters) {
    return column < names.size()
        && preview.isMostly(column, text -> Hemisphere.of(text, letters) != Hemisphere.NONE);
  }

  /**
   * The letters may be something else: a street's side, which a negative number beside N or E
   * shows, or the yes and no of a Spanish "S/N" or "lat_verificada".
   */
  private boolean isClear(Axis axis, int side, String letters) {
    if (side == Axis.NO_SIDE) {
      return true;
    }
    List<String> words = axes.get(side).map(AxisName::rest).orElse(words(side));
    return (ColumnRole.HEMISPHERE.isAmong(words) || ColumnRole.SIDE.isAmong(words))
        && !words.equals(List.of("s", "n"))
        && preview.sample().stream()
            .noneMatch(
                row ->
                    row.text(axis.first()).startsWith("-")
                        && Hemisphere.of(row.text(side), letters) == Hemisphere.POSITIVE);
  }

  private List<String> words(int column) {
    return ColumnRole.wordsOf(names.get(column));
  }

  private boolean isAll(int column, ColumnRole role) {
    List<String> words = words(column);
    return !words.isEmpty() && words.stream().allMatch(role::has);
  }

  private static int after(Axis axis) {
    return axis.parts().get(axis.parts().size() - 1) + 1;
  }

  private static List<String> stem(AxisName axis, ColumnRole role) {
    return axis.rest().stream()
        .filter(
            word -> Stream.concat(UNITS.stream(), Stream.of(role)).noneMatch(it -> it.has(word)))
        .toList();
  }

  private static boolean isWhole(String text) {
    BigDecimal number = DecimalMark.exactly(text);
    return number != null && number.stripTrailingZeros().scale() <= 0;
  }
}
