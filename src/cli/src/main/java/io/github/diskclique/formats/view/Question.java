package io.github.diskclique.formats.view;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.UnknownIdException;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Document.Content;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.view.RegionParameter.Circle;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What {@code query}, {@code solve} and the server ask about a region: its groups, or its points.
 */
public final class Question {
  /** The id of the point of {@code --at}. It replaces no older point of that id. */
  private static final String NEW_ID = "new";

  private final Parameters parameters;
  private final List<String> without;
  private final @Nullable String containing;
  private final @Nullable Circle at;
  private final @Nullable Double atZ;
  private final @Nullable CalendarUnit per;
  private final long top;
  private final long atLeast;
  private final Content content;

  /** CSV gives a file of regions only its sizes and weights. */
  private final boolean needsMembers;

  /** Reads a question, and refuses what is wrong with it whatever the points. */
  public Question(Parameters parameters, Format format, long mostGroups) {
    this.parameters = parameters;
    without = parameters.texts("without");
    containing = parameters.text("containing");
    at = parameters.read("at", text -> Circle.parse(text, false));
    atZ = parameters.read("at-z", text -> Bbox.numbers(text, "Z")[0]);
    String unit = parameters.choice("per", "hour", "day", "week", "month", "year");
    per = unit == null ? null : CalendarUnit.valueOf(unit.toUpperCase(Locale.ROOT));
    atLeast = parameters.count("at-least", 0, Long.MAX_VALUE);
    top = parameters.count("top", atLeast > 0 ? Long.MAX_VALUE : 1, mostGroups);
    parameters.allowOneOf("containing", "at");
    if (containing != null && without.contains(containing)) {
      throw new UsageException(
          "%scontaining and %<swithout name the same point".formatted(parameters.prefix()));
    }
    if (at == null && (atZ != null || parameters.has("at-time"))) {
      throw new UsageException("%sat-z and %<sat-time need %<sat".formatted(parameters.prefix()));
    }
    String rows = parameters.choice("rows", "members", "groups");
    if (parameters.has("each-point")) {
      Stream.of("containing", "at", "top", "at-least", "windows", "regions")
          .forEach(other -> parameters.allowOneOf("each-point", other));
      if ("groups".equals(rows)) {
        throw new UsageException(
            "--each-point has a row for each point; for groups, give --at-least 1");
      }
      content = Content.POINTS;
    } else {
      content = rows == null ? Content.ANSWERS : Content.valueOf(rows.toUpperCase(Locale.ROOT));
    }
    if (format == Format.SVG && content != Content.ANSWERS) {
      throw new UsageException(
          (content == Content.POINTS ? "--each-point" : "--rows") + " does not go with svg");
    }
    needsMembers =
        format != Format.CSV || content != Content.ANSWERS || containing != null || at != null;
  }

  public Content content() {
    return content;
  }

  public Stream<String> namedIds() {
    return Stream.concat(without.stream(), Stream.ofNullable(containing));
  }

  /**
   * Returns the points to ask about, category by category. An unknown or repeated id and a bad new
   * point are refused here, before anything is printed.
   */
  public List<Category> categories(Dataset points, UnaryOperator<CliqueFinder> settings) {
    parameters.needTimes(points.finder(), "per", "at-time");
    if (per != null && points.by().contains(Document.PERIOD)) {
      throw new UsageException(
          "--per gives its own period, so --by cannot name a column of that name");
    }
    if (at != null) {
      parameters.check("at", () -> newPoint(points.finder()));
    }
    List<Category> categories = points.categories(without, settings);
    String id = containing;
    if (id == null) {
      return categories;
    }
    List<Category> holders =
        categories.stream().filter(each -> each.finder().member(id).isPresent()).toList();
    if (holders.isEmpty()) {
      throw points.finder().contains(id) || points.unread().contains(id)
          ? new InvalidInputException(
              parameters.prefix() + "where leaves out the point \"" + id + "\"")
          : new UnknownIdException(id);
    }
    return holders;
  }

  /**
   * Hands over the rows that answer for one region and category, each as soon as it is found.
   *
   * @param source the row of a file that the region came from, if it did
   */
  public void answer(
      Category category, Region region, Row.@Nullable FileRow source, Consumer<Row> sink) {
    if (per == null) {
      answerOnce(category, region, source, sink);
      return;
    }
    List<Instant> starts = per.starts(times(category.finder(), region));
    for (Instant start : starts) {
      answerOnce(category.inPeriod(start.toString()), per.narrow(region, start), source, sink);
    }
    if (starts.isEmpty() && source != null) {
      answerOnce(category.inPeriod(""), region, source, sink);
    }
  }

