package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.argument;
import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.util.stream.Collectors.joining;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.InputRequest.Unique;
import io.github.diskclique.formats.input.LayerReader.RowPoints;
import io.github.diskclique.formats.input.table.DataFolder;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Notation;
import io.github.diskclique.formats.input.value.ValueReader;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The points of one or more files, read once and in order. The space and the columns of every file
 * are settled on opening.
 *
 * <p>Bad input gives an {@link InputException}, and input past a limit a {@link
 * LimitExceededException}. Not safe for several threads.
 */
public final class PointInput implements AutoCloseable {
  /** A point's place holds its row's number in these low bits, and its file's index above. */
  private static final int ROW_BITS = 40;

  static final double METRES_PER_DEGREE = 111_320;

  private final InputRequest request;
  private final Consumer<String> warnings;
  private final TextColumns textColumns;
  private final Notations notations;
  private final List<OpenLayer> layers = new ArrayList<>();
  private final List<ReadingPlan> plans = new ArrayList<>();
  private final List<CoordinateCheck> extents = new ArrayList<>();
  private final RepeatedIds ids = new RepeatedIds();
  private final RepeatedIds macs = new RepeatedIds();

  /** Each ball on a wall, since only a build can find that one is off it. */
  private final LongList placesOfBalls = new LongArrayList();

  private boolean consumed;
  private long count;
  private long dataRows;
  private @Nullable Boolean liesRoundOrigin;

  /**
   * What a share of a larger input showed.
   *
   * @param reading the columns, system and unit in use
   * @param rows its rows of data, whether or not they gave points
   * @param marks the decimal mark of each column that showed one
   * @param notations each text column's {@link Notation}, as text
   */
  public record Share(
      String reading,
      long rows,
      long points,
      boolean hasPosition,
      Map<String, String> marks,
      Map<String, String> notations)
      implements Serializable {}

  /** Takes a share's points, each with what the checks of the whole input need. */
  public interface ShareSink {
    /** The id and the MAC address are empty if the row has none, and on its later points. */
    void accept(Disk point, boolean isAloneInRow, String id, String mac);
  }

  private PointInput(InputRequest request, Consumer<String> warnings) {
    this.request = request;
    this.warnings = warnings;
    this.textColumns = new TextColumns(request.textsByOption);
    this.notations = new Notations(request.dateOrder);
  }

  /** Opens the inputs. Each warning is one line, and most come after the last point of a file. */
  public static PointInput open(
      InputRequest request, InputStream standardInput, Consumer<String> warnings) {
    return open(request, request.files(), standardInput, warnings);
  }

  /** Opens some files in place of the request's inputs, such as one for {@link #readShare}. */
  public static PointInput open(
      InputRequest request,
      List<DataFolder.Entry> files,
      InputStream standardInput,
      Consumer<String> warnings) {
    PointInput points = new PointInput(request, warnings);
    try {
      files.forEach(file -> points.add(file, standardInput));
      return points;
    } catch (RuntimeException e) {
      points.close();
      throw e;
    }
  }

  /** Returns the space of the points. */
  public Space space() {
    return plans.get(0).system().space();
  }

  /** Returns one line that names the files, and the columns, system and unit in use. */
  public String description() {
    return describe(plans, plan -> plan.rows().location().name(), ReadingPlan::description);
  }

  /** Returns such a line for any files. */
  public static <F> String describe(
      List<F> files, Function<F, String> name, Function<F, String> reading) {
    Map<String, List<String>> filesByReading = new LinkedHashMap<>();
    for (F file : files) {
      filesByReading
          .computeIfAbsent(reading.apply(file), first -> new ArrayList<>())
          .add(name.apply(file));
    }
    return Text.printable(
        filesByReading.entrySet().stream()
            .map(alike -> nameAll(alike.getValue()) + ": " + alike.getKey())
            .collect(joining(". ")));
  }

