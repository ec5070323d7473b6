package io.github.diskclique.web;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Answer;
import io.github.diskclique.formats.output.AnswerWriter;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.GeoJsonGeometry;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.store.IndexFile;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The routes under {@code /api}. Safe for any number of threads. */
final class MapApi {
  private static final int MOST_GROUPS = 100;
  private static final int MOST_CELLS_A_SIDE = 500;

  /** The groups of one window, and how long the first and all of them took to find. */
  private record Found(List<Clique> groups, long firstNanos, long allNanos) {}

  private final String name;
  private final CliqueIndex index;
  private final IndexFile file;

  MapApi(Path path, Duration timeout) throws IOException {
    this.name = String.valueOf(path.getFileName());
    CliqueIndex opened = CliqueIndex.open(path);
    this.index = opened.withTimeout(timeout);
    this.file = IndexFile.open(path);
    // Loads the query's classes, so that the first time shown is that of a query.
    opened.maximumClique(Region.window(0, 0, 0, 0));
  }

  Response respond(URI address) throws IOException {
    String query = address.getRawQuery();
    return switch (address.getPath()) {
      case "/api/clique" -> clique(new Parameters(query, "bbox", "top", "format"));
      case "/api/groups" -> groups(new Parameters(query, "bbox", "top"));
      case "/api/sites" -> sites(new Parameters(query, "bbox", "columns", "rows"));
      case "/api/index" -> describeIndex();
      default -> Response.error(404, "there is no such page");
    };
  }

  /** What {@code query} prints. */
  private Response clique(Parameters parameters) throws IOException {
    boolean json = parameters.choice("format", "json", "geojson").equals("json");
    List<Clique> groups = find(parameters).groups();
    StringWriter body = new StringWriter();
    AnswerWriter writer =
        (json ? Format.JSON : Format.GEOJSON).open(body, index.space(), null, Backdrop.NONE);
    int group = 0;
    for (Clique clique : groups.isEmpty() ? List.of(index.maximumClique(new Envelope())) : groups) {
      writer.write(new Answer(clique, ++group, Map.of(), null));
    }
    writer.finish();
    String mediaType = json ? "application/json" : "application/geo+json";
    return new Response(Response.OK, mediaType, body.toString());
  }

  /** The same groups for the page, in the index's own coordinates. */
  private Response groups(Parameters parameters) throws IOException {
    Found found = find(parameters);
    return Response.json(
        Map.of(
            "groups", found.groups().stream().map(this::describe).toList(),
            "firstNanos", found.firstNanos(),
            "allNanos", found.allNanos()));
  }

  private Response sites(Parameters parameters) throws IOException {
    int columns = parameters.count("columns", MOST_CELLS_A_SIDE);
    int rows = parameters.count("rows", MOST_CELLS_A_SIDE);
    return Response.json(new SiteSummary(file, parameters.bbox(), columns, rows).toJson());
  }

  private Response describeIndex() throws IOException {
    Box box = file.contents().bounds();
    Map<String, @Nullable Object> facts = new HashMap<>();
    facts.put("name", name);
    facts.put("geographic", index.space().isGeographic());
    facts.put("points", index.pointCount());
    facts.put("distance", index.distance());
    facts.put("distanceText", Text.length(index.distance(), index.space()));
    facts.put(
        "bounds", box.isEmpty() ? null : List.of(box.minX(), box.minY(), box.maxX(), box.maxY()));
    return Response.json(facts);
  }

  private Found find(Parameters parameters) {
    Box box = parameters.bbox();
    int top = parameters.count("top", MOST_GROUPS);
    Region window = Region.window(box.minX(), box.minY(), box.maxX(), box.maxY());
    List<Clique> groups = new ArrayList<>();
    long start = System.nanoTime();
    long firstNanos = 0;
    Iterator<Clique> search = index.cliques(window).iterator();
    while (groups.size() < top && search.hasNext()) {
      groups.add(search.next());
      firstNanos = groups.size() == 1 ? System.nanoTime() - start : firstNanos;
    }
    long allNanos = System.nanoTime() - start;
    return new Found(groups, groups.isEmpty() ? allNanos : firstNanos, allNanos);
  }

  private Map<String, Object> describe(Clique clique) {
    return Map.of(
        "size", clique.size(),
        "weight", clique.weight(),
        "across", Text.length(Text.significant(clique.diameter(), 3), clique.space()),
        "hull", GeoJsonGeometry.of(clique.convexHull()),
        "members", clique.members().stream().map(MapApi::describe).toList());
  }

  private static Map<String, Object> describe(Member member) {
    return Map.of("id", member.id(), "x", member.x(), "y", member.y());
  }
}
