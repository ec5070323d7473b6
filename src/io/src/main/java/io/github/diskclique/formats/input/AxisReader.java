package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Decimals;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.Position.Axis;
import io.github.diskclique.formats.input.Position.Heed;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Angles;
import io.github.diskclique.formats.input.value.Hemisphere;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads one coordinate from its column, or from the columns over which an angle is spread. */
final class AxisReader {
  private final Axis axis;
  private final List<NumberColumn> parts;
  private final String letters;
  private final String sideLabel;
  private final Set<Doubt> allowed;

  AxisReader(Axis axis, boolean isX, boolean isInDegrees, ColumnNames names, Set<Doubt> allowed) {
    NumberColumn.Kind angle = isX ? NumberColumn.Kind.LONGITUDE : NumberColumn.Kind.LATITUDE;
    NumberColumn.Kind kind = isInDegrees ? angle : NumberColumn.Kind.PLAIN;
    this.axis = axis;
    this.parts =
        axis.parts().stream().map(at -> new NumberColumn(at, names.label(at), kind)).toList();
    this.letters = angle.hemispheres();
    this.sideLabel = axis.side() == Axis.NO_SIDE ? "" : names.label(axis.side());
    this.allowed = allowed;
  }

  /** Returns the columns of numbers, the degrees or the only one first. */
  List<NumberColumn> parts() {
    return parts;
  }

  boolean isMissing(Row row) {
    return parts.get(0).isMissing(row);
  }

  double read(Row row, DecimalMarks marks) {
    double value = parts.get(0).read(row, marks);
    if (parts.size() > 1 && Double.isFinite(value)) {
      // Less than a degree south or west is written with -0.
      value = Math.copySign(magnitude(Math.abs(value), row, marks), value);
    }
    return axis.side() == Axis.NO_SIDE || value == 0 ? value : onItsSide(value, row);
  }

  private double magnitude(double degrees, Row row, DecimalMarks marks) {
    List<BigDecimal> numbers = new ArrayList<>(List.of(Decimals.of(degrees)));
    for (NumberColumn part : parts.subList(1, parts.size())) {
      double number = part.read(row, marks);
      if (Double.isFinite(number)) {
        numbers.add(Decimals.of(number));
      }
      if (!Double.isFinite(number) || Double.isNaN(Angles.sum(numbers))) {
        throw part.fault(row, "is not from 0 to 60, or follows a fraction");
      }
    }
    return Angles.sum(numbers);
  }

  private double onItsSide(double value, Row row) {
    Hemisphere side = Hemisphere.of(row.text(axis.side()), letters);
    boolean flips = value > 0 && side == Hemisphere.NEGATIVE;
    if (axis.heed() == Heed.NOT) {
      if (flips) {
        doubtSign(row);
      }
      return value;
    }
    boolean fits = value < 0 ? side != Hemisphere.POSITIVE : flips || side == Hemisphere.POSITIVE;
    if (!fits && axis.heed() == Heed.STRICTLY) {
      throw new InvalidInputException(
          "column %s: %s %s"
              .formatted(
                  sideLabel,
                  quote(row.text(axis.side())),
                  value < 0
                      ? "contradicts the minus sign"
                      : "is not " + letters.charAt(0) + " or " + letters.charAt(1)));
    }
    if (!fits) {
      doubtSign(row);
    }
    return flips ? -value : value;
  }

  private void doubtSign(Row row) {
    Doubt.SIGNS.raise(
        allowed,
        "%s has %s beside it in column %s"
            .formatted(parts.get(0).cell(row), quote(row.text(axis.side())), sideLabel));
  }
}
