package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.table.XmlCursor.Element;
import io.github.diskclique.formats.input.value.Geometries;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The waypoints of a GPX file. The columns are a waypoint's children, extensions included. */
final class GpxTable implements Table {
  private final XmlCursor xml;
  private final NamedCells cells = new NamedCells();
  private long number;
  private long routes;
  private long tracks;

  GpxTable(XmlCursor xml) {
    this.xml = xml;
  }

  @Override
  public Schema schema() {
    return new Schema("waypoint", Schema.Naming.GROWING, cells.names(), true, "EPSG:4326");
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (String name; (name = xml.nextStart()) != null; ) {
      if (name.equals("wpt")) {
        Element waypoint = xml.read();
        putLeaves(waypoint, new HashSet<>());
        return cells.finishRow(
            ++number, () -> point(waypoint.attribute("lon"), waypoint.attribute("lat")));
      }
      routes += name.equals("rte") ? 1 : 0;
      tracks += name.equals("trk") ? 1 : 0;
    }
    return null;
  }

  @Override
  public List<String> warnings() {
    return routes + tracks == 0
        ? List.of()
        : List.of(
            "left out %s and %s; only waypoints are read"
                .formatted(Text.count(routes, "route"), Text.count(tracks, "track")));
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  /** An outer element keeps its column when one within an extension has the same name. */
  private void putLeaves(Element parent, Set<String> taken) {
    for (Element child : parent.children()) {
      if (child.children().isEmpty() && taken.add(child.name())) {
        cells.put(child.name(), child.text());
      }
    }
    parent.children().forEach(child -> putLeaves(child, taken));
  }

  private static Geometry point(String longitude, String latitude) {
    return longitude.isEmpty() && latitude.isEmpty()
        ? Geometries.none()
        : Geometries.FACTORY.createPoint(Geometries.position(longitude, latitude));
  }
}
