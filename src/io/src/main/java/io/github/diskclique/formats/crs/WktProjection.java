package io.github.diskclique.formats.crs;

import io.github.diskclique.formats.Decimals;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Translates the projection of a system in WKT into PROJ's notation. */
final class WktProjection {
  /** Older programs describe Web Mercator as a plain Mercator, and only its name tells. */
  private static final List<String> WEB_MERCATOR_NAMES =
      List.of("pseudomercator", "webmercator", "googlemercator", "globalmercator");

  private final WktSystem system;

  /** In degrees and metres. */
  private final Map<WktParameter, Double> given = new EnumMap<>(WktParameter.class);

  private final Map<String, Double> words = new TreeMap<>();

  private WktProjection(WktSystem system) {
    this.system = system;
  }

  /** Returns the words, or nothing if the method or one of its parameters is unknown. */
  static Optional<String> translate(WktSystem system) {
    WktProjection projection = new WktProjection(system);
    for (WktNode node : system.node().all("PARAMETER").toList()) {
      Optional<WktParameter> parameter = WktParameter.named(node.name());
      if (parameter.isPresent()) {
        projection.put(parameter.get(), node);
      } else if (node.number(1) != 0) {
        return Optional.empty();
      }
    }
    return system
        .node()
        .first("PROJECTION", "METHOD")
        .flatMap(method -> WktMethod.named(method.name()))
        .map(projection::refined)
        .map(projection::text);
  }

  private void put(WktParameter parameter, WktNode node) {
    double number = node.number(1);
    given.put(
        parameter,
        switch (parameter) {
          case SCALE, X_SCALE, IGNORED -> number;
          case EASTING, NORTHING, HEIGHT -> number * node.unit().orElseGet(system::metresPerUnit);
          default -> system.degrees(node);
        });
  }

  /** Returns the method that is meant, where a more general one is named. */
  private WktMethod refined(WktMethod named) {
    if (named == WktMethod.OBLIQUE_MERCATOR_FROM_CENTRE && value(WktParameter.AZIMUTH) == 90) {
      return WktMethod.SWISS;
    }
    if (named == WktMethod.TRANSVERSE_MERCATOR && value(WktParameter.SCALE) < 0) {
      return WktMethod.TRANSVERSE_MERCATOR_SOUTH;
    }
    String name = WktNode.fold(system.node().name());
    return named == WktMethod.MERCATOR && WEB_MERCATOR_NAMES.stream().anyMatch(name::contains)
        ? WktMethod.MERCATOR_ON_SPHERE
        : named;
  }

  private String text(WktMethod method) {
    given.forEach((parameter, value) -> words.put(parameter.word(), value));
    words.remove("");
    adapt(method);
    StringJoiner text = new StringJoiner(" ").add(method.words());
    words.forEach((word, value) -> text.add("+" + word + "=" + Decimals.text(value)));
    String axes = axes(method);
    return (axes.equals("enu") ? text : text.add("+axis=" + axes)).toString();
  }

  /** Renames the parameters whose meaning depends on the method. */
  private void adapt(WktMethod method) {
    double origin = value(WktParameter.ORIGIN_LATITUDE);
    switch (method) {
      case ALBERS -> {}
      case BEHRMANN -> {
        words.remove("lat_1");
        words.put("lat_ts", 30.0);
      }
      case LAMBERT_CONIC -> words.putIfAbsent("lat_1", origin);
      case OBLIQUE_MERCATOR_FROM_CENTRE, OBLIQUE_MERCATOR_FROM_EQUATOR -> rename("lon_0", "lonc");
      case LABORDE -> rename("alpha", "azi");
      case SWISS, KROVAK -> words.keySet().removeAll(List.of("alpha", "gamma"));
      case TRANSVERSE_MERCATOR_SOUTH -> words.computeIfPresent("k_0", (word, k) -> Math.abs(k));
      case POLAR_STEREOGRAPHIC -> {
        double parallel = given.getOrDefault(WktParameter.FIRST_PARALLEL, origin);
        words.remove("lat_1");
        words.put("lat_ts", parallel);
        words.put("lat_0", Math.copySign(90, parallel));
      }
      default -> rename("lat_1", "lat_ts");
    }
  }

  /** Returns where x and y point. Other orders put the northing first, which files do not. */
  private String axes(WktMethod method) {
    List<String> directions = system.axisDirections();
    if (directions.equals(List.of("south", "west")) || value(WktParameter.X_SCALE) > 0) {
      return "swu";
    }
    if (method == WktMethod.TRANSVERSE_MERCATOR_SOUTH
        || directions.equals(List.of("west", "south"))) {
      return "wsu";
    }
    return directions.contains("west") ? "wnu" : "enu";
  }

  private void rename(String from, String to) {
    Optional.ofNullable(words.remove(from)).ifPresent(value -> words.put(to, value));
  }

  private double value(WktParameter parameter) {
    return given.getOrDefault(parameter, 0.0);
  }
}
