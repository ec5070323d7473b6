package io.github.diskclique.formats.output;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Window;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * What a picture shows behind its groups.
 *
 * @param sites those that are drawn, if any are
 * @param outline the lines round the region that was searched, or none if it was everywhere; on the
 *     globe they run past 180 to cross the antimeridian
 */
public record Backdrop(@Nullable SiteSource sites, Geometry outline) {
  /** Shows the groups alone. */
  public static final Backdrop NONE = new Backdrop(null, new GeometryFactory().createLineString());

  /** Returns the bounds of all the sites. */
  Box extent() {
    return sites == null ? Box.EMPTY : sites.bounds();
  }

  int pointCount() {
    return sites == null ? 0 : sites.pointCount();
  }

  /** Visits the centre and the radius of each site in a window. */
  void forEachSite(Window window, ObjDoubleConsumer<Coordinate> visitor) {
    SiteSource source = sites;
    if (source == null) {
      return;
    }
    source.forEachTile(
        Catchment.of(window),
        shown -> {
          for (int i = 0; i < shown.size(); i++) {
            visitor.accept(
                new Coordinate(shown.x(i), shown.y(i)), source.disks().radius(shown.radius(i)));
          }
        });
  }
}
