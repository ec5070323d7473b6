package io.github.diskclique.formats.input;

import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.Doubt.Refusal;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The pass that turns the rows of one layer into points, and accounts for every row that gives
 * none.
 */
final class LayerReader {
  /** After an invalid row, so many more are tried to learn whether skipping is good advice. */
  private static final int ROWS_TRIED = 1_000_000;

  /**
   * The points of one row, which has some, and what tells it from the other rows of its device.
   *
   * @param place its number, and above that its file's
   * @param texts its attributes, which take less room here than in each point
   * @param id its {@link PointFields#key}, which is empty unless a column gave it one
   * @param rank what {@code unique} compares it by
   * @param mac its MAC address where no id has that, and otherwise empty
   */
  record RowPoints(
      long place, List<Disk> points, List<String> texts, String id, Value rank, String mac) {}

  private final ReadingPlan plan;
  private final InputRequest request;
  private final Table table;
  private final long placeOffset;
  private final Predicate<Coordinate> isNowhere;

  private final CoordinateCheck coordinates;
  private final DecimalMarks.Survey survey;
  private final TotalsRow totals = new TotalsRow(2);
  private final SkippedRows skipped = new SkippedRows();
  private long dataRows;
  private long soundRows;

  /**
   * Prepares the pass.
   *
   * @param rowsBefore the data rows of earlier files, after which default ids go on
   * @param placeOffset what to add to a row's number, so that it tells its file too
   * @param isNowhere whether a position stands for none
   */
  LayerReader(
      ReadingPlan plan,
      Table table,
      long rowsBefore,
      long placeOffset,
      Predicate<Coordinate> isNowhere) {
    this.plan = plan;
    this.request = plan.rows().request();
    this.table = table;
    this.dataRows = rowsBefore;
    this.placeOffset = placeOffset;
    this.isNowhere = isNowhere;

    this.coordinates = new CoordinateCheck(plan.system(), request.xyScale != null, request.allowed);
    this.survey = isLast -> plan.rows().find(plan.columns(), isLast);
    table.narrowTo(plan.columns());
  }

  /** Returns the next row that gives points, or null after the last. */
  @Nullable RowPoints next() {
    for (Row row; (row = plan.rows().location().next(table)) != null; ) {
      dataRows++;
      plan.notations().watch(row);
      try {
        RowPoints points = read(row, request.strict);
        if (points != null) {
          return points;
        }
      } catch (Refusal e) {
        throw plan.at(row.number()).refusal(e);
      } catch (InvalidInputException e) {
        if (!request.skipInvalid || (e instanceof RowFault fault && !fault.isSkippable())) {
          throw refusal(row, e);
        }
        skipped.addInvalid(row, e);
      }
    }
    plan.notations().finish();
    return null;
  }

  /** Returns the number of data rows so far, in this file and the earlier ones. */
  long dataRows() {
    return dataRows;
  }

  CoordinateCheck coordinates() {
    return coordinates;
  }

  /** After the last row, refuses what is in doubt, and gives the notes. */
  void report(Consumer<String> warnings) {
    table.warnings().forEach(warnings);
    skipped.report(plan.rowNoun(), warnings);
    coordinates.check(warnings);
    plan.unused().warning().ifPresent(warnings);
    plan.filter().report(warnings);
    if (dataRows == 0) {
      warnings.accept("there are no points");
    }
  }

