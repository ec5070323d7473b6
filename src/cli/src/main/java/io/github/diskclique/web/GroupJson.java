package io.github.diskclique.web;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.GeoJsonGeometry;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Point;

/** A group as the page draws and lists it, in the index's own coordinates. */
final class GroupJson {
  private GroupJson() {}

  static Map<String, Object> of(Clique clique) {
    Point centroid = clique.centroid();
    return Map.of(
        "size", clique.size(),
        "weight", clique.weight(),
        "across", Text.length(Text.significant(clique.diameter(), 3), clique.space()),
        "centroid", List.of(centroid.getX(), centroid.getY()),
        "hull", GeoJsonGeometry.of(clique.convexHull()),
        "members", clique.members().stream().map(GroupJson::of).toList());
  }

  private static Map<String, Object> of(Member member) {
    return Map.of(
        "id",
        member.id(),
        "x",
        member.x(),
        "y",
        member.y(),
        "radius",
        member.radius(),
        "weight",
        member.weight(),
        "attributes",
        member.attributes());
  }
}
