package io.github.diskclique.web;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Document.Content;
import io.github.diskclique.formats.output.Encoder;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.view.Bbox;
import io.github.diskclique.formats.view.Category;
import io.github.diskclique.formats.view.Dataset;
import io.github.diskclique.formats.view.KeptColumns;
import io.github.diskclique.formats.view.Parameters;
import io.github.diskclique.formats.view.PlanQuestion;
import io.github.diskclique.formats.view.Question;
import io.github.diskclique.formats.view.RegionParameter;
import io.github.diskclique.formats.view.UsageException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The routes under {@code /api}. Those that the page draws from name the index's version, so that
 * it never shows one index's answers under another's name.
 */
final class MapApi implements Routes {
  private static final int MOST_CELLS_A_SIDE = 500;
  private static final int MOST_COLOURED_POINTS = 50_000;
  private static final int MOST_VALUES = 500;
  private static final List<String> POINTS = List.of("bbox", "where", "from", "before");
  private static final int MOST_GROUPS = 100;
  private static final List<String> QUESTION =
      List.of(
          "bbox",
          "circle",
          "where",
          "without",
          "containing",
          "at",
          "at-z",
          "at-time",
          "from",
          "before",
          "top");

  private final IndexFollower follower;
  private final Duration timeout;
  private final BaseMap baseMap;

  MapApi(IndexFollower follower, Duration timeout, BaseMap baseMap) {
    this.follower = follower;
    this.timeout = timeout;
    this.baseMap = baseMap;
  }

  @Override
  public Reply reply(String path, Parameters given) {
    ServedIndex served = follower.current();
    return switch (path) {
      case "/api/clique" -> clique(served, served.dated(given.only(QUESTION, "format")));
      case "/api/info" -> Response.json(served.index().statistics().toMap());
      case "/api/feed/groups" -> groupFeed(served, served.dated(given.only(QUESTION)));
      case "/api/feed/weights" -> weightFeed(served, served.dated(given.only(POINTS, "whole")));
      case "/api/feed/channels" ->
          planFeed(
              served,
              served.dated(given.only(POINTS, "whole", "channels", "current", "max-changes")));
      case "/api/feed/times" -> timeFeed(served, given.only(POINTS));
      case "/api/feed/values" -> valueFeed(served, given.only(List.of("column")));
      case "/api/sites" -> sites(served, served.dated(given.only(POINTS, "columns", "rows")));
      case "/api/index" -> describe(served);
      default -> Response.error(404, "there is no such page");
    };
  }

  @Override
  public void close() {
    follower.close();
  }

  /** What {@code query} prints. */
  private Reply.Search clique(ServedIndex served, Parameters parameters) {
    boolean json = !"geojson".equals(parameters.choice("format", "json", "geojson"));
    Format format = json ? Format.JSON : Format.GEOJSON;
    Question question = new Question(parameters, format, MOST_GROUPS);
    Region region = region(served, parameters);
    return () -> {
      Dataset points = served.dataset(parameters);
      StringWriter body = new StringWriter();
      Encoder encoder = format.open(new PrintWriter(body), document(points, question.content()));
      answer(question, points, region, encoder::write);
      encoder.finish();
      return new Response(
          Response.OK, json ? "application/json" : "application/geo+json", body.toString());
    };
  }

  /** Sends each group as it is found, with the time searched so far. */
  private Reply.Feed groupFeed(ServedIndex served, Parameters parameters) {
    Question question = new Question(parameters, Format.JSON, MOST_GROUPS);
    Region region = region(served, parameters);
    return findings -> {
      findings.accept(status(served));
      if (parameters.has("where")) {
        ServedIndex.Filtered filtered = served.filtered(parameters.texts("where"));
        findings.accept(
            Map.of("kept", filtered.index().pointCount(), "doubts", filtered.warnings()));
      }
      Dataset points = served.dataset(parameters);
      Download file = new Download(document(points, Content.ANSWERS), findings);
      long[] start = {System.nanoTime()};
      answer(
          question,
          points,
          region,
          group -> {
            long nanos = System.nanoTime() - start[0];
            file.send(rows -> rows.accept(group));
            if (group.weight() > 0) {
              findings.accept(Map.of("group", PageJson.group(group.clique()), "nanos", nanos));
            }
            // The time taken to send it does not count.
            start[0] = System.nanoTime() - nanos;
          });
    };
  }

  private void answer(Question question, Dataset points, Region region, Consumer<Row> sink) {
    for (Category category : question.categories(points, view -> view.withTimeout(timeout))) {
      question.answer(category, region, null, sink);
    }
  }

