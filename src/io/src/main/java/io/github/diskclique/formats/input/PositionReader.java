package io.github.diskclique.formats.input;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.table.Row;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Reads the positions of rows into the coordinates of a space. */
interface PositionReader {
  /** Returns the columns that are read. */
  List<Integer> columns();

  /** Returns those of them that need a decimal mark. */
  default List<NumberColumn> numberColumns() {
    return List.of();
  }

  /**
   * Returns the row's points: none if it has no position, and several for a MultiPoint.
   *
   * @throws InvalidInputException if the position is malformed or out of range
   */
  List<Coordinate> read(Row row, DecimalMarks marks);

  /** Returns a fault of the same kind, with words before it. */
  static IllegalArgumentException within(String place, IllegalArgumentException fault) {
    String message = place + fault.getMessage();
    if (fault instanceof LimitExceededException) {
      return new LimitExceededException(message);
    }
    return fault instanceof RowFault rowFault
        ? rowFault.saying(message)
        : new InvalidInputException(message, fault);
  }

  /**
   * Adds the likely cause to the refusal of a point that is out of range.
   *
   * @param cure how to swap the axes, if that is not plain
   */
  static IllegalArgumentException advising(
      IllegalArgumentException fault, CoordinateSystem system, Coordinate refused, String cure) {
    if (!system.isInDegrees() || fault instanceof LimitExceededException) {
      return fault;
    }
    if (Math.abs(refused.x) <= 90 && Math.abs(refused.y) <= 180) {
      // The rows that pass are then as wrong as this one.
      return RowFault.unadvisable(
          fault.getMessage() + " (longitude and latitude look swapped" + cure + ")");
    }
    return Math.min(Math.abs(refused.x), Math.abs(refused.y)) > 360
        ? new InvalidInputException(
            fault.getMessage()
                + " (if these are not degrees, name their system with PointFile.crs, or scale them with PointFile.xyScale)")
        : fault;
  }
}
