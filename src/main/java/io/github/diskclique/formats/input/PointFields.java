package io.github.diskclique.formats.input;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads what a row says about its point, other than where it is. */
final class PointFields {
  private static final int ABSENT = -1;
  private static final int SAFE_DIGITS = 15;

  private final int id;
  private final int plane;
  private final @Nullable NumberColumn weight;
  private final @Nullable NumberColumn z;
  private final @Nullable NumberColumn radius;
  private final ColumnNames header;

  PointFields(DataRows rows, InputRequest request, NumberColumns numbers) throws IOException {
    ExtraColumns extras = request.extras();
    id = request.id() == null ? ABSENT : rows.find("--id", request.id());
    plane = extras.plane() == null ? ABSENT : rows.find("--plane", extras.plane());
    weight = numbers.named("--weight", request.weight());
    z = numbers.named("--z", extras.z());
    radius = numbers.named("--radius-column", extras.radius());
    header = rows.header();
  }

  String id(Row row, long dataRowNumber) {
    return id == ABSENT ? Long.toString(dataRowNumber) : row.text(id);
  }

  /** Returns a whole number that is 0 or more. */
  long weight(Row row) {
    if (weight == null) {
      return 1;
    }
    String plain = weight.plain(row);
    double value = DecimalMark.parsePlain(plain);
    if (value > Limits.MAX_TOTAL_WEIGHT) {
      throw new LimitExceededException(
          weight.cell(row)
              + " is past the limit of "
              + Limits.MAX_TOTAL_WEIGHT
              + " for the total weight");
    }
    // A double would round 1.00000000000000001 to a whole number.
    boolean whole =
        value == Math.rint(value)
            && (plain.length() <= SAFE_DIGITS
                || new BigDecimal(plain).compareTo(BigDecimal.valueOf((long) value)) == 0);
    if (value < 0 || !whole) {
      throw weight.fault(row, "is not a weight, which is a whole number of 0 or more");
    }
    return (long) value;
  }

  double z(Row row) {
    return z == null ? 0 : Limits.checkCoordinate("z", z.read(row));
  }

  double radius(Row row) {
    if (radius == null) {
      return 0;
    }
    double value = radius.read(row);
    if (value < 0) {
      throw radius.fault(row, "is a negative radius");
    }
    return Limits.checkCoordinate("the radius", value);
  }

  String plane(Row row) {
    if (plane == ABSENT) {
      return "";
    }
    if (row.text(plane).isEmpty()) {
      throw new BadInputException("column " + header.label(plane) + ": the plane is missing");
    }
    return row.text(plane);
  }

  /** Returns the columns in use, each after a comma. */
  @Override
  public String toString() {
    return (z == null ? "" : ", z = " + z.label())
        + (", id = " + (id == ABSENT ? "row number" : header.label(id)))
        + (weight == null ? "" : ", weight = " + weight.label())
        + (radius == null ? "" : ", radius = " + radius.label())
        + (plane == ABSENT ? "" : ", plane = " + header.label(plane));
  }
}
