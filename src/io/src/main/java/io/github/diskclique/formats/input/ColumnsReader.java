package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Decimals;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.Position.Axis;
import io.github.diskclique.formats.input.Position.Columns;
import io.github.diskclique.formats.input.Position.SideUse;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Angles;
import io.github.diskclique.formats.input.value.Angles.Hemisphere;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Reads a position whose x and y have columns of their own. */
final class ColumnsReader implements PositionReader {
  private final Columns position;
  private final CoordinateSystem system;
  private final AxisReader x;
  private final AxisReader y;

  ColumnsReader(Columns position, CoordinateSystem system, ColumnNames names, Set<Doubt> allowed) {
    this.position = position;
    this.system = system;
    this.x = new AxisReader(position.x(), true, system.isInDegrees(), names, allowed);
    this.y = new AxisReader(position.y(), false, system.isInDegrees(), names, allowed);
    String xLabel = names.label(position.x().first());
    String yLabel = names.label(position.y().first());
    if (AxisName.loosely(xLabel).filter(axis -> !axis.isX()).isPresent()
        && AxisName.loosely(yLabel).filter(AxisName::isX).isPresent()
        && system.space().crs().isPresent()) {
      Doubt.SWAPPED.raise(allowed, "PointFile.x is " + xLabel + ", and PointFile.y is " + yLabel);
    }
  }

  @Override
  public List<Integer> columns() {
    return Stream.of(position.x(), position.y())
        .flatMap(axis -> Stream.concat(axis.parts().stream(), Stream.of(axis.side())))
        .filter(column -> column != Axis.NO_SIDE)
        .toList();
  }

  @Override
  public List<NumberColumn> numberColumns() {
    return Stream.concat(x.parts().stream(), y.parts().stream()).toList();
  }

  @Override
  public List<Coordinate> read(Row row, DecimalMarks marks) {
    if (x.isMissing(row) && y.isMissing(row)) {
      return List.of();
    }
    Coordinate point = system.toSpace(new Coordinate(x.read(row, marks), y.read(row, marks)));
    AxisReader checked = x;
    try {
      Disk.checkPosition(system.space(), point.x, 0);
      checked = y;
      Disk.checkPosition(system.space(), 0, point.y);
      return List.of(point);
    } catch (InvalidInputException e) {
      throw PositionReader.within(
          checked.parts().get(0).cell(row) + " is out of range: ",
          PositionReader.advising(e, system, point, ""));
    }
  }

  /** Reads one coordinate from its column, or from the columns over which an angle is spread. */
  private static final class AxisReader {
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
      if (axis.use() == SideUse.IGNORED) {
        if (flips) {
          doubtSign(row);
        }
        return value;
      }
      boolean fits = value < 0 ? side != Hemisphere.POSITIVE : flips || side == Hemisphere.POSITIVE;
      if (!fits && axis.use() == SideUse.NAMED) {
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
}
