package io.github.diskclique.formats.crs;

import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Describes a space in WKT 1, for a file that other programs read. */
public final class WktWriter {
  private static final Pattern DATUM_WORD =
      Pattern.compile(
          " ?\\+(datum_code|datum|ellps|a|b|rf|R|R_A|spherical|towgs84|nadgrids|shape)\\b(=\\S+)?");

  private WktWriter() {}

  /**
   * Returns the definition of a space that names its system. A projection is given in PROJ's
   * notation, as GDAL's extension allows, since WKT 1 has no agreed names for many.
   *
   * @param points where the data lie, which chooses among the shifts of an older datum
   */
  public static String definition(Space space, Envelope points) {
    String name = '"' + space.crs().orElseThrow().replace("\"", "\"\"") + '"';
    String unit = "UNIT[\"unit\"," + Text.of(space.metresPerUnit().orElseThrow()) + "]";
    Optional<GeodeticDatum> known = LonLatTransform.datumOf(space);
    if (known.isEmpty()) {
      return space.isGeographic() ? "undefined" : "LOCAL_CS[" + name + "," + unit + "]";
    }
    GeodeticDatum datum = known.get();
    Coordinate place =
        LonLatTransform.of(space)
            .filter(transform -> !points.isNull())
            .map(transform -> transform.toLonLat(points.getMinX(), points.getMinY()))
            .orElseGet(Coordinate::new);
    Optional<String> shift =
        datum.isModern()
            ? Optional.of("0,0,0,0,0,0,0")
            : datum
                .shiftAt(place)
                .map(
                    found ->
                        DoubleStream.of(found.parameters())
                            .mapToObj(Text::of)
                            .collect(Collectors.joining(",")));
    double a = datum.spheroid().equatorial();
    double b = datum.spheroid().polar();
    String globe =
        "GEOGCS[%s,DATUM[\"unknown\",SPHEROID[\"unknown\",%s,%s]%s],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]"
            .formatted(
                name,
                Text.of(a),
                a == b ? "0" : Text.rounded(a / (a - b), 12),
                shift.map(numbers -> ",TOWGS84[" + numbers + "]").orElse(""));
    if (space.isGeographic()) {
      return globe;
    }
    ProjDefinition map = CoordinateSystem.definitionOf(space).orElseThrow();
    Spheroid figure = map.projectedFigure();
    String words =
        "%s +a=%s +b=%s%s"
            .formatted(
                DATUM_WORD.matcher(map.text()).replaceAll("").replace("\"", ""),
                Text.of(figure.equatorial()),
                Text.of(figure.polar()),
                shift
                    .filter(numbers -> figure.isCloseTo(datum.spheroid()))
                    .map(numbers -> " +towgs84=" + numbers)
                    .orElse(""));
    return "PROJCS[%s,%s,PROJECTION[\"custom_proj4\"],%s,EXTENSION[\"PROJ4\",\"%s\"]]"
        .formatted(name, globe, unit, words);
  }
}
