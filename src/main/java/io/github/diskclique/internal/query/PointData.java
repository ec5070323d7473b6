package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.points.PointList;
import java.util.Map;

/**
 * One point of the input, as it is read back.
 *
 * @param z a ball's height, or NaN for a disk
 */
public record PointData(
    String id,
    double x,
    double y,
    double z,
    double radius,
    long weight,
    Map<String, String> attributes) {

  /** Reads the point of some number, whose site, id and weight are known. */
  public static PointData of(SiteSource source, int point, Site site, String id, long weight) {
    Disks disks = source.disks();
    double z = disks.areBalls() ? site.z() : Double.NaN;
    double radius = disks.radius(site.radius());
    return new PointData(id, site.x(), site.y(), z, radius, weight, source.attributes(point));
  }

  /** Adds this disk to a list, with a radius of its own or, given NaN, with none. */
  public void addTo(PointList points, double ownRadius) {
    points.add(id, x, y, z, ownRadius, weight, null, attributes);
  }
}
