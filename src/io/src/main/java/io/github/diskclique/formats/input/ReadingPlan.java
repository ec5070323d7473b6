package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.Length;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * How the rows of one layer are to be read: all that the options and a {@link Preview} decide.
 *
 * @param description the columns, system and unit in use
 */
record ReadingPlan(
    OpenLayer rows,
    String rowNoun,
    CoordinateSystem system,
    PositionReader positions,
    PointFields fields,
    RowFilter filter,
    TextColumns.Binding texts,
    UnusedColumns unused,
    DecimalMarks marks,
    Notations.OfLayer notations,
    String description) {

  static ReadingPlan of(OpenLayer rows, TextColumns text, Notations notations) throws IOException {
    Preview preview = Preview.of(rows);
    if (preview.names().width() == 0 && preview.schema().naming() == Schema.Naming.IN_ROWS) {
      throw new IOException("the file is empty");
    }
    Charset charset = rows.layer().encoding().open();
    String encoding =
        charset.equals(UTF_8) || charset.equals(US_ASCII) ? "" : "; text in " + charset.name();
    try {
      return of(preview, text, notations, encoding);
    } catch (InvalidInputException e) {
      // Garbled names are the likely reason why a column is not found.
      throw encoding.isEmpty()
          ? e
          : new InvalidInputException(
              e.getMessage() + encoding + ", unless PointFile.encoding names another", e);
    }
  }

  private static ReadingPlan of(
      Preview preview, TextColumns text, Notations notations, String encoding) throws IOException {

    InputRequest request = preview.rows().request();
    PositionFinder finder = new PositionFinder(preview);
    Position position = finder.choose();
    CoordinateSystem system = request.crs != null ? request.crs : finder.impliedSystem(position);
    PositionReader positions = reader(position, system.scaledBy(request.xyScale), request, preview);
    PointFields fields = new PointFields(preview, request, notations);
    RowFilter filter =
        preview.resolve(names -> new RowFilter(request.where, names, notations::reader));
    if (text.wantsAll()) {
      preview.findLateColumns();
    }
    TextColumns.Binding texts = preview.resolve(text::bind);
    Set<Integer> used = union(positions.columns(), fields.columns(), filter.columns());
    List<NumberColumn> numbers =
        Stream.concat(positions.numberColumns().stream(), fields.numberColumns().stream()).toList();
    DecimalMarks marks = new DecimalMarks(numbers, preview.sample());
    String description =
        position.describe(preview.names())
            + (request.xyScale == null ? "" : ", times " + request.xyScale)
            + fields
            + ("; " + system + ", in " + Length.unitOf(system.space()))
            + encoding
            + (preview.titles() == 0
                ? ""
                : "; " + Text.count(preview.titles(), "title row") + " passed over");
    return new ReadingPlan(
        preview.rows(),
        preview.schema().rowNoun(),
        system,
        positions,
        fields,
        filter,
        texts,
        new UnusedColumns(preview.names(), position, fields, used),
        marks,
        notations.add(preview.rows(), preview.names(), marks, texts.columns()),
        description);
  }

  /** Returns all the columns that are read. */
  Set<Integer> columns() {
    return union(
        union(positions.columns(), fields.columns(), filter.columns()),
        texts.columns(),
        unused.columns());
  }

  /** Returns whether any row has a position that meets the test, whatever else it holds. */
  boolean hasPosition(Predicate<Coordinate> test) {
    DecimalMarks.Survey survey = isLast -> rows.find(columns(), isLast);
    Predicate<Row> hasOne =
        row -> {
          try {
            marks.settleFor(row, survey);
            return positions.read(row, marks).stream().anyMatch(test);
          } catch (InvalidInputException reportedWhenRead) {
            return false;
          }
        };
    return rows.find(columns(), hasOne).isPresent();
  }

  /** Returns the location of the row with this number. */
  Location at(long row) {
    return rows.location().at(rowNoun + " " + row);
  }

  private static PositionReader reader(
      Position position, CoordinateSystem system, InputRequest request, Preview preview) {

    if (position instanceof Position.Columns pair) {
      if (request.axes == InputRequest.Axes.YX) {
        throw new InvalidInputException(
            "PointFile.axes cannot swap "
                + pair.describe(preview.names())
                + ", which have columns of their own; name them with PointFile.x and PointFile.y");
      }
      return new ColumnsReader(pair, system, preview.names(), request.allowed);
    }
    return position instanceof Position.Cell cell
        ? new CellReader(cell, system, request, preview)
        : new GeometryReader(system, request);
  }

  private static Set<Integer> union(
      Collection<Integer> some, Collection<Integer> more, Collection<Integer> others) {
    return Stream.of(some, more, others).flatMap(Collection::stream).collect(Collectors.toSet());
  }
}
