package io.github.diskclique.web;

import io.github.diskclique.InvalidInputException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the page may load a base map from: one server's raster tiles, in Web Mercator. */
public final class BaseMap {
  // The host goes into a header and into markup, so it may hold nothing but a host's characters.
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<scheme>https?://)(?<shard>\\{s}\\.)?(?<host>[\\w.-]+(?::\\d{1,5})?)"
              + "/(?:[^{}\\s]|\\{(?:[zxyr]|-y)})*+");

  public static final BaseMap OPENSTREETMAP = at("https://tile.openstreetmap.org/{z}/{x}/{y}.png");

  private final String template;
  private final String host;
  private final String origin;

  private BaseMap(String template, String host, String origin) {
    this.template = template;
    this.host = host;
    this.origin = origin;
  }

  /**
   * Reads a tile address in Leaflet's notation.
   *
   * @throws InvalidInputException if it is none
   */
  public static BaseMap at(String template) {
    Matcher parts = ADDRESS.matcher(template);
    boolean hasRow = template.contains("{y}") || template.contains("{-y}");
    if (!(parts.matches() && template.contains("{z}") && template.contains("{x}") && hasRow)) {
      throw new InvalidInputException(
          "expected an address such as https://example.org/{z}/{x}/{y}.png, not '"
              + template
              + "'");
    }
    String host = parts.group("host");
    String shards = parts.group("shard") == null ? "" : "*.";
    return new BaseMap(template, host, parts.group("scheme") + shards + host);
  }

  /** Returns the tiles' source, as a content security policy names it. */
  String origin() {
    return origin;
  }

  Map<String, String> toJson() {
    return Map.of("template", template, "host", host);
  }
}
