package io.github.diskclique.formats.input.value;

import java.util.Locale;
import java.util.Map;

/** What a cell of a column of hemispheres says. */
public enum Hemisphere {
  POSITIVE,
  NEGATIVE,
  /** "O" is Ost in German, and Ouest or Oeste further west. */
  UNCLEAR,
  NONE;

  private static final Map<String, Character> LETTER_BY_WORD =
      Map.ofEntries(
          Map.entry("NORTH", 'N'),
          Map.entry("NORD", 'N'),
          Map.entry("NORTE", 'N'),
          Map.entry("SOUTH", 'S'),
          Map.entry("SUD", 'S'),
          Map.entry("SUR", 'S'),
          Map.entry("SUL", 'S'),
          Map.entry("EAST", 'E'),
          Map.entry("EST", 'E'),
          Map.entry("ESTE", 'E'),
          Map.entry("OST", 'E'),
          Map.entry("WEST", 'W'),
          Map.entry("OUEST", 'W'),
          Map.entry("OESTE", 'W'));

  /**
   * Reads a letter or a word.
   *
   * @param letters those that suit the axis, the positive one first: "EW" or "NS"
   */
  public static Hemisphere of(String text, String letters) {
    String word = text.toUpperCase(Locale.ROOT);
    char letter = word.length() == 1 ? word.charAt(0) : LETTER_BY_WORD.getOrDefault(word, '?');
    if (letter == 'O' && letters.contains("W")) {
      return UNCLEAR;
    }
    int side = letters.indexOf(letter);
    return side < 0 ? NONE : side == 0 ? POSITIVE : NEGATIVE;
  }
}
