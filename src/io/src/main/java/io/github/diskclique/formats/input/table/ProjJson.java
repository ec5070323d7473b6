package io.github.diskclique.formats.input.table;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.formats.input.value.DecimalMark;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites PROJJSON as the WKT 2 that it mirrors, as far as a horizontal system needs it. A member
 * that is missing leaves a gap, which the reader of WKT then names.
 */
final class ProjJson {
  private static final Map<String, String> KEYWORDS =
      Map.of(
          "ProjectedCRS",
          "PROJCRS",
          "GeographicCRS",
          "GEOGCRS",
          "GeodeticCRS",
          "GEODCRS",
          "EngineeringCRS",
          "ENGCRS");
  private static final Map<String, Double> NAMED_UNITS =
      Map.of("metre", 1.0, "unity", 1.0, "degree", Math.PI / 180);

  private final Map<?, ?> members;

  private ProjJson(@Nullable Object tree) {
    members = tree instanceof Map<?, ?> object ? object : Map.of();
  }

  static String toWkt(Map<?, ?> tree) {
    return new ProjJson(tree).system();
  }

  private String system() {
    if (members.containsKey("source_crs")) {
      return member("source_crs").system();
    }
    if (members.containsKey("components")) {
      return each("components", ProjJson::system);
    }
    ProjJson base = members.containsKey("base_crs") ? member("base_crs") : this;
    ProjJson conversion = member("conversion");
    ProjJson axes = member("coordinate_system");
    return named(
        KEYWORDS.getOrDefault(text("type"), "UNKNOWN"),
        base.member(base.members.containsKey("datum") ? "datum" : "datum_ensemble").datum(),
        conversion.member("method").named("METHOD"),
        conversion.each(
            "parameters", each -> each.named("PARAMETER", each.number("value"), each.unit())),
        "CS[" + quoted(axes.text("subtype")) + "]",
        axes.each("axis", each -> each.named("AXIS", quoted(each.text("direction")), each.unit())),
        member("id").id());
  }

  private String datum() {
    ProjJson figure = member("ellipsoid");
    ProjJson meridian = member("prime_meridian");
    return named("DATUM", figure.ellipsoid())
        + (meridian.members.isEmpty()
            ? ""
            : ","
                + meridian.named(
                    "PRIMEM", meridian.number("longitude"), meridian.member("longitude").unit()));
  }

  private String ellipsoid() {
    double major = metres(members.containsKey("radius") ? "radius" : "semi_major_axis");
    double flattening = major - metres("semi_minor_axis");
    return members.isEmpty()
        ? ""
        : named(
            "ELLIPSOID",
            Double.toString(major),
            members.containsKey("inverse_flattening")
                ? number("inverse_flattening")
                : Double.toString(flattening > 0 ? major / flattening : 0));
  }

  private String id() {
    return members.isEmpty() ? "" : "ID[" + quoted(text("authority")) + "," + number("code") + "]";
  }

  private String unit() {
    return members.containsKey("unit") ? "UNIT[\"\"," + unitSize() + "]" : "";
  }

  private double unitSize() {
    return NAMED_UNITS.getOrDefault(
        text("unit"), DecimalMark.parsePlain(member("unit").text("conversion_factor")));
  }

  private double metres(String name) {
    return members.get(name) instanceof Map
        ? DecimalMark.parsePlain(member(name).text("value")) * member(name).unitSize()
        : DecimalMark.parsePlain(text(name));
  }

  /** Returns a number, which may stand alone or be an object with a value and a unit. */
  private String number(String name) {
    return quoted(members.get(name) instanceof Map ? member(name).text("value") : text(name));
  }

  private String named(String keyword, String... arguments) {
    return Stream.concat(Stream.of(quoted(text("name"))), Stream.of(arguments))
        .filter(argument -> !argument.isEmpty())
        .collect(joining(",", keyword + "[", "]"));
  }

  private String each(String name, Function<ProjJson, String> writer) {
    return members.get(name) instanceof List<?> items
        ? items.stream().map(ProjJson::new).map(writer).collect(joining(","))
        : "";
  }

  private ProjJson member(String name) {
    return new ProjJson(members.get(name));
  }

  private String text(String name) {
    return members.get(name) == null ? "" : String.valueOf(members.get(name));
  }

  private static String quoted(String text) {
    return '"' + text.replace('"', '\'') + '"';
  }
}
