package io.github.diskclique.formats.input;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's name read as that of a coordinate: {@code pickup_lng} is the x of the kind DEGREES,
 * and pairs with the y of that kind whose rest is also "pickup".
 */
record AxisName(Kind kind, boolean isX, String rest) {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");

  /** A family of names, with its words for x and for y. */
  enum Kind {
    DEGREES(
        "lon|lng|long|longitud|longitude|longitudine|langengrad|laengengrad|lengtegraad",
        "lat|latitud|latitude|latitudine|breitengrad|breedtegraad"),
    XY("x|xcoord", "y|ycoord"),
    GRID("easting|eastings|rechtswert", "northing|northings|hochwert");

    private final String xWords;
    private final String yWords;

    Kind(String xWords, String yWords) {
      this.xWords = "|" + xWords + "|";
      this.yWords = "|" + yWords + "|";
    }
  }

  /** Reads a name that has the words of one axis only. Degrees win, as in "X (longitude)". */
  static Optional<AxisName> of(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
    List<String> words =
        WORD_BREAK
            .splitAsStream(plain)
            .filter(word -> !word.isEmpty())
            .map(word -> "|" + word.toLowerCase(Locale.ROOT) + "|")
            .toList();
    for (Kind kind : Kind.values()) {
      boolean isX = words.stream().anyMatch(kind.xWords::contains);
      boolean isY = words.stream().anyMatch(kind.yWords::contains);
      if (isX || isY) {
        String rest = words.stream().filter(word -> !isAxisWord(word)).collect(joining());
        return isX == isY ? Optional.empty() : Optional.of(new AxisName(kind, isX, rest));
      }
    }
    return Optional.empty();
  }

  /** Returns the name of the other coordinate of the pair. */
  AxisName partner() {
    return new AxisName(kind, !isX, rest);
  }

  /** Returns whether the word names an axis, or its direction as in "Latitude (N)". */
  private static boolean isAxisWord(String word) {
    return "|n|e|".contains(word)
        || Stream.of(Kind.values())
            .anyMatch(kind -> kind.xWords.contains(word) || kind.yWords.contains(word));
  }
}
