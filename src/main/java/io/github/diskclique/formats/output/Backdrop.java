package io.github.diskclique.formats.output;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Window;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * What a picture shows behind its groups.
 *
 * @param extent the bounds of all the sites
 * @param outline the rings round the region that was searched, or none if it was everywhere; on the
 *     globe they run past 180 to cross the antimeridian
 */
public record Backdrop(Box extent, Sites sites, List<List<Coordinate>> outline) {
  /** Shows the groups alone. */
  public static final Backdrop NONE = new Backdrop(Box.EMPTY, (window, visitor) -> {}, List.of());

  /** The distinct positions of a set of points. */
  public interface Sites {
    void forEachIn(Window window, Visitor visitor);
  }

  /** Receives positions. */
  public interface Visitor {
    void visit(double x, double y);
  }
}
