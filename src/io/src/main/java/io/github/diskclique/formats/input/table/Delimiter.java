package io.github.diskclique.formats.input.table;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.NumberPair;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the cells of a line, in order of preference where several would do. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  PIPE('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACES(' ');

  private static final int SAMPLE_ROWS = 100;
  private static final Pattern DEBRIS = Pattern.compile("\\d++ ++-?\\d++");

  private final char character;

  Delimiter(char character) {
    this.character = character;
  }

  char character() {
    return character;
  }

  String text() {
    return String.valueOf(character);
  }

  /** Returns the cells of a line in which quotation marks are text. */
  List<String> cut(String line) {
    return Stream.of(line.split(this == SPACES ? " +" : Pattern.quote(text()), -1))
        .map(Cells::trim)
        .toList();
  }

  /** Returns whether a space stands between this and a quotation mark. Between tabs, it is text. */
  boolean padsQuotesIn(String text) {
    return this != TAB && this != SPACES && text.contains(character + " \"");
  }

  /**
   * Returns the delimiter that cuts the start of a file into the most rows that are equally wide
   * and hold a position. Counting delimiters would not do: decimal commas are as regular.
   */
  static Delimiter detect(String start, ReadOptions options) {
    Delimiter best = COMMA;
    int bestScore = 0;
    for (Delimiter delimiter : values()) {
      int score =
          delimiter != COMMA && start.indexOf(delimiter.character) < 0
              ? 0
              : delimiter.score(delimiter.split(start, options));
      if (score > bestScore) {
        best = delimiter;
        bestScore = score;
      }
    }
    return best;
  }

  /** Returns the first rows of the text, as far as it is well formed with this delimiter. */
  List<Row> split(String text, ReadOptions options) {
    List<Row> rows = new ArrayList<>();
    try (DelimitedTable table = new DelimitedTable(new StringReader(text), text, this, options)) {
      for (Row row; rows.size() < SAMPLE_ROWS && (row = table.split()) != null; ) {
        rows.add(row);
      }
      return rows;
    } catch (IOException | LimitExceededException wrongDelimiterOrEndOfSample) {
      return rows;
    }
  }

  private int score(List<Row> rows) {
    Map<Integer, Integer> scoreByWidth = new HashMap<>();
    for (Row row : rows) {
      scoreByWidth.merge(row.width(), score(row), Integer::sum);
    }
    return scoreByWidth.values().stream().max(Integer::compare).orElse(0);
  }

  private int score(Row row) {
    int numbers = 0;
    boolean debris = false;
    boolean cutInQuotes = false;
    for (String text : row.texts()) {
      // Tabs and spaces may be mixed, so between tabs "1.5 2.5" is likelier two cells.
      boolean isPair =
          row.width() >= 2 && (this != TAB || text.contains(",")) && NumberPair.isPosition(text);
      numbers += isPair || Geometries.isWholeGeometry(text) ? 2 : Cells.isNumeric(text) ? 1 : 0;
      // Cut at its commas, "1,5 2,5" has two numbers too, but also "5 2".
      debris |= this == COMMA && DEBRIS.matcher(text).matches();
      // Cut at its spaces, "a;1;2;Dec 2, 2021" has the numbers of its date.
      debris |= this == SPACES && text.indexOf(';') != text.lastIndexOf(';');
      cutInQuotes |= text.length() > 1 && text.startsWith("\"");
    }
    if (numbers >= 2) {
      return debris || cutInQuotes ? 2 : 3;
    }
    return row.width() >= 2 ? 1 : 0;
  }
}
