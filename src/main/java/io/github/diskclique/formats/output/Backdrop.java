package io.github.diskclique.formats.output;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.store.IndexFile;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * What a picture shows behind its groups.
 *
 * @param index the file whose sites are drawn, if there is one
 * @param outline the lines round the region that was searched, or none if it was everywhere; on the
 *     globe they run past 180 to cross the antimeridian
 */
public record Backdrop(@Nullable IndexFile index, Geometry outline) {
  /** Shows the groups alone. */
  public static final Backdrop NONE = new Backdrop(null, new GeometryFactory().createLineString());

  /** Returns the bounds of all the sites. */
  Box extent() {
    return index == null ? Box.EMPTY : index.contents().bounds();
  }

  int pointCount() {
    return index == null ? 0 : index.contents().pointCount();
  }

  void forEachSite(Window window, Consumer<Coordinate> visitor) {
    IndexFile file = index;
    if (file == null) {
      return;
    }
    file.forEachTile(
        window.bounds(),
        window,
        leaf -> {
          Sites sites = new Sites();
          file.sitesOf(file.tree().tile(leaf)).collect(window.bounds(), window, sites);
          for (int i = 0; i < sites.size(); i++) {
            visitor.accept(new Coordinate(sites.x(i), sites.y(i)));
          }
        });
  }
}
