package io.github.diskclique.formats.input;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.internal.geometry.AsTyped;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** A point of the set that the tests write in every format. */
record Site(String name, double lon, double lat, int load, String kind) {
  /** Every coordinate is a whole number of hundredths of a second of arc. */
  static final List<Site> ALL =
      List.of(
          new Site("Café Zoë", -73.9857, 40.7484, 3, "indoor"),
          new Site("Main St, north", -73.9851, 40.749, 1200, "outdoor"),
          new Site("AP-3", -73.98, 40.75, 2, "indoor"),
          new Site("AP-4", -73.9912, 40.7411, 15, "indoor"),
          new Site("AP-5", -73.975, 40.7523, 1, "outdoor"));

  static final List<String> COLUMNS = List.of("name", "lon", "lat", "load", "kind");

  /** Fills {name}, {lon}, {lat}, {load} and {kind} in for each site. */
  static String each(String template, String separator) {
    return ALL.stream().map(site -> site.fill(template)).collect(joining(separator));
  }

  String fill(String template) {
    return template
        .replace("{name}", name)
        .replace("{lon}", AsTyped.text(lon))
        .replace("{lat}", AsTyped.text(lat))
        .replace("{load}", Integer.toString(load))
        .replace("{kind}", kind);
  }

  Point point() {
    return new GeometryFactory().createPoint(new Coordinate(lon, lat));
  }
}
