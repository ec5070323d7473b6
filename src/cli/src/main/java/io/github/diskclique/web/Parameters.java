package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.NumberList;
import io.github.diskclique.formats.view.Circle;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request's query string. A bad value gives a {@link InvalidInputException} that names it. */
final class Parameters {
  private final Map<String, List<String>> encoded = new LinkedHashMap<>();

  Parameters(@Nullable String rawQuery) {
    for (String pair : rawQuery == null ? new String[0] : rawQuery.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        encoded
            .computeIfAbsent(URLDecoder.decode(parts[0], UTF_8), name -> new ArrayList<>())
            .add(parts.length == 2 ? parts[1] : "");
      }
    }
  }

  /** Refuses other names, since a misspelt window would otherwise mean the whole set. */
  Parameters only(List<String> known, String... alsoKnown) {
    for (String name : encoded.keySet()) {
      if (!known.contains(name) && !List.of(alsoKnown).contains(name)) {
        throw new InvalidInputException("unknown parameter '" + name + "'");
      }
    }
    return this;
  }

  /** Returns a value as a form sends it, with a plus sign for a space. */
  @Nullable String text(String name) {
    String value = single(name);
    return value == null ? null : URLDecoder.decode(value, UTF_8);
  }

  /** Returns each value of a parameter that may be repeated. */
  List<String> texts(String name) {
    return encoded.getOrDefault(name, List.of()).stream()
        .map(value -> URLDecoder.decode(value, UTF_8))
        .toList();
  }

  /** Returns a list of numbers as it was typed: a plus sign is kept, as in 1e+21. */
  @Nullable String numberText(String name) {
    String value = single(name);
    return value == null ? null : URLDecoder.decode(value.replace("+", "%2B"), UTF_8);
  }

  /** Returns the window or the circle; by default, everything. */
  Region region(Space space) {
    if (!encoded.containsKey("circle")) {
      double[] box = bbox();
      return Region.window(box[0], box[1], box[2], box[3]);
    }
    if (encoded.containsKey("bbox")) {
      throw new InvalidInputException("give only one of bbox and circle");
    }
    return numbers("circle", text -> Circle.parse(text, space).toRegion());
  }

  /** Returns the bounds as they were sent, so not wrapped or ordered; by default, everything. */
  double[] bbox() {
    return encoded.containsKey("bbox")
        ? numbers("bbox", Parameters::box)
        : box("-inf,-inf,inf,inf");
  }

  /** Returns a whole number from 1, which is the default, up to a limit. */
  int count(String name, int most) {
    String text = requireNonNullElse(text(name), "1");
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > most) {
      throw new InvalidInputException(name + " must be 1 to " + most + ", not '" + text + "'");
    }
    return count;
  }

  /** Returns one of some words, by default the first. */
  String choice(String name, String... choices) {
    String text = requireNonNullElse(text(name), choices[0]);
    if (!List.of(choices).contains(text)) {
      throw new InvalidInputException(
          name + " must be " + String.join(" or ", choices) + ", not '" + text + "'");
    }
    return text;
  }

  /** Runs what reads a parameter, and puts its name before any complaint. */
  static <T> T reading(String name, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(name + ": " + e.getMessage(), e);
    }
  }

  private @Nullable String single(String name) {
    List<String> values = encoded.getOrDefault(name, List.of());
    if (values.size() > 1) {
      throw new InvalidInputException(name + " is given twice");
    }
    return values.isEmpty() ? null : values.get(0);
  }

  private <T> T numbers(String name, Function<String, T> reader) {
    String text = requireNonNullElse(numberText(name), "");
    return reading(name, () -> reader.apply(text));
  }

  private static double[] box(String text) {
    return NumberList.parse(text, "MINX,MINY,MAXX,MAXY");
  }
}
