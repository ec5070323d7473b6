package io.github.diskclique.formats.input;

import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.Position.Axis;
import io.github.diskclique.formats.input.Position.Columns;
import io.github.diskclique.formats.input.table.Row;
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
      Doubt.SWAPPED.raise(allowed, "--x is " + xLabel + ", and --y is " + yLabel);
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
}
