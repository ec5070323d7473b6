package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.formats.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A clique, and what is printed beside it.
 *
 * @param group its 1-based place among the groups that answer one question
 * @param fields further facts, as numbers or strings, in the order in which to print them
 * @param row the row of a windows or regions file that asked the question, if any did
 * @param by the values of its category, by attribute
 */
public record Answer(
    Clique clique, int group, Map<String, ?> fields, @Nullable Row row, Map<String, String> by) {

  /**
   * A row of a file of questions.
   *
   * @param kind {@code window} or {@code region}
   * @param number its 1-based place in the file
   * @param values a string, number, boolean or null for each of the file's columns
   */
  public record Row(
      String kind, long number, List<String> columns, List<? extends @Nullable Object> values) {

    /** Adds the row's values by column. A name that is taken gains underscores until it is not. */
    void copyTo(Map<String, @Nullable Object> properties) {
      properties.putAll(Headings.named(new Headings(properties.keySet()).claim(columns), values));
    }
  }

  /** Returns an answer to a single question about all the points. */
  public static Answer of(Clique clique, int group) {
    return new Answer(clique, group, Map.of(), null, Map.of());
  }

  List<? extends @Nullable Object> askingValues() {
    return row == null ? List.of() : row.values();
  }

  /** Returns whether a table of groups needs it: an empty one only says whose answer is none. */
  boolean hasGroupRow() {
    return clique.size() > 0 || row != null || !by.isEmpty();
  }

  /** Returns, for example, "radio=LTE, net=1". */
  String category() {
    return Text.assignments(by);
  }
}
