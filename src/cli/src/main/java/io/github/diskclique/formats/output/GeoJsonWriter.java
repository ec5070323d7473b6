package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.LonLatTransform;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * An RFC 7946 feature collection, one feature a line. Positions are longitude and latitude, unless
 * the plane's place on Earth is unknown.
 */
final class GeoJsonWriter {
  /** The properties that a member's feature has of its own. */
  static final List<String> OF_MEMBER = List.of("id", "weight", "radius", "z");

  private final Writer out;
  private final @Nullable LonLatTransform projection;
  private long features;

  GeoJsonWriter(Writer out, Space space) throws IOException {
    this.out = out;
    this.projection = space.equals(Space.WGS84) ? null : LonLatTransform.of(space).orElse(null);
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
  }

  /** Writes a clique's hull. The empty clique has no geometry. */
  void writeHull(Clique clique, Map<String, @Nullable Object> properties) throws IOException {
    writeFeature(clique.size() == 0 ? null : GeoJsonGeometry.of(hull(clique)), properties);
  }

  /** Writes a position of the space, or a feature with no geometry. */
  void writePoint(@Nullable Coordinate at, Map<String, @Nullable Object> properties)
      throws IOException {
    writeFeature(at == null ? null : GeoJsonGeometry.point(position(at.x, at.y)), properties);
  }

  /** Writes a member, and adds its own properties to those that are given. */
  void writeMember(Member member, Map<String, @Nullable Object> properties) throws IOException {
    writeMember(member, properties, List.of(), List.of());
  }

  /** The same, with some of its attributes last, under other names. */
  void writeMember(
      Member member,
      Map<String, @Nullable Object> properties,
      List<String> attributes,
      List<String> names)
      throws IOException {
    properties.put("id", member.id());
    properties.put("weight", member.weight());
    properties.put("radius", member.radius());
    if (!Double.isNaN(member.z())) {
      properties.put("z", member.z());
    }
    for (int i = 0; i < names.size(); i++) {
      properties.put(names.get(i), member.attributes().get(attributes.get(i)));
    }
    writePoint(new Coordinate(member.x(), member.y()), properties);
  }

  void finish() throws IOException {
    out.write("\n]}\n");
  }

  private Geometry hull(Clique clique) {
    return projection != null ? clique.convexHull(at -> position(at.x, at.y)) : clique.convexHull();
  }

  private Coordinate position(double x, double y) {
    return projection == null ? new Coordinate(x, y) : projection.toLonLat(x, y);
  }

  private void writeFeature(@Nullable Object geometry, Map<String, @Nullable Object> properties)
      throws IOException {
    Map<String, @Nullable Object> feature = new LinkedHashMap<>();
    feature.put("type", "Feature");
    feature.put("id", ++features);
    feature.put("properties", properties);
    feature.put("geometry", geometry);
    out.write(features == 1 ? "\n" : ",\n");
    Json.write(out, feature);
  }
}
