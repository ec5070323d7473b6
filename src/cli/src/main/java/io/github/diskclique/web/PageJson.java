package io.github.diskclique.web;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.ChannelPlan;
import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.GeoJsonEncoder;
import io.github.diskclique.formats.output.PlanPicture;
import io.github.diskclique.formats.output.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/** An index, a group and a plan as the page draws them, in the index's own coordinates. */
final class PageJson {
  private static final int SAMPLED_POINTS = 200_000;

  private PageJson() {}

  static Map<String, @Nullable Object> index(CliqueIndex index, Path path) {
    Space space = index.space();
    Envelope box = extent(index);
    boolean ownRadii = index.hasOwnRadii();
    double radius = ownRadii ? typicalRadius(index) : index.distance() / 2;
    Map<String, @Nullable Object> facts = new HashMap<>();
    facts.put("name", String.valueOf(path.toAbsolutePath().normalize().getFileName()));
    facts.put("path", path.toString());
    facts.put("space", space.toString());
    facts.put("geographic", space.isGeographic());
    facts.put("points", index.pointCount());
    facts.put("columns", index.attributeNames());
    facts.put("distance", index.distance());
    facts.put("distanceText", Text.length(index.distance(), space));
    facts.put("firstTime", index.statistics().toMap().get("first_time"));
    facts.put("withinSeconds", index.within().map(span -> span.toMillis() / 1e3).orElse(null));
    facts.put("ownRadii", ownRadii);
    facts.put("greatestRadiusText", Text.length(index.distance() / 2, space));
    facts.put("typicalRadius", radius);
    facts.put("newRadius", asTyped(radius, space));
    facts.put("unit", Text.length(1, space).replaceFirst("^1 ?", ""));
    facts.put(
        "bounds",
        box.isNull() ? null : List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
    return facts;
  }

  static Map<String, Object> group(Clique clique) {
    Point centroid = clique.centroid();
    return Map.of(
        "size", clique.size(),
        "weight", clique.weight(),
        "across", Text.length(Text.significant(clique.diameter(), 3), clique.space()),
        "centroid", List.of(centroid.getX(), centroid.getY()),
        "hull", GeoJsonEncoder.geometry(clique.convexHull()),
        "members", clique.members().stream().map(Member::toMap).toList());
  }

  /** Returns a point's position and id, and then what it is coloured by. */
  static List<Object> dot(Member point, Object... values) {
    return Stream.concat(Stream.of(point.x(), point.y(), point.id()), Stream.of(values)).toList();
  }

  /**
   * Lists each point with the place of its channel, and any that it leaves. Past a limit it lists
   * only every so many, but the plan and its verdict are still those of all.
   */
  static Map<String, Object> plan(Verdict verdict, int mostPoints) {
    ChannelPlan plan = verdict.plan();
    List<String> names = verdict.listed();
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    int stride = 1 + Math.max(0, plan.pointCount() - 1) / mostPoints;
    List<List<Object>> points = new ArrayList<>();
    int[] seen = {0};
    plan.forEachAssignment(
        each -> {
          if (seen[0]++ % stride == 0) {
            int place = Objects.requireNonNull(places.get(each.channel()));
            boolean changed = !each.was().isEmpty() && !each.was().equals(each.channel());
            points.add(changed ? dot(each.point(), place, each.was()) : dot(each.point(), place));
          }
        });
    String sample = stride == 1 ? "" : " One point in " + stride + " is drawn.";
    return Map.of(
        "points",
        points,
        "names",
        names,
        "colours",
        IntStream.range(0, names.size()).mapToObj(PlanPicture::colour).toList(),
        "verdict",
        verdict.lines().stream().limit(2).collect(joining(" ")) + sample);
  }

  /** Returns the bounds. Points round 180° have much narrower ones with longitudes up to 360. */
  private static Envelope extent(CliqueIndex index) {
    Envelope plain = index.bounds();
    if (!index.space().isGeographic() || plain.getWidth() <= 180) {
      return plain;
    }
    Envelope eastward = new Envelope();
    index.forEachCluster(
        Region.everywhere(),
        box -> box.getMaxX() < 0 || box.getMinX() >= 0,
        (box, count) -> {
          box.translate(box.getMaxX() < 0 ? 360 : 0, 0);
          eastward.expandToInclude(box);
        });
    return eastward.getWidth() < 0.75 * plain.getWidth() ? eastward : plain;
  }

  /** Returns the median of a sample's radii above 0. The greatest may dwarf all the others. */
  private static double typicalRadius(CliqueIndex index) {
    double[] radii =
        index
            .points(Region.everywhere())
            .limit(SAMPLED_POINTS)
            .mapToDouble(Member::radius)
            .filter(radius -> radius > 0)
            .sorted()
            .toArray();
    return radii.length == 0 ? 1 : radii[radii.length / 2];
  }

  /** Returns a length, rounded, as a flag takes it. */
  private static String asTyped(double length, Space space) {
    OptionalDouble metres = space.metresPerUnit();
    return Text.rounded(length * metres.orElse(1), 3) + (metres.isPresent() ? "m" : "");
  }
}
