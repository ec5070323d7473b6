package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.argument;
import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.util.stream.Collectors.joining;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.InputRequest.Unique;
import io.github.diskclique.formats.input.table.DataFolder;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Notation;
import io.github.diskclique.formats.input.value.ValueReader;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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

  private static final double METRES_PER_DEGREE = 111_320;

  private final InputRequest request;
  private final Consumer<String> warnings;
  private final TextColumns textColumns;
  private final Notations notations;
  private final List<OpenLayer> layers = new ArrayList<>();
  private final List<ReadingPlan> plans = new ArrayList<>();
  private final List<Plausibility> extents = new ArrayList<>();
  private final RepeatedIds ids = new RepeatedIds();
  private final RepeatedIds macs = new RepeatedIds();
  private boolean consumed;
  private long count;
  private long dataRows;
  private @Nullable Boolean liesRoundOrigin;

  private PointInput(InputRequest request, Consumer<String> warnings) {
    this.request = request;
    this.warnings = warnings;
    this.textColumns = new TextColumns(request.fields().extras().texts());
    this.notations = new Notations(request.dateOrder());
  }

  /** Opens the inputs. Each warning is one line, and most come after the last point of a file. */
  public static PointInput open(
      InputRequest request, InputStream standardInput, Consumer<String> warnings) {
    PointInput points = new PointInput(request, warnings);
    try {
      Map<Object, String> seen = new HashMap<>();
      for (String input : request.inputs()) {
        for (DataFolder.Entry file : filesOf(input)) {
          points.add(file, standardInput);
          Origin origin = Origin.of(file.path());
          String earlier = seen.put(origin.read(() -> identity(file.path())), origin.name());
          if (earlier != null) {
            throw origin.refusal(Doubt.GIVEN_TWICE.refusal("it was read as " + earlier));
          }
        }
      }
      return points;
    } catch (RuntimeException e) {
      points.close();
      throw e;
    }
  }

  /** Returns the paths of the inputs, and of the files in those that are folders. */
  public static List<Path> files(List<String> inputs) {
    return inputs.stream()
        .filter(input -> !input.equals(Origin.STANDARD_INPUT))
        .flatMap(
            input ->
                Stream.concat(
                    Stream.of(input), filesOf(input).stream().map(DataFolder.Entry::path)))
        .distinct()
        .map(Path::of)
        .toList();
  }

  /** Returns the space of the points. */
  public Space space() {
    return plans.get(0).system().space();
  }

  /** Returns one line that names the files, and the columns, system and unit in use. */
  public String description() {
    Map<String, List<String>> filesByReading = new LinkedHashMap<>();
    for (ReadingPlan plan : plans) {
      filesByReading
          .computeIfAbsent(plan.description(), reading -> new ArrayList<>())
          .add(plan.rows().origin().name());
    }
    return Text.printable(
        filesByReading.entrySet().stream()
            .map(alike -> nameAll(alike.getValue()) + ": " + alike.getKey())
            .collect(joining(". ")));
  }

  /** Returns the names of all the columns asked for by {@link ExtraColumns#withText}, each once. */
  public List<String> textColumns() {
    return textColumns.names();
  }

  /** Returns those of {@link #textColumns()} that one flag asked for, in its order. */
  public List<String> textColumns(String flag) {
    return textColumns.names(flag);
  }

  /** Returns the reader of a text column. After {@link #forEach}, it has no need of the files. */
  public ValueReader reader(String column) {
    return notations.reader(column);
  }

  /** Returns how a text column is written, which all of its rows decide. */
  public Notation notation(String column) {
    return notations.of(column);
  }

  /** Returns the order of dates that was asked for, if any was. */
  public @Nullable DateOrder dateOrder() {
    return request.dateOrder();
  }

  /** Names the row of a point, as in "sites.csv, line 7". */
  public String place(long row) {
    return Text.printable(originOf(row).name());
  }

  /**
   * Hands each point over, and returns how many there were. A {@link BadInputException} or {@link
   * LimitExceededException} from the sink becomes an error that names the row.
   */
  public long forEach(Consumer<InputPoint> sink) {
    if (consumed) {
      throw new IllegalStateException("the points have been read already");
    }
    consumed = true;
    Unique rule = request.fields().unique();
    if (rule == null) {
      readAll(row -> handOver(row, sink));
    } else {
      UniqueRows unique = new UniqueRows(rule, this::originOf);
      readAll(unique::add);
      unique.drain(row -> handOver(row, sink));
    }
    allFiles().check(this::checkPositions);
    allFiles().check(this::checkRepeats);
    return count;
  }

  /** Returns whether the points are taken for a plane only because their columns are x and y. */
  public boolean isAssumedPlanar() {
    return request.placement().crs() == null
        && space().equals(Space.PLANAR)
        && plans.get(0).positions() instanceof ColumnsReader;
  }

  /** After {@link #forEach}, refuses an assumed plane if this distance shows it to be degrees. */
  public void checkDistance(double distance) {
    if (isAssumedPlanar()) {
      allFiles().check(() -> extents.forEach(layer -> layer.checkDistance(distance)));
    }
  }

  /** Returns those of some ids whose rows {@code --where} leaves out. It reads the files again. */
  public Set<String> filteredOut(Set<String> sought) {
    Set<String> found = new HashSet<>();
    if (request.where().isEmpty() || sought.isEmpty()) {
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

  /** Returns the input itself, or the files in it, under the paths by which they are opened. */
  private static List<DataFolder.Entry> filesOf(String input) {
    return Origin.of(input)
        .read(
            () -> {
              Path folder = Origin.path(input);
              return input.equals(Origin.STANDARD_INPUT) || !Files.isDirectory(folder)
                  ? List.of(new DataFolder.Entry(input, Map.of()))
                  : DataFolder.list(folder).stream()
                      .map(
                          file ->
                              new DataFolder.Entry(
                                  folder.resolve(file.path()).toString(), file.partition()))
                      .toList();
            });
  }

  /** Returns what is the same for a file under any spelling of its path, and through any link. */
  private static Object identity(String input) throws IOException {
    Path file = Path.of(input);
    if (input.equals(Origin.STANDARD_INPUT) || !Files.isRegularFile(file)) {
      return input;
    }
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return key == null ? file.toRealPath() : key;
  }

  private void add(DataFolder.Entry file, InputStream standardInput) {
    LayerChoice.Content points =
        new LayerChoice.Content(
            "points", preview -> new PositionFinder(preview).fit(request.placement().centroids()));
    OpenLayer layer = OpenLayer.open(file.path(), request.layer(), points, standardInput, warnings);
    layers.add(layer);
    Origin origin = layer.origin();
    ReadingPlan plan =
        origin.read(
            () ->
                ReadingPlan.of(
                    layer.rows().under(file.partition()), request, textColumns, notations));
    plans.add(plan);
    if (!plan.system().sharesSpaceWith(plans.get(0).system())) {
      throw origin.error(
          "its points are in %s, but those of %s are in %s; convert the files to one system"
              .formatted(plan.system(), layers.get(0).origin().name(), plans.get(0).system()));
    }
  }

  private void readAll(Consumer<RowPoints> sink) {
    for (int file = 0; file < plans.size(); file++) {
      ReadingPlan plan = plans.get(file);
      Origin origin = plan.rows().origin();
      Table table = origin.read(plan.rows()::open);
      try {
        LayerPoints pass =
            new LayerPoints(
                plan, request, table, dataRows, (long) file << ROW_BITS, this::isNowhere);
        for (RowPoints row; (row = pass.next()) != null; ) {
          sink.accept(row);
        }
        origin.check(() -> pass.report(origin.warnings(warnings)));
        extents.add(pass.plausibility());
        dataRows = pass.dataRows();
      } finally {
        origin.close(table);
      }
    }
  }

  private void handOver(RowPoints row, Consumer<InputPoint> sink) {
    if (row.hasId()) {
      ids.add(row.id());
    }
    if (!row.mac().isEmpty()) {
      macs.add(row.mac());
    }
    for (InputPoint point : row.points()) {
      try {
        sink.accept(point);
      } catch (BadInputException | LimitExceededException e) {
        throw originOf(point.row()).refusal(e);
      }
      count++;
    }
  }

  /** Many programs write 0, 0 for an unknown position. It is real only among other points. */
  private boolean isNowhere(Coordinate position) {
    if (!isOrigin(position) || space().crs().isEmpty() || allowed().contains(Doubt.ZERO)) {
      return false;
    }
    if (liesRoundOrigin == null) {
      liesRoundOrigin = plans.stream().anyMatch(plan -> plan.hasPosition(this::isBesideOrigin));
    }
    return !liesRoundOrigin;
  }

  private boolean isBesideOrigin(Coordinate at) {
    double degrees =
        space().isGeographic()
            ? Math.hypot(Math.IEEEremainder(at.x, 360), at.y)
            : Math.hypot(at.x, at.y) * space().metresPerUnit().orElseThrow() / METRES_PER_DEGREE;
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
    if (allowed().contains(Doubt.REPEATS)) {
      return;
    }
    RepeatedIds.Repeats repeats = ids.repeats();
    if (repeats.count() > 0 && request.fields().unique() == null) {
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

  private Set<Doubt> allowed() {
    return request.layer().allowed();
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

  private Origin originOf(long place) {
    return plans.get((int) (place >>> ROW_BITS)).at(place & ((1L << ROW_BITS) - 1));
  }

  private Origin allFiles() {
    return new Origin(nameAll(layers.stream().map(layer -> layer.origin().name()).toList()));
  }

  private static String nameAll(List<String> files) {
    return files.size() <= 2
        ? String.join(" and ", files)
        : files.get(0) + " and " + Text.count(files.size() - 1, "more file");
  }
}
