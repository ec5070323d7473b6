package io.github.diskclique.formats.input;

import io.github.diskclique.Region;
import io.github.diskclique.formats.input.value.Geometries;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Rewrites the areas that their own formats allow, and OGC's rules do not, as valid polygons. */
final class RegionShapes {
  private RegionShapes() {}

  /**
   * Returns the same area as a valid polygon or multipolygon.
   *
   * @throws io.github.diskclique.internal.work.BadInputException if it is no area, or its inside is
   *     in doubt
   */
  static Geometry valid(Geometry written) {
    if (written.getDimension() == 2 && !(written instanceof Polygonal)) {
      // The parts of a collection may overlap, and may include the point of a label.
      List<Geometry> parts = new ArrayList<>();
      written.apply(new PolygonExtracter(parts));
      return OverlayNGRobust.union(
          parts.stream().map(RegionShapes::valid).toList(), Geometries.FACTORY);
    }
    if (written instanceof Polygonal && written.isValid()) {
      return written;
    }
    // Esri draws a hole that touches its shell as a loop of the shell itself.
    IsValidOp byEsri = new IsValidOp(written);
    byEsri.setSelfTouchingRingFormingHoleValid(true);
    Geometry fixed = byEsri.isValid() ? GeometryFixer.fix(written) : written;
    Region.polygon(fixed);
    return fixed;
  }
}