  /** Returns the names of all the columns asked for by {@link InputRequest#addText}, each once. */
  public List<String> textColumns() {
    return textColumns.names();
  }

  /** Returns those of {@link #textColumns()} that one option asked for, in its order. */
  public List<String> textColumns(String option) {
    return textColumns.names(option);
  }

  /** Returns the reader of a text column. After {@link #forEach}, it has no need of the files. */
  public ValueReader reader(String column) {
    return notations.reader(column);
  }

  /** After {@link #forEach}, returns the order of the dates that gave the times, if it is known. */
  public Optional<DateOrder> timeOrder() {
    return plans.get(0).fields().timeLabel().flatMap(notations::orderInUse);
  }

  /** Reads the points into a builder, with the properties by which its attributes are compared. */
  public CliqueIndexBuilder toIndexBuilder(OptionalDouble distance) {
    CliqueIndexBuilder builder = CliqueIndex.builder(space());
    distance.ifPresent(builder::distance);
    Optional.ofNullable(request.within).ifPresent(builder::within);
    read(distance, builder::add);
    Notation.properties(textColumns(), notations::of, request.dateOrder).forEach(builder::property);
    timeOrder()
        .ifPresent(
            order ->
                builder.property(
                    Notation.TIME_ORDER_PROPERTY, order.name().toLowerCase(Locale.ROOT)));
    return builder;
  }

  /** Reads the points into a builder, after a check whose refusal of one names its row. */
  public CliqueSolverBuilder toSolverBuilder(OptionalDouble distance, Consumer<Disk> check) {
    CliqueSolverBuilder builder = CliqueSolver.builder(space());
    distance.ifPresent(builder::distance);
    Optional.ofNullable(request.within).ifPresent(builder::within);
    read(distance, check.andThen(builder::add));
    return builder;
  }

  /** Returns the refusal of a solver's build, with the row of any ball that it blames. */
  public RuntimeException located(InvalidInputException refusal) {
    OptionalInt ball = refusal.pointIndex();
    return ball.isEmpty()
        ? refusal
        : locationOf(placesOfBalls.getLong(ball.getAsInt())).refusal(refusal);
  }

  /**
   * Hands each point over, with every text column as an attribute, and returns how many there were.
   * An {@link InvalidInputException} from the sink becomes an error that names the row.
   */
  public long forEach(Consumer<Disk> sink) {
    if (consumed) {
      throw new IllegalStateException("the points have been read already");
    }
    consumed = true;
    Unique rule = request.unique;
    if (rule == null) {
      readAll(0, this::isNowhere, row -> handOver(row, sink));
    } else {
      UniqueRows unique = new UniqueRows(rule, this::locationOf);
      readAll(0, this::isNowhere, unique::add);
      unique.drain(row -> handOver(row, sink));
    }
    allFiles().check(this::checkPositions);
    allFiles().check(this::checkRepeats);
    return count;
  }

  /**
   * In place of {@link #forEach}, reads one file as a share of a larger input. What only all shares
   * can show is left to the caller: repeats, rows at 0, 0, and whether any row has a position.
   *
   * @param linesToPass the first lines, which are there only to settle how the rest is read
   */
  public Share readShare(long linesToPass, ShareSink sink) {
    readAll(
        linesToPass,
        position -> false,
        row -> {
          long first = count;
          give(
              row,
              point ->
                  sink.accept(
                      point,
                      row.points().size() == 1,
                      count == first ? row.id() : "",
                      count == first ? row.mac() : ""));
        });
    ReadingPlan plan = plans.get(0);
    boolean hasPosition = count > 0 || plan.hasPosition(at -> true);
    Map<String, String> marks = plan.marks().byColumn();
    Map<String, String> written = new HashMap<>();
    for (String column : textColumns()) {
      Notation notation = notations.of(column);
      written.put(column, notation.toString());
      if (!notation.marks().isEmpty()) {
        marks.put("kept " + column, new Notation(notation.marks(), Set.of()).toString());
      }
    }
    return new Share(plan.description(), dataRows, count, hasPosition, marks, written);
  }