  private @Nullable RowPoints read(Row row, boolean strict) {
    // Cells that have slid could fail where, and the row would vanish unseen.
    table.checkLastRow();
    DecimalMarks marks = plan.marks();
    marks.settleFor(row, survey);
    InvalidInputException undecided = null;
    try {
      if (!plan.filter().test(row::cell)) {
        return null;
      }
    } catch (InvalidInputException e) {
      undecided = e;
    }
    List<Coordinate> places = plan.positions().read(row, marks);
    if (places.isEmpty()) {
      return skip(row, "no position", strict);
    }
    if (places.size() == 1 && isNowhere.test(places.get(0))) {
      return skip(row, "no position but 0, 0", strict);
    }
    if (totals.areIn(row, places.get(0).x, places.get(0).y)) {
      throw new InvalidInputException("this is a row of totals, not a point");
    }
    PointFields fields = plan.fields();
    long weight = fields.weight(row, marks);
    if (weight == 0) {
      return skip(row, "weight 0", strict);
    }
    // Only a row that gives a point is refused, since an index would have no other.
    if (undecided != null) {
      throw RowFault.unskippable(String.valueOf(undecided.getMessage()));
    }
    String id = fields.id(row, dataRows);
    List<Disk> points = new ArrayList<>(places.size());
    for (Coordinate at : places) {
      points.add(fields.disk(row, id, at, weight, marks));
      totals.add(at.x, at.y);
      coordinates.add(at);
    }
    soundRows++;
    plan.unused().watch(row);
    return new RowPoints(
        placeOffset + row.number(),
        points,
        plan.texts().read(row),
        fields.key(row),
        fields.rank(row),
        plan.unused().mac(row));
  }

  private @Nullable RowPoints skip(Row row, String lack, boolean strict) {
    if (strict) {
      throw plan.at(row.number()).error("the row has " + lack + ", which PointFile.strict refuses");
    }
    skipped.add(row, "with " + lack);
    return null;
  }

  private RuntimeException refusal(Row row, IllegalArgumentException fault) {
    Location place = plan.at(row.number());
    return fault instanceof LimitExceededException || fault instanceof RowFault
        ? place.refusal(fault)
        : place.error(fault.getMessage() + adviceOnSkipping());
  }

  /** Reads on, and suggests {@code skipInvalid} only if it would leave most of the rows. */
  private String adviceOnSkipping() {
    long invalid = 1;
    try {
      Row row;
      for (int tried = 0; tried < ROWS_TRIED && (row = table.next()) != null; tried++) {
        try {
          read(row, false);
        } catch (RowFault | Refusal anotherKind) {
          return "";
        } catch (InvalidInputException e) {
          invalid++;
        }
      }
    } catch (IOException | InvalidInputException | InputException e) {
      return "";
    }
    if (invalid <= soundRows) {
      return "; PointFile.skipInvalid skips such rows";
    }
    return invalid == 1
        ? ""
        : "; " + Text.count(invalid, "row") + " are invalid, and " + soundRows + " sound";
  }

  /** Counts the rows left out for each reason, for one warning at the end. */
  private static final class SkippedRows {
    private static final int NAMED_ROWS = 3;

    private final Map<String, Tally> byReason = new LinkedHashMap<>();
    private long total;
    private @Nullable String firstFault;

    private static final class Tally {
      private final StringJoiner firstRows = new StringJoiner(", ");
      private long count;
    }

    /** Counts a row, for a reason such as "with no position". */
    void add(Row row, String reason) {
      Tally tally = byReason.computeIfAbsent(reason, unused -> new Tally());
      if (++tally.count <= NAMED_ROWS + 1) {
        tally.firstRows.add(tally.count <= NAMED_ROWS ? Long.toString(row.number()) : "...");
      }
      total++;
    }

    void addInvalid(Row row, IllegalArgumentException fault) {
      add(row, "invalid");
      if (firstFault == null) {
        firstFault = fault.getMessage();
      }
    }

    void report(String rowNoun, Consumer<String> warnings) {
      if (total > 0) {
        StringJoiner reasons = new StringJoiner(", ");
        byReason.forEach(
            (reason, tally) ->
                reasons.add(
                    tally.count
                        + " "
                        + reason
                        + " ("
                        + rowNoun
                        + (tally.count == 1 ? " " : "s ")
                        + tally.firstRows
                        + ")"));
        warnings.accept(
            "skipped "
                + Text.count(total, "row")
                + ": "
                + reasons
                + (firstFault == null ? "" : "; the first fault is: " + firstFault));
      }
    }
  }
}
