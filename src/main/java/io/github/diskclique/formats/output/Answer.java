package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A clique, and what is printed beside it.
 *
 * @param group its 1-based place among the groups that answer one question
 * @param fields further facts, as numbers or strings, in the order in which to print them
 * @param row the row of a windows or regions file that asked the question, if any did
 */
public record Answer(Clique clique, int group, Map<String, ?> fields, @Nullable Row row) {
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
      for (int i = 0; i < columns.size(); i++) {
        String name = columns.get(i);
        while (properties.containsKey(name)) {
          name += "_";
        }
        properties.put(name, values.get(i));
      }
    }
  }
}