  /** Raises the doubts about some positions that did not come from a file. */
  public static void checkPlausible(Space space, Stream<Coordinate> positions, Set<Doubt> allowed) {
    CoordinateCheck coordinates = new CoordinateCheck(CoordinateSystem.of(space), false, allowed);
    positions.forEach(coordinates::add);
    coordinates.check(note -> {});
  }

  /** Returns whether the points are taken for a plane only because their columns are x and y. */
  private boolean isAssumedPlanar() {
    return request.crs == null
        && space().equals(Space.PLANAR)
        && plans.get(0).positions() instanceof ColumnsReader;
  }

  /** After {@link #forEach}, refuses an assumed plane if this distance shows it to be degrees. */
  public void checkDistance(double distance) {
    if (isAssumedPlanar()) {
      allFiles().check(() -> extents.forEach(layer -> layer.checkDistance(distance)));
    }
  }

  /** Returns those of some ids whose rows {@code where} leaves out. It reads the files again. */
  public Set<String> filteredOut(Set<String> sought) {
    Set<String> found = new HashSet<>();
    if (request.where.isEmpty() || sought.isEmpty()) {
      return found;
    }
    long[] dataRows = {0};
    for (ReadingPlan plan : plans) {
      plan.rows()
          .find(
              plan.columns(),
              row -> {
                String id = plan.fields().id(row, ++dataRows[0]);
                if (sought.contains(id) && plan.filter().drops(row::cell)) {
                  found.add(id);
                }
                return found.size() == sought.size();
              });
    }
    return found;
  }

  @Override
  public void close() {
    layers.forEach(OpenLayer::close);
  }

  /** Reads the points, and then judges the size of their disks. */
  private void read(OptionalDouble distance, Consumer<Disk> sink) {
    if (distance.isPresent() || !isAssumedPlanar()) {
      forEach(sink);
      distance.ifPresent(this::checkDistance);
      return;
    }
    DoubleList radii = new DoubleArrayList();
    forEach(sink.andThen(point -> radii.add(point.radius())));
    if (!radii.isEmpty()) {
      radii.unstableSort(null);
      int last = radii.size() - 1;
      // Twice the median.
      checkDistance(radii.getDouble(last / 2) + radii.getDouble(last - last / 2));
    }
  }

  private void add(DataFolder.Entry file, InputStream standardInput) {
    LayerChoice.Content points =
        new LayerChoice.Content("points", preview -> new PositionFinder(preview).fit());
    OpenLayer layer = LayerChoice.open(file.path(), request, points, standardInput, warnings);
    layers.add(layer);
    Location location = layer.location();
    ReadingPlan plan =
        location.read(() -> ReadingPlan.of(layer.under(file.partition()), textColumns, notations));
    plans.add(plan);
    if (!plan.system().sharesSpaceWith(plans.get(0).system())) {
      throw location.error(
          "its points are in %s, but those of %s are in %s; convert the files to one system"
              .formatted(plan.system(), layers.get(0).location().name(), plans.get(0).system()));
    }
  }

  private void readAll(
      long linesToPass, Predicate<Coordinate> isNowhere, Consumer<RowPoints> sink) {
    for (int file = 0; file < plans.size(); file++) {
      ReadingPlan plan = plans.get(file);
      Location location = plan.rows().location();
      Table table = location.read(plan.rows()::open);
      try {
        LayerReader pass =
            new LayerReader(plan, table, dataRows, (long) file << ROW_BITS, isNowhere);
        if (linesToPass > 0) {
          location.read(() -> table.find(row -> row.number() >= linesToPass));
        }
        for (RowPoints row; (row = pass.next()) != null; ) {
          sink.accept(row);
        }
        location.check(() -> pass.report(location.warnings(warnings)));
        extents.add(pass.coordinates());
        dataRows = pass.dataRows();
      } finally {
        location.close(table);
      }
    }
  }

