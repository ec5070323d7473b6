package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files and Leaflet's, all from the jar. */
final class Assets {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final Pattern FILE = Pattern.compile("/(([a-z]+)\\.(html|css|js))");
  private static final Map<String, String> MEDIA_TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  private Assets() {}

  static Optional<Response> find(String path) throws IOException {
    Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
    if (!file.matches()) {
      return Optional.empty();
    }
    String folder = file.group(2).equals("leaflet") ? LEAFLET : "";
    try (InputStream in = Assets.class.getResourceAsStream(folder + file.group(1))) {
      if (in == null) {
        return Optional.empty();
      }
      String mediaType = MEDIA_TYPES.getOrDefault(file.group(3), "text/plain");
      return Optional.of(
          new Response(Response.OK, mediaType, new String(in.readAllBytes(), UTF_8)));
    }
  }
}
