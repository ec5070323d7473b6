package io.github.diskclique.web;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Answer;
import io.github.diskclique.formats.output.AnswerWriter;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.internal.query.Engines;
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
      case "/api/feed/weights" -> weightFeed(served, parameters.only(List.of("bbox")));
      case "/api/sites" -> sites(served, parameters.only(List.of("bbox", "columns", "rows")));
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
    CliqueIndex index = timed(served);
    GroupQuestion question = GroupQuestion.of(parameters, index.space());
    boolean json = parameters.choice("format", "json", "geojson").equals("json");
    return () -> {
      List<Clique> found = question.ask(index).toList();
      StringWriter body = new StringWriter();
      List<String> kept = Engines.of(index).source().attributeNames();
      AnswerWriter writer =
          (json ? Format.JSON : Format.GEOJSON)
              .open(body, Document.of(index.space(), kept, Backdrop.NONE));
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
      find(
          served,
          question,
          (group, nanos) -> findings.accept(Map.of("group", GroupJson.of(group), "nanos", nanos)));
    };
  }

  /** What {@code query --each-point} finds, by site. */
  private Reply.Feed weightFeed(ServedIndex served, Parameters parameters) {
    CliqueIndex index = timed(served);
    Region region = parameters.region(index.space());
    return findings -> {
      findings.accept(status(served));
      HeaviestSites sites = new HeaviestSites(index.bounds(), MOST_COLOURED_SITES);
      index.forEachPoint(region, (point, weight) -> sites.add(point.x(), point.y(), weight));
      findings.accept(sites.toJson());
    };
  }

  private Response sites(ServedIndex served, Parameters parameters) {
    int columns = parameters.count("columns", MOST_CELLS_A_SIDE);
    int rows = parameters.count("rows", MOST_CELLS_A_SIDE);
    Map<String, @Nullable Object> reply = status(served);
    reply.putAll(new SiteSummary(served.sites(), parameters.bbox(), columns, rows).toJson());
    return Response.json(reply);
  }

  private Response describe(ServedIndex served) {
    CliqueIndex index = served.index();
    Envelope box = index.bounds();
    Map<String, @Nullable Object> facts = status(served);
    facts.put("name", String.valueOf(follower.path().getFileName()));
    facts.put("path", follower.path().toString());
    facts.put("space", index.space().toString());
    facts.put("geographic", index.space().isGeographic());
    facts.put("points", index.pointCount());
    facts.put("distance", index.distance());
    facts.put("distanceText", Text.length(index.distance(), index.space()));
    facts.put("unit", Text.length(1, index.space()).replaceFirst("^1 ?", ""));
    facts.put(
        "bounds",
        box.isNull() ? null : List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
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
    for (var groups = question.ask(timed(served)).iterator(); groups.hasNext(); ) {
      Clique group = groups.next();
      searched += System.nanoTime() - start;
      receiver.accept(group, searched);
      start = System.nanoTime();
    }
    return searched + System.nanoTime() - start;
  }

  private CliqueIndex timed(ServedIndex served) {
    return served.index().withTimeout(timeout);
  }
}