  /**
   * What {@code query --each-point} finds. The file of a sample is sent only if it is asked for.
   */
  private Reply.Feed weightFeed(ServedIndex served, Parameters parameters) {
    Region region = region(served, parameters);
    return findings -> {
      findings.accept(status(served));
      CliqueIndex points = filtered(served, parameters);
      Download file = new Download(document(served.dataset(parameters), Content.POINTS), findings);
      if (parameters.has("whole")) {
        file.send(rows -> points.forEachPoint(region, asRows(rows)));
        return;
      }
      HeaviestSites sites = new HeaviestSites(served.index().bounds(), MOST_COLOURED_POINTS);
      points.forEachPoint(region, sites::add);
      findings.accept(sites.toJson());
      if (!sites.isThinned()) {
        file.send(rows -> sites.forEach(asRows(rows)));
      }
    };
  }

  private static ObjLongConsumer<Member> asRows(Consumer<Row> rows) {
    return (point, weight) -> rows.accept(Row.ofPoint(Row.Subject.ALL, point, weight));
  }

  /** What {@code channels} finds. */
  private Reply.Feed planFeed(ServedIndex served, Parameters parameters) {
    Region region = region(served, parameters);
    return findings -> {
      findings.accept(status(served));
      // A list that is still being typed is no failed request, so its refusal is in the feed.
      PlanQuestion question = new PlanQuestion(parameters);
      question.readFrom(served.columns());
      Row plan =
          question.answer(new Category(Map.of(), filtered(served, parameters)), region, null);
      findings.accept(PageJson.plan(plan.verdict(), MOST_COLOURED_POINTS));
      if (parameters.has("whole") || plan.verdict().plan().pointCount() <= MOST_COLOURED_POINTS) {
        new Download(
                document(served.dataset(parameters), Content.PLANS).with(question.asked()),
                findings)
            .send(rows -> rows.accept(plan));
      }
    };
  }

  /** Some of a column's values, for a filter to offer. */
  private static Reply.Feed valueFeed(ServedIndex served, Parameters parameters) {
    String column = String.valueOf(parameters.text("column"));
    KeptColumns columns = served.columns();
    return findings -> {
      Stream<String> cells =
          served
              .index()
              .points(Region.everywhere())
              .flatMap(point -> Stream.ofNullable(columns.cell(point, column)));
      findings.accept(Map.of("values", cells.distinct().limit(MOST_VALUES).toList()));
    };
  }

  private Reply.Feed timeFeed(ServedIndex served, Parameters parameters) {
    Region region = region(served, parameters);
    Map<String, @Nullable Object> facts = served.index().statistics().toMap();
    if (!(facts.get("first_time") instanceof String first
        && facts.get("last_time") instanceof String last)) {
      throw new UsageException("the points have no times");
    }
    return findings ->
        findings.accept(
            Histogram.of(
                filtered(served, parameters).points(region),
                Instant.parse(first),
                Instant.parse(last)));
  }

  private static Document document(Dataset points, Content content) {
    return new Document(Backdrop.of(points.finder()), content, null, points.by(), points.kept());
  }

  /**
   * A filter or a period may have to read every point, so it takes its place among the searches.
   */
  private Reply sites(ServedIndex served, Parameters parameters) {
    Reply.Search search = () -> summarise(served, parameters);
    return Stream.of("where", "from", "before").anyMatch(parameters::has)
        ? search
        : summarise(served, parameters);
  }

  private Response summarise(ServedIndex served, Parameters parameters) {
    int columns = (int) parameters.count("columns", 1, MOST_CELLS_A_SIDE);
    int rows = (int) parameters.count("rows", 1, MOST_CELLS_A_SIDE);
    // The view is not wrapped, so it may lie over any copy of the globe.
    Bbox view = parameters.read("bbox", Bbox::parse);
    if (view == null) {
      throw new UsageException("bbox is needed");
    }
    Map<String, @Nullable Object> reply = status(served);
    Region inView =
        new RegionParameter(parameters)
            .during(
                Region.window(new Envelope(view.minX(), view.maxX(), view.minY(), view.maxY())));
    reply.putAll(
        new SiteSummary(filtered(served, parameters), view, inView, columns, rows).toJson());
    return Response.json(reply);
  }

  private Response describe(ServedIndex served) {
    Map<String, @Nullable Object> facts = status(served);
    facts.putAll(PageJson.index(served.index(), follower.path()));
    facts.put("height", served.index().hasHeights() ? served.columns().height() : null);
    facts.put("baseMap", baseMap.toJson());
    return Response.json(facts);
  }

  private Map<String, @Nullable Object> status(ServedIndex served) {
    Map<String, @Nullable Object> status = new HashMap<>();
    status.put("version", served.version());
    status.put("warning", follower.warning());
    return status;
  }

  private static Region region(ServedIndex served, Parameters parameters) {
    return new RegionParameter(parameters).in(served.index().space());
  }

  private CliqueIndex filtered(ServedIndex served, Parameters parameters) {
    return served.filtered(parameters.texts("where")).index().withTimeout(timeout);
  }
}