  /** Returns the times whose periods have an answer. A named or a new point has only its own. */
  private Stream<Instant> times(CliqueFinder finder, Region region) {
    if (at != null) {
      return newPoint(finder).time().stream();
    }
    Stream<Member> points =
        containing == null ? finder.points(region) : finder.member(containing).stream();
    return points.map(point -> point.time().orElseThrow());
  }

  private void answerOnce(
      Category category, Region region, Row.@Nullable FileRow source, Consumer<Row> sink) {
    CliqueFinder finder = category.finder();
    if (content == Content.POINTS) {
      Row.Subject subject = new Row.Subject(source, category.values(), Map.of());
      finder.forEachPoint(
          region, (point, weight) -> sink.accept(Row.ofPoint(subject, point, weight)));
      return;
    }
    Row.Subject subject = new Row.Subject(source, category.values(), facts(finder, region));
    if (top == 1 && atLeast == 0) {
      boolean sizeOnly = source != null && !needsMembers && isUnweighted(finder);
      sink.accept(
          sizeOnly
              ? Row.ofSize(subject, finder.cliqueNumber(region))
              : Row.ofGroup(subject, 1, best(finder, region)));
      return;
    }
    Iterator<Clique> found =
        list(finder, region).takeWhile(group -> group.weight() >= atLeast).limit(top).iterator();
    if (!found.hasNext() && (source != null || atLeast == 0)) {
      sink.accept(Row.ofGroup(subject, 1, finder.maximumClique(new Envelope())));
    }
    for (int rank = 1; found.hasNext(); rank++) {
      sink.accept(Row.ofGroup(subject, rank, found.next()));
    }
  }

  /**
   * The same for a single region, with the share that is done, or NaN, and a note on each group.
   */
  public void answerWatched(
      Category category,
      Region region,
      Consumer<Row> sink,
      DoubleConsumer bar,
      Consumer<String> notes) {
    Consumer<Row> listed =
        group -> {
          bar.accept(
              parameters.has("top") && per == null ? group.rank() / (double) top : Double.NaN);
          notes.accept("group " + group.rank() + ", of weight " + group.weight());
        };
    answer(
        top == 1 && per == null ? category.withProgress(bar) : category,
        region,
        null,
        top == 1 && per == null ? sink : sink.andThen(listed));
  }

  private static boolean isUnweighted(CliqueFinder finder) {
    return finder instanceof CliqueIndex index
        && index.statistics().totalWeight() == index.statistics().pointCount();
  }

  private Clique best(CliqueFinder finder, Region region) {
    if (at != null) {
      return finder.maximumCliqueWith(newPoint(finder), region);
    }
    return containing == null
        ? finder.maximumClique(region)
        : finder.maximumCliqueContaining(containing, region);
  }

  private Stream<Clique> list(CliqueFinder finder, Region region) {
    if (at != null) {
      return finder.cliquesStartingWith(newPoint(finder), region);
    }
    return containing == null
        ? finder.cliques(region)
        : finder.cliquesStartingWith(containing, region);
  }

  private Disk newPoint(CliqueFinder among) {
    Circle place = Objects.requireNonNull(at);
    Instant time = parameters.time("at-time");
    String prefix = parameters.prefix();
    if (among.hasHeights() != (atZ != null)) {
      throw new InvalidInputException(
          (atZ == null
                  ? "the points are balls, so give the new one's height in "
                  : "the points have no heights, so leave out ")
              + prefix
              + "at-z");
    }
    if (among.hasTimes() && time == null) {
      throw new InvalidInputException(
          "the points have times, so give the new one's in " + prefix + "at-time");
    }
    if (place.radius() == null && among.hasOwnRadii()) {
      throw new InvalidInputException("each disk has its own radius, so give X,Y,R");
    }
    Disk.checkPosition(among.space(), place.x(), place.y());
    Disk disk = Disk.at(NEW_ID, place.x(), place.y());
    disk = atZ == null ? disk : disk.withZ(atZ);
    disk = time == null ? disk : disk.withTime(time);
    return place.radius() == null ? disk : disk.withRadius(place.radiusIn(among.space()));
  }

  /** Returns what a solver prints beside each group. */
  private static Map<String, ?> facts(CliqueFinder finder, Region region) {
    if (finder instanceof CliqueSolver solver) {
      String used = solver.methodFor(region).name().toLowerCase(Locale.ROOT);
      return new TreeMap<>(Map.of("points", solver.pointCount(), "method", used));
    }
    return Map.of();
  }
}
