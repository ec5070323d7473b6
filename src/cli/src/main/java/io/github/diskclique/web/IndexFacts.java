package io.github.diskclique.web;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** What the page says of an index, and needs in order to draw it. */
final class IndexFacts {
  private static final int SAMPLED_POINTS = 200_000;

  private IndexFacts() {}

  static Map<String, @Nullable Object> of(ServedIndex served, Path path) {
    CliqueIndex index = served.index();
    Space space = index.space();
    Envelope box = index.bounds();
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
