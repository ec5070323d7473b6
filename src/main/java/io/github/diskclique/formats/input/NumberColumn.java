package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Angles;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one column, which has one decimal mark. The first rows vote on it. Until a
 * value settles it, {@code 1,234} waits for a search of the rest. So does {@code 1.234} if another
 * column has decimal commas; otherwise it is a fraction.
 */
final class NumberColumn {
  /** What a column holds. Degrees never group thousands, and may be written as angles. */
  enum Kind {
    PLAIN(""),
    LONGITUDE("EW"),
    LATITUDE("NS");

    private final String hemispheres;

    Kind(String hemispheres) {
      this.hemispheres = hemispheres;
    }
  }

  /** Finds the first mark that any row of the input settles. */
  @FunctionalInterface
  interface Search {
    Optional<DecimalMark> first(Function<Row, Optional<DecimalMark>> settledBy);
  }

  /** No value settles the mark. This is a fault of the whole column, so no row may be skipped. */
  static final class AmbiguousException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    AmbiguousException(String message) {
      super(message);
    }
  }

  private final int column;
  private final String label;
  private final Kind kind;
  private final Search search;
  private final BooleanSupplier besideCommas;
  private @Nullable DecimalMark mark;

  NumberColumn(
      int column,
      String label,
      Kind kind,
      List<Row> sample,
      Search search,
      BooleanSupplier besideCommas) {
    this.besideCommas = besideCommas;
    this.column = column;
    this.label = label;
    this.kind = kind;
    this.search = search;
    int lead = 0;
    for (Row row : sample) {
      DecimalMark vote = settledBy(row);
      if (vote != null) {
        lead += vote == mark ? 1 : -1;
        if (lead < 0) {
          mark = vote;
          lead = 1;
        }
      }
    }
  }

  /** Returns the first mark that one of the rows settles. */
  static Optional<DecimalMark> firstSettled(
      Origin.Rows rows, Function<Row, Optional<DecimalMark>> settledBy) throws IOException {
    Optional<DecimalMark> mark = Optional.empty();
    for (Row row; mark.isEmpty() && (row = rows.next()) != null; ) {
      mark = settledBy.apply(row);
    }
    return mark;
  }

  boolean hasDecimalCommas() {
    return mark == DecimalMark.COMMA;
  }

  String label() {
    return label;
  }

  String text(Row row) {
    return row.text(column);
  }

  boolean isMissing(Row row) {
    return Cells.isMissing(text(row));
  }

  /** Returns the nearest double to the cell's number. */
  double read(Row row) {
    String text = text(row);
    DecimalMark known =
        row.cell(column) instanceof Literal || (mark == null && text.indexOf('.') < 0)
            ? DecimalMark.POINT
            : mark;
    double value = known == null ? Double.NaN : known.parseUngrouped(text);
    if (Double.isNaN(value) && kind != Kind.PLAIN && Angles.isAngle(text)) {
      try {
        value = Angles.parse(text, kind.hemispheres);
      } catch (IllegalArgumentException e) {
        throw fault(row, String.valueOf(e.getMessage()));
      }
    }
    return Double.isNaN(value) ? DecimalMark.parsePlain(plain(row)) : value;
  }

  /** Returns the cell's number as programs write it. */
  String plain(Row row) {
    String text = text(row);
    boolean hasMark = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    DecimalMark used =
        !hasMark || row.cell(column) instanceof Literal ? DecimalMark.POINT : markFor(row);
    String plain = used.toPlain(text);
    DecimalMark own = plain == null || kind != Kind.PLAIN ? settledBy(row) : null;
    if (own != null && own != used) {
      throw fault(
          row, "has a decimal " + name(own) + ", but the column has decimal " + name(used) + "s");
    }
    if (plain == null) {
      throw text.isEmpty()
          ? new BadInputException("column " + label + ": the value is missing")
          : fault(row, "is not a number");
    }
    return plain;
  }

  /** Returns an exception that names the column and the cell, followed by the complaint. */
  IllegalArgumentException fault(Row row, String complaint) {
    return new BadInputException(cell(row) + " " + complaint);
  }

  String cell(Row row) {
    return "column " + label + ": " + quote(text(row));
  }

  private DecimalMark markFor(Row row) {
    if (mark == null) {
      mark = settledBy(row);
    }
    if (mark != null) {
      return mark;
    }
    String text = text(row);
    if (DecimalMark.POINT.toPlain(text) == null) {
      return DecimalMark.POINT;
    }
    mark =
        text.indexOf(',') < 0 && !besideCommas.getAsBoolean()
            ? DecimalMark.POINT
            : search.first(other -> Optional.ofNullable(settledBy(other))).orElse(null);
    if (mark == null) {
      throw new AmbiguousException(
          cell(row)
              + " could be "
              + text.replace(',', '.')
              + " or "
              + text.replaceAll("[.,]", "")
              + ", and no other value settles it; save the column with decimal points and no thousands separators");
    }
    return mark;
  }

  private @Nullable DecimalMark settledBy(Row row) {
    String text = text(row);
    DecimalMark settled = row.cell(column) instanceof Literal ? null : DecimalMark.settledBy(text);
    if (settled != null
        || kind == Kind.PLAIN
        || row.cell(column) instanceof Literal
        || DecimalMark.POINT.toPlain(text) == null) {
      return settled;
    }
    return text.contains(",") ? DecimalMark.COMMA : text.contains(".") ? DecimalMark.POINT : null;
  }

  private static String name(DecimalMark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }
}