  private void handOver(RowPoints row, Consumer<Disk> sink) {
    if (!row.id().isEmpty()) {
      ids.add(row.id());
    }
    if (!row.mac().isEmpty()) {
      macs.add(row.mac());
    }
    give(row, sink);
  }

  private void give(RowPoints row, Consumer<Disk> sink) {
    for (Disk point : row.points()) {
      try {
        sink.accept(
            row.texts().isEmpty()
                ? point
                : point.withAttributes(textColumns.attributes(row.texts())));
      } catch (InvalidInputException e) {
        throw locationOf(row.place()).refusal(e);
      }
      if (point.wall().isPresent()) {
        placesOfBalls.add(row.place());
      }
      count++;
    }
  }

  /** Many programs write 0, 0 for an unknown position. It is real only among other points. */
  private boolean isNowhere(Coordinate position) {
    if (!isOrigin(position) || space().crs().isEmpty() || request.allowed.contains(Doubt.ZERO)) {
      return false;
    }
    if (liesRoundOrigin == null) {
      liesRoundOrigin =
          plans.stream().anyMatch(plan -> plan.hasPosition(at -> isBesideOrigin(space(), at)));
    }
    return !liesRoundOrigin;
  }

  /** Returns whether a position shows that rows at 0, 0 are real. */
  public static boolean isBesideOrigin(Space space, Coordinate at) {
    double degrees =
        space.isGeographic()
            ? Math.hypot(Math.IEEEremainder(at.x, 360), at.y)
            : Math.hypot(at.x, at.y) * space.metresPerUnit().orElse(0) / METRES_PER_DEGREE;
    return degrees <= 1 && !isOrigin(at);
  }

  private static boolean isOrigin(Coordinate position) {
    return position.x == 0 && position.y == 0;
  }

  private void checkPositions() {
    if (count == 0
        && dataRows > 0
        && plans.stream().noneMatch(plan -> plan.hasPosition(at -> !isNowhere(at)))) {
      String rows = Text.count(dataRows, "row") + " read";
      throw (liesRoundOrigin == null ? Doubt.NO_POSITIONS : Doubt.ZERO).refusal(rows);
    }
  }

  private void checkRepeats() {
    if (request.allowed.contains(Doubt.REPEATS)) {
      return;
    }
    RepeatedIds.Repeats repeats = ids.repeats();
    if (repeats.count() > 0 && request.unique == null) {
      throw Doubt.REPEATS.refusal(
          "%s with the id of an earlier one, such as %s"
              .formatted(Text.count(repeats.count(), "row"), quote(firstId(repeats.isExample()))));
    }
    long sightings = macs.repeats().count();
    if (sightings > 0) {
      String column =
          plans.stream()
              .flatMap(plan -> plan.unused().macLabel().stream())
              .findFirst()
              .orElseThrow();
      throw Doubt.REPEATS.refusal(
          "%s with the address of an earlier one in column %s"
              .formatted(Text.count(sightings, "row"), argument(column)));
    }
  }

  /** Finds an id in a second pass, so that the first need not keep any. */
  private String firstId(Predicate<String> test) {
    return plans.stream()
        .flatMap(
            plan ->
                plan
                    .rows()
                    .find(plan.columns(), row -> test.test(plan.fields().key(row)))
                    .map(row -> plan.fields().id(row, 0))
                    .stream())
        .findFirst()
        .orElseThrow(() -> allFiles().error("the file changed while it was being read"));
  }

  private Location locationOf(long place) {
    return plans.get((int) (place >>> ROW_BITS)).at(place & ((1L << ROW_BITS) - 1));
  }

  private Location allFiles() {
    return new Location(nameAll(layers.stream().map(layer -> layer.location().name()).toList()));
  }

  private static String nameAll(List<String> files) {
    return files.size() <= 2
        ? String.join(" and ", files)
        : files.get(0) + " and " + Text.count(files.size() - 1, "more file");
  }
}
