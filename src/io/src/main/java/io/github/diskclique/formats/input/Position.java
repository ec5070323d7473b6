package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.argument;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** Where the rows of a table have their position. */
sealed interface Position {
  /** The format's own geometry. */
  record Own() implements Position {}

  /** One column, of geometries or of pairs of numbers. */
  record Cell(int column) implements Position {}

  /** Columns of numbers for each axis. */
  record Columns(Axis x, Axis y) implements Position {}

  /**
   * The columns of one axis.
   *
   * @param parts a coordinate, or else degrees, minutes and perhaps seconds
   * @param side the column of hemispheres, or {@link #NO_SIDE}
   */
  record Axis(List<Integer> parts, int side, SideUse use) {
    static final int NO_SIDE = -1;

    static Axis of(int column) {
      return new Axis(List.of(column), NO_SIDE, SideUse.IGNORED);
    }

    int first() {
      return parts.get(0);
    }

    /** Returns the columns that make up the value. */
    List<Integer> columns() {
      return use == SideUse.IGNORED
          ? parts
          : Stream.concat(parts.stream(), Stream.of(side)).toList();
    }

    Axis withSide(int column, SideUse how) {
      return new Axis(parts, column, column == NO_SIDE ? SideUse.IGNORED : how);
    }

    String label(ColumnNames names) {
      return columns().stream().map(names::label).collect(joining(","));
    }
  }

  /** How far a column of hemispheres is used. */
  enum SideUse {
    /** An option named it, so a cell that makes no sense spoils its row. */
    NAMED,
    /** Its name is clear. A cell that makes no sense is a doubt. */
    INFERRED,
    /** A cell that would have changed a sign is a doubt. */
    IGNORED
  }

  /** Returns the options that name these columns. */
  default String options(ColumnNames names) {
    if (this instanceof Columns pair) {
      return "PointFile.x "
          + argument(pair.x.label(names))
          + " PointFile.y "
          + argument(pair.y.label(names));
    }
    return this instanceof Cell cell
        ? "PointFile.geometry " + argument(names.label(cell.column))
        : "";
  }

  default String describe(ColumnNames names) {
    if (this instanceof Columns pair) {
      return "x = " + pair.x.label(names) + ", y = " + pair.y.label(names);
    }
    return this instanceof Cell cell
        ? "geometry = " + names.label(cell.column)
        : "the file's geometry";
  }
}
