package io.github.diskclique.formats.input;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.Decimals;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Value;
import io.github.diskclique.formats.input.value.ValueReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads what a row says about its point, other than where it is. */
final class PointFields {
  private static final int ABSENT = -1;
  private static final int SAFE_DIGITS = 15;

  /** Up to here, a double holds every whole number. */
  private static final long MAX_WEIGHT = (1L << 53) - 1;

  private final List<Integer> id;
  private final int rank;
  private final @Nullable ValueReader ranks;
  private final int plane;
  private final @Nullable NumberColumn weight;
  private final @Nullable BigDecimal weightScale;
  private final int time;
  private final @Nullable ValueReader times;
  private final @Nullable NumberColumn z;
  private final @Nullable BigDecimal zScale;
  private final @Nullable NumberColumn radius;
  private final ColumnNames names;

  PointFields(Preview preview, InputRequest request, Notations notations) throws IOException {

    String ids = request.id;
    id = ids == null ? List.of() : preview.resolve(known -> known.findAll("PointFile.id", ids));
    rank =
        find(preview, "PointFile.unique", request.unique == null ? null : request.unique.column());
    plane = find(preview, "PointFile.plane", request.plane);
    weight = numbers(preview, "PointFile.weight", request.weight);
    weightScale = request.weightScale;
    z = numbers(preview, "PointFile.z", request.z);
    zScale = request.zScale;
    time = find(preview, "PointFile.time", request.time);
    radius = numbers(preview, "PointFile.radiusColumn", request.radiusColumn);
    names = preview.names();
    ranks = rank == ABSENT ? null : notations.reader(names.label(rank));
    times = time == ABSENT ? null : notations.reader(names.label(time));
  }

  List<NumberColumn> numberColumns() {
    return Stream.of(weight, z, radius).filter(Objects::nonNull).toList();
  }

  /** Returns all the columns that are read. */
  List<Integer> columns() {
    return Stream.of(
            id.stream(),
            Stream.of(rank, plane, time),
            numberColumns().stream().map(NumberColumn::index))
        .flatMap(columns -> columns)
        .filter(column -> column != ABSENT)
        .toList();
  }

  List<Integer> idColumns() {
    return id;
  }

  String id(Row row, long dataRowNumber) {
    return switch (id.size()) {
      case 0 -> Long.toString(dataRowNumber);
      case 1 -> row.text(id.get(0));
      default -> id.stream().map(row::text).collect(joining("/"));
    };
  }

  /** Returns what tells the row's id from all others: "1/2" and "3" are not "1" and "2/3". */
  String key(Row row) {
    boolean isEmpty = true;
    for (int column : id) {
      isEmpty &= row.text(column).isEmpty();
    }
    if (isEmpty) {
      return "";
    }
    return id.size() == 1 ? row.text(id.get(0)) : id.stream().map(row::text).collect(joining("\0"));
  }

  Optional<String> timeLabel() {
    return time == ABSENT ? Optional.empty() : Optional.of(names.label(time));
  }

  Value rank(Row row) {
    return ranks == null ? Value.EMPTY : read(ranks, row.text(rank));
  }

  /** Returns a whole number that is 0 or more. */
  long weight(Row row, DecimalMarks marks) {
    if (weight == null) {
      return 1;
    }
    String plain = weight.plain(row, marks);
    double value = DecimalMark.parsePlain(plain);
    double scaled = weightScale == null ? value : value * weightScale.doubleValue();
    if (scaled > MAX_WEIGHT) {
      throw new LimitExceededException(
          "%s is past the limit of %s for the total weight"
              .formatted(weight.cell(row), MAX_WEIGHT));
    }
    if (value < 0) {
      throw weight.fault(row, "is not a weight, which is 0 or more");
    }
    // The decimals decide, since a double would take 1.00000000000000001 for a whole number.
    BigDecimal exact =
        weightScale != null || plain.length() > SAFE_DIGITS ? DecimalMark.exactly(plain) : null;
    if (weightScale != null) {
      // The check spares a number such as 1e-999999999 from being written out.
      long rounded =
          exact == null || scaled < 0.25
              ? 0
              : exact.multiply(weightScale).setScale(0, RoundingMode.HALF_UP).longValueExact();
      if (rounded == 0 && (value > 0 || (exact != null && exact.signum() > 0))) {
        throw Doubt.LOST_WEIGHT.refusal(weight.cell(row));
      }
      return rounded;
    }
    if (value != Math.rint(value)
        || (exact != null && exact.compareTo(BigDecimal.valueOf((long) value)) != 0)) {
      throw RowFault.unadvisable(
          weight.cell(row)
              + " is not a weight, which is a whole number; PointFile.weightScale F multiplies each by F and rounds it, so 1000 keeps three decimals");
    }
    return (long) value;
  }

  /** Returns the row's point at one of its positions, with no attributes yet. */
  Disk disk(Row row, String id, Coordinate at, long weight, DecimalMarks marks) {
    Disk disk = Disk.at(id, at.x, at.y).withWeight(weight);
    if (z != null) {
      double height = z.read(row, marks);
      disk = disk.withZ(zScale == null ? height : Decimals.times(height, zScale));
    }
    if (times != null) {
      disk = disk.withTime(time(times, row));
    }
    if (radius != null) {
      double length = radius.read(row, marks);
      if (length < 0) {
        throw radius.fault(row, "is a negative radius");
      }
      disk = disk.withRadius(length);
    }
    if (plane != ABSENT && row.text(plane).isEmpty()) {
      throw new InvalidInputException("column " + names.label(plane) + ": the plane is missing");
    }
    return plane == ABSENT ? disk : disk.onWall(row.text(plane));
  }

  boolean hasZ() {
    return z != null;
  }

  /** Returns the columns in use, each after a comma. */
  @Override
  public String toString() {
    return (z == null ? "" : ", z = " + z.label())
        + (zScale == null ? "" : " times " + zScale.toPlainString())
        + timeLabel().map(", time = "::concat).orElse("")
        + ", id = "
        + (id.isEmpty() ? "row number" : id.stream().map(names::label).collect(joining("/")))
        + (weight == null ? "" : ", weight = " + weight.label())
        + (weightScale == null ? "" : " times " + weightScale.toPlainString())
        + (radius == null ? "" : ", radius = " + radius.label())
        + (plane == ABSENT ? "" : ", plane = " + names.label(plane));
  }

  private Instant time(ValueReader column, Row row) {
    Value value = read(column, row.text(time));
    Instant instant = value.time();
    if (instant == null) {
      throw column.refusal(
          switch (value.kind()) {
            case MISSING -> "the time is missing";
            case TIME_OF_DAY -> Messages.quote(value.text()) + " is a time of day, with no date";
            default -> Messages.notATime(value.text());
          });
    }
    return instant;
  }

  private static Value read(ValueReader column, String cell) {
    try {
      return column.read(cell);
    } catch (InvalidInputException orderOfDates) {
      throw RowFault.unskippable(String.valueOf(orderOfDates.getMessage()));
    }
  }

  private static int find(Preview preview, String option, @Nullable String column)
      throws IOException {
    return column == null ? ABSENT : preview.find(option, column);
  }

  private static @Nullable NumberColumn numbers(
      Preview preview, String option, @Nullable String column) throws IOException {
    int index = find(preview, option, column);
    return index == ABSENT ? null : NumberColumn.plain(index, preview.names());
  }
}
