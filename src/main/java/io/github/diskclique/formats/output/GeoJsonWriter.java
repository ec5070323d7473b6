package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.LonLatTransform;
import io.github.diskclique.internal.geometry.SphericalHull;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * An RFC 7946 feature collection, one feature a line: each group's hull, then its members.
 * Positions are longitude and latitude, unless the plane's place on Earth is unknown.
 */
final class GeoJsonWriter implements AnswerWriter, PointWriter {
  private final Writer out;
  private final @Nullable LonLatTransform projection;
  private long features;

  GeoJsonWriter(Writer out, Space space) throws IOException {
    this.out = out;
    this.projection = space.isGeographic() ? null : LonLatTransform.of(space).orElse(null);
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
  }

  @Override
  public void write(Answer answer) throws IOException {
    Clique clique = answer.clique();
    Answer.Row row = answer.row();
    if (clique.size() == 0 && row == null) {
      return;
    }
    Map<String, @Nullable Object> hull = properties("hull", answer);
    hull.put("size", clique.size());
    hull.put("weight", clique.weight());
    hull.put("diameter", Text.significant(clique.diameter(), 9));
    hull.putAll(answer.fields());
    if (row != null) {
      // The name id is reserved for the members, with whom a GIS shows the hulls in one table.
      hull.put("id", null);
      row.copyTo(hull);
      hull.remove("id");
    }
    writeFeature(clique.size() == 0 ? null : GeoJsonGeometry.of(hull(clique)), hull);
    for (Member member : clique.members()) {
      writeMember(member, properties("member", answer));
    }
  }

  @Override
  public void write(Member point, long cliqueWeight) throws IOException {
    writeMember(point, new LinkedHashMap<>(Map.of("clique_weight", cliqueWeight)));
  }

  @Override
  public void finish() throws IOException {
    out.write("\n]}\n");
  }

  private static Map<String, @Nullable Object> properties(String kind, Answer answer) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put("kind", kind);
    Answer.Row row = answer.row();
    if (row != null) {
      properties.put(row.kind(), row.number());
    }
    properties.put("group", answer.group());
    return properties;
  }

  private Geometry hull(Clique clique) {
    return projection != null
        ? SphericalHull.of(clique.members().stream().map(this::position).toArray(Coordinate[]::new))
        : clique.convexHull();
  }

  private Coordinate position(Member member) {
    return projection == null
        ? new Coordinate(member.x(), member.y())
        : projection.toLonLat(member.x(), member.y());
  }

  void writeMember(Member member, Map<String, @Nullable Object> properties) throws IOException {
    properties.put("id", member.id());
    properties.put("weight", member.weight());
    properties.put("radius", member.radius());
    if (!Double.isNaN(member.z())) {
      properties.put("z", member.z());
    }
    writeFeature(GeoJsonGeometry.point(position(member)), properties);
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
