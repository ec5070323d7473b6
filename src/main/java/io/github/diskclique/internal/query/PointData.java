package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Site;

/**
 * One point of the input, as it is read back.
 *
 * @param z a ball's height, or NaN for a disk
 */
public record PointData(String id, double x, double y, double z, double radius, long weight) {
  static PointData of(Disks disks, Site site, String id, long weight) {
    double z = disks.areBalls() ? site.z() : Double.NaN;
    return new PointData(id, site.x(), site.y(), z, disks.radius(site.radius()), weight);
  }
}
