package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.formats.NumberList;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.work.BadInputException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request's query string. A bad value gives an {@link IllegalArgumentException} naming it. */
final class Parameters {
  private final Map<String, String> values = new HashMap<>();

  /** Refuses unknown names, since a misspelt window would otherwise mean the whole set. */
  Parameters(@Nullable String rawQuery, String... known) {
    for (String pair : rawQuery == null ? new String[0] : rawQuery.split("&", -1)) {
      if (pair.isEmpty()) {
        continue;
      }
      String[] parts = pair.split("=", 2);
      String name = decode(parts[0]);
      if (!List.of(known).contains(name)) {
        throw new BadInputException("unknown parameter '" + name + "'");
      }
      if (values.put(name, parts.length == 2 ? decode(parts[1]) : "") != null) {
        throw new BadInputException(name + " is given twice");
      }
    }
  }

  /** Returns the bounds as they were sent, so not wrapped or ordered; by default, everything. */
  Box bbox() {
    String text = values.get("bbox");
    if (text == null) {
      return Box.EVERYTHING;
    }
    try {
      double[] bounds = NumberList.parse(text, "MINX,MINY,MAXX,MAXY");
      return new Box(bounds[0], bounds[1], bounds[2], bounds[3]);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("bbox: " + e.getMessage(), e);
    }
  }

  /** Returns a whole number from 1, which is the default, up to a limit. */
  int count(String name, int most) {
    String text = values.getOrDefault(name, "1");
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > most) {
      throw new BadInputException(name + " must be 1 to " + most + ", not '" + text + "'");
    }
    return count;
  }

  /** Returns one of some words, by default the first. */
  String choice(String name, String... choices) {
    String text = values.getOrDefault(name, choices[0]);
    if (!List.of(choices).contains(text)) {
      throw new BadInputException(
          name + " must be " + String.join(" or ", choices) + ", not '" + text + "'");
    }
    return text;
  }

  /** A plus sign is kept, as in 1e+21. */
  private static String decode(String raw) {
    return URLDecoder.decode(raw.replace("+", "%2B"), UTF_8);
  }
}
