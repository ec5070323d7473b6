package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Angles;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Literal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column under the decimal mark that {@link DecimalMarks} gives it. */
record NumberColumn(int index, String label, Kind kind) {
  /** What a column holds. Degrees never group thousands, and may be written as angles. */
  enum Kind {
    PLAIN(""),
    LONGITUDE("EW"),
    LATITUDE("NS");

    private final String hemispheres;

    Kind(String hemispheres) {
      this.hemispheres = hemispheres;
    }

    /** Returns the letters of the two hemispheres, the positive one first. */
    String hemispheres() {
      return hemispheres;
    }
  }

  static NumberColumn plain(int index, ColumnNames names) {
    return new NumberColumn(index, names.label(index), Kind.PLAIN);
  }

  String text(Row row) {
    return row.text(index);
  }

  boolean isMissing(Row row) {
    boolean isNumber = row.cell(index) instanceof Literal literal && !Double.isNaN(literal.value());
    return !isNumber && Cells.isMissing(text(row));
  }

  /** Returns the nearest double to the cell's number. */
  double read(Row row, DecimalMarks marks) {
    double value = row.cell(index) instanceof Literal literal ? literal.value() : Double.NaN;
    if (Double.isFinite(value)) {
      return value;
    }
    String text = text(row);
    DecimalMark mark = markFor(row, marks);
    value = mark == null ? Double.NaN : mark.parseUngrouped(text);
    if (Double.isNaN(value) && kind != Kind.PLAIN && Angles.isAngle(text)) {
      try {
        value = Angles.parse(text, kind.hemispheres);
      } catch (InvalidInputException e) {
        throw fault(row, String.valueOf(e.getMessage()));
      }
    }
    return Double.isNaN(value) ? DecimalMark.parsePlain(plain(row, marks)) : value;
  }

  /** Returns the cell's number as programs write it. */
  String plain(Row row, DecimalMarks marks) {
    String text = text(row);
    DecimalMark mark = markFor(row, marks);
    if (mark == null && isAmbiguous(row)) {
      throw RowFault.unskippable("column " + label + ": " + DecimalMark.ambiguity(text));
    }
    String plain = mark == null ? null : mark.toPlain(text);
    DecimalMark own = plain == null || kind != Kind.PLAIN ? settledBy(row) : null;
    if (own != null && mark != null && own != mark) {
      throw fault(
          row, "has a decimal " + name(own) + ", but the column has decimal " + name(mark) + "s");
    }
    if (plain == null) {
      throw text.isEmpty()
          ? new InvalidInputException("column " + label + ": the value is missing")
          : fault(row, "is not a number");
    }
    return plain;
  }

  /** Returns whether the cell is text with a point or a comma, whose meaning the column decides. */
  boolean hasMark(Row row) {
    return row.cell(index) instanceof String text && DecimalMark.isIn(text);
  }

  /** Returns the mark under which alone the cell is a number of this kind, if there is one. */
  @Nullable DecimalMark settledBy(Row row) {
    if (!hasMark(row)) {
      return null;
    }
    if (kind != Kind.PLAIN && isAmbiguous(row)) {
      return text(row).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    return DecimalMark.settledBy(text(row));
  }

  boolean isAmbiguous(Row row) {
    return DecimalMark.isAmbiguous(text(row));
  }

  /** Returns an exception that names the column and the cell, followed by the complaint. */
  InvalidInputException fault(Row row, String complaint) {
    return new InvalidInputException(cell(row) + " " + complaint);
  }

  String cell(Row row) {
    return "column " + label + ": " + quote(text(row));
  }

  private @Nullable DecimalMark markFor(Row row, DecimalMarks marks) {
    return hasMark(row) ? marks.of(this) : DecimalMark.POINT;
  }

  private static String name(DecimalMark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }
}
