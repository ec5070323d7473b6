package io.github.diskclique.formats.input.table;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.table.XmlCursor.Element;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.Messages;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/**
 * The placemarks of a KML document, from all its folders. The columns are a placemark's id, its
 * plain children such as name, its extended data, and the name of its folder.
 */
final class KmlTable implements Table {
  private static final GeometryFactory FACTORY = Geometries.FACTORY;
  private static final Pattern COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Set<String> GEOMETRIES =
      Set.of(
          "Point",
          "LineString",
          "LinearRing",
          "Polygon",
          "MultiGeometry",
          "Track",
          "MultiTrack",
          "Model");

  private final XmlCursor xml;
  private final Set<Doubt> allowed;
  private final NamedCells cells = new NamedCells();
  private final Map<Integer, String> folderByDepth = new HashMap<>();
  private final Set<String> foldersRead = new LinkedHashSet<>();
  private long number;
  private long networkLinks;

  KmlTable(XmlCursor xml, Set<Doubt> allowed) {
    this.allowed = allowed;
    this.xml = xml;
  }

  @Override
  public Schema schema() {
    return new Schema("placemark", Schema.Naming.GROWING, cells.names(), true, "EPSG:4326");
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (String name; (name = xml.nextStart()) != null; ) {
      int depth = xml.ancestors().size();
      int folderDepth = xml.ancestors().lastIndexOf("Folder");
      if (name.equals("Placemark")) {
        return row(xml.read(), folderByDepth.get(folderDepth));
      } else if (name.equals("Folder")) {
        folderByDepth.remove(depth);
      } else if (name.equals("name") && folderDepth == depth - 1) {
        folderByDepth.put(folderDepth, xml.read().text());
      } else if (name.equals("NetworkLink")) {
        networkLinks++;
      }
    }
    return null;
  }

  @Override
  public List<String> warnings() {
    if (networkLinks > 0) {
      Doubt.PARTIAL.raise(
          allowed, "it has " + Text.count(networkLinks, "network link") + ", and none is followed");
    }
    return foldersRead.size() > 1
        ? List.of(
            "the placemarks are in several folders, of which PointFile.where folder=NAME picks one: "
                + Messages.list(foldersRead))
        : List.of();
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private Row row(Element placemark, @Nullable String folder) {
    if (!placemark.attribute("id").isEmpty()) {
      cells.put("id", placemark.attribute("id"));
    }
    for (Element child : placemark.children()) {
      if (child.children().isEmpty() && !GEOMETRIES.contains(child.name())) {
        cells.put(child.name(), child.text());
      }
    }
    if (folder != null) {
      cells.put("folder", folder);
      foldersRead.add(folder);
    }
    placemark
        .descendants("Data")
        .forEach(data -> cells.put(data.attribute("name"), data.textOf("value")));
    placemark
        .descendants("SimpleData")
        .forEach(data -> cells.put(data.attribute("name"), data.text()));
    return cells.finishRow(++number, () -> geometryWithin(placemark));
  }

  private static Geometry geometryWithin(Element parent) {
    return FACTORY.buildGeometry(
        parent.children().stream()
            .filter(child -> GEOMETRIES.contains(child.name()))
            .map(KmlTable::geometry)
            .toList());
  }

  private static Geometry geometry(Element element) {
    return switch (element.name()) {
      case "Point" -> point(element);
      case "LineString", "LinearRing" -> Geometries.line(positions(element));
      case "Polygon" -> polygon(element);
      case "MultiGeometry" -> geometryWithin(element);
      default -> throw new InvalidInputException("a " + element.name() + " is not a point");
    };
  }

  private static Geometry polygon(Element element) {
    return Geometries.polygon(
        element.children().stream()
            .sorted(Comparator.comparing(boundary -> boundary.name().equals("innerBoundaryIs")))
            .flatMap(
                boundary ->
                    boundary.name().equals("LinearRing")
                        ? Stream.of(boundary)
                        : boundary.descendants("LinearRing"))
            .map(KmlTable::ring)
            .toList());
  }

  /** Google Earth closes a ring that is left open, so such files are common. */
  private static LinearRing ring(Element element) {
    CoordinateList vertices = new CoordinateList(positions(element));
    vertices.closeRing();
    return Geometries.ring(vertices.toCoordinateArray());
  }

  private static Geometry point(Element element) {
    Coordinate[] positions = positions(element);
    if (positions.length > 1) {
      throw new InvalidInputException(
          "the point " + quote(element.textOf("coordinates")) + " has several positions");
    }
    return positions.length == 0 ? Geometries.none() : FACTORY.createPoint(positions[0]);
  }

  private static Coordinate[] positions(Element element) {
    String tuples = COMMA.matcher(element.textOf("coordinates")).replaceAll(",");
    return SPACE
        .splitAsStream(tuples)
        .filter(tuple -> !tuple.isEmpty())
        .map(KmlTable::position)
        .toArray(Coordinate[]::new);
  }

  private static Coordinate position(String tuple) {
    String[] numbers = tuple.split(",", 4);
    if (numbers.length < 2 || numbers.length > 3) {
      throw new InvalidInputException(
          quote(tuple) + " is not longitude,latitude or longitude,latitude,altitude");
    }
    return Geometries.position(numbers[0], numbers[1]);
  }
}
