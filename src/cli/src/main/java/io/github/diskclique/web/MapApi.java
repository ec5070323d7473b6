package io.github.diskclique.web;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import io.github.diskclique.formats.output.Answer;
import io.github.diskclique.formats.output.AnswerWriter;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Format;
import java.io.StringWriter;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The routes under {@code /api}. Those that the page draws from name the index's version, so that
 * it never shows one index's answers under another's name.
 */
final class MapApi implements Routes {
  private static final int MOST_CELLS_A_SIDE = 500;
  private static final int MOST_COLOURED_SITES = 50_000;
  private static final List<String> POINTS = List.of("bbox", "where");

  private final IndexFollower follower;
  private final Duration timeout;
  private final BaseMap baseMap;

  MapApi(IndexFollower follower, Duration timeout, BaseMap baseMap) {
    this.follower = follower;
    this.timeout = timeout;
    this.baseMap = baseMap;
  }

  @Override
  public Reply reply(URI address) {
    ServedIndex served = follower.current();
    Parameters parameters = new Parameters(address.getRawQuery());
    return switch (address.getPath()) {
      case "/api/clique" -> clique(served, parameters.only(GroupQuestion.PARAMETERS, "format"));
      case "/api/groups" -> groups(served, parameters.only(GroupQuestion.PARAMETERS));
      case "/api/feed/groups" -> groupFeed(served, parameters.only(GroupQuestion.PARAMETERS));
      case "/api/feed/weights" -> weightFeed(served, parameters.only(POINTS));
      case "/api/feed/channels" -> planFeed(served, parameters.only(POINTS, "channels"));
      case "/api/sites" -> sites(served, parameters.only(POINTS, "columns", "rows"));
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
    CliqueIndex index = served.index();
    GroupQuestion question = GroupQuestion.of(parameters, index.space());
    boolean json = parameters.choice("format", "json", "geojson").equals("json");
    return () -> {
      List<Clique> found = question.ask(served, timeout).toList();
      StringWriter body = new StringWriter();

      AnswerWriter writer =
          (json ? Format.JSON : Format.GEOJSON).open(body, Document.of(Backdrop.of(index)));
      int group = 0;
      for (Clique clique : found.isEmpty() ? List.of(index.maximumClique(new Envelope())) : found) {
        writer.write(Answer.of(clique, ++group));
      }
      writer.finish();
      String mediaType = json ? "application/json" : "application/geo+json";
      return new Response(Response.OK, mediaType, body.toString());
    };
  }

  /** The page's groups all at once, and how long the first and all of them took to find. */
  private Reply.Search groups(ServedIndex served, Parameters parameters) {
    GroupQuestion question = GroupQuestion.of(parameters, served.index().space());
    return () -> {
      List<Object> groups = new ArrayList<>();
      List<Long> times = new ArrayList<>();
      long allNanos =
          find(
              served,
              question,
              (group, nanos) -> {
                groups.add(GroupJson.of(group));
                times.add(nanos);
              });
      long firstNanos = times.isEmpty() ? allNanos : times.get(0);
      return Response.json(
          Map.of("groups", groups, "firstNanos", firstNanos, "allNanos", allNanos));
    };
  }

  private Reply.Feed groupFeed(ServedIndex served, Parameters parameters) {
    GroupQuestion question = GroupQuestion.of(parameters, served.index().space());
    return findings -> {
      findings.accept(status(served));
      if (!question.where().isEmpty()) {
        Filters.Filtered filtered = served.filters().apply(question.where());
        findings.accept(
            Map.of("kept", filtered.index().pointCount(), "doubts", filtered.warnings()));
      }
      find(
          served,
          question,
          (group, nanos) -> findings.accept(Map.of("group", GroupJson.of(group), "nanos", nanos)));
    };
  }

  /** What {@code query --each-point} finds, by site. */
  private Reply.Feed weightFeed(ServedIndex served, Parameters parameters) {
    Region region = parameters.region(served.index().space());
    return findings -> {
      findings.accept(status(served));
      HeaviestSites sites = new HeaviestSites(served.index().bounds(), MOST_COLOURED_SITES);
      filtered(served, parameters)
          .forEachPoint(region, (point, weight) -> sites.add(point.x(), point.y(), weight));
      findings.accept(sites.toJson());
    };
  }

  /** What {@code channels} finds. */
  private Reply.Feed planFeed(ServedIndex served, Parameters parameters) {
    return findings -> {
      findings.accept(status(served));
      PlanQuestion question = PlanQuestion.of(parameters, served.index().space());
      findings.accept(question.ask(filtered(served, parameters), MOST_COLOURED_SITES));
    };
  }

  /** A filter may have to read every point, so it takes its place among the searches. */
  private Reply sites(ServedIndex served, Parameters parameters) {
    Reply.Search search = () -> summarise(served, parameters);
    return parameters.texts("where").isEmpty() ? summarise(served, parameters) : search;
  }

  private Response summarise(ServedIndex served, Parameters parameters) {
    int columns = parameters.count("columns", MOST_CELLS_A_SIDE);
    int rows = parameters.count("rows", MOST_CELLS_A_SIDE);
    CliqueIndex source = filtered(served, parameters);
    Map<String, @Nullable Object> reply = status(served);
    reply.putAll(new SiteSummary(source, parameters.bbox(), columns, rows).toJson());
    return Response.json(reply);
  }

  private Response describe(ServedIndex served) {
    Map<String, @Nullable Object> facts = status(served);
    facts.putAll(IndexFacts.of(served, follower.path()));
    facts.put("baseMap", baseMap.toJson());
    return Response.json(facts);
  }

  private Map<String, @Nullable Object> status(ServedIndex served) {
    Map<String, @Nullable Object> status = new HashMap<>();
    status.put("version", served.version());
    status.put("warning", follower.warning());
    return status;
  }

  /**
   * Hands on each group as it is found, with the nanoseconds searched so far, and returns their
   * total. The receiver's own time does not count.
   */
  private long find(ServedIndex served, GroupQuestion question, ObjLongConsumer<Clique> receiver) {
    long searched = 0;
    long start = System.nanoTime();
    for (var groups = question.ask(served, timeout).iterator(); groups.hasNext(); ) {
      Clique group = groups.next();
      searched += System.nanoTime() - start;
      receiver.accept(group, searched);
      start = System.nanoTime();
    }
    return searched + System.nanoTime() - start;
  }

  private CliqueIndex filtered(ServedIndex served, Parameters parameters) {
    return served.filters().apply(parameters.texts("where")).index().withTimeout(timeout);
  }
}
