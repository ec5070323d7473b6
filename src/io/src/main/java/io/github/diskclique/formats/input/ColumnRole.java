package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.value.Cells;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What the words of a column's name say that it holds. This is the one table of such words: to
 * teach the reader another name, add it here, in lower case and without accents.
 */
enum ColumnRole {
  LONGITUDE(
      "lon lng long longitud longitude longitudine langengrad laengengrad lengtegraad"
          + " 经度 經度 経度 东经 東經 東経 경도 долгота"),
  LATITUDE("lat latitud latitude latitudine breitengrad breedtegraad 纬度 緯度 北纬 北緯 위도 широта"),
  X("x xcoord"),
  Y("y ycoord"),
  Z("z zcoord"),
  EASTING("easting eastings rechtswert"),
  NORTHING("northing northings hochwert"),
  /** Adds nothing to an axis, as in "Latitude (N)". */
  POSITIVE_SIDE("n e"),
  DEGREES("d dg deg degree degrees degres grad grados graus 度"),
  MINUTES("m mn min mins minute minutes minuten minutos 分"),
  SECONDS("s sc sec secs second seconds secondes sek sekunden seg segundos 秒"),
  HEMISPHERE("n s e w ns ew we north south east west hem hemi hemisphere"),
  /** Means a hemisphere, but only beside the name of an axis. */
  SIDE("ref dir direction side sign cd card cardinal ind indicator suffix h"),
  /** Shows that "min" beside it is no minute. */
  MAXIMUM("max"),
  /** Marks an edge of a box, which is no position. */
  BOUND("min max"),
  /** A device's address, which a survey logs at every sighting. */
  MAC("mac macaddr macaddress bssid"),
  /** May stand beside {@link #MAC}, where other words would make it some other device's. */
  MAC_FILLER("address addr ap wifi wlan device base kismet");

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern BREAK =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> longestFirst;

  ColumnRole(String words) {
    String[] all = words.split(" ", -1);
    Arrays.sort(all, (one, other) -> other.length() - one.length());
    this.longestFirst = List.of(all);
  }

  /** Returns the words of a name, in lower case and without accents. */
  static List<String> wordsOf(String name) {
    return BREAK
        .splitAsStream(withoutAccents(name))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  boolean has(String word) {
    return longestFirst.contains(word);
  }

  boolean isAmong(Collection<String> others) {
    return others.stream().anyMatch(this::has);
  }

  /** Returns the words, the longest first. */
  List<String> allWords() {
    return longestFirst;
  }

  private static String withoutAccents(String text) {
    return Cells.isAscii(text)
        ? text
        : Cells.canonical(
            ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll(""));
  }
}
