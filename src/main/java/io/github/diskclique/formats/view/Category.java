package io.github.diskclique.formats.view;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.Text;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.view.Views;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The points that share their values in the columns of {@code --by}.
 *
 * @param values the value of each of those columns, in their order
 */
public record Category<F extends CliqueFinder>(Map<String, String> values, F finder) {
  /** Each is a view on the heap, and an answer to read. */
  public static final int MAX_COUNT = 10_000;

  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

  /** Numbers by value, so that 2 comes before 10, and then all other text. */
  private static final Comparator<String> VALUE_ORDER =
      Comparator.comparingDouble(
              (String text) ->
                  NUMBER.matcher(text).matches()
                      ? Double.parseDouble(text)
                      : Double.POSITIVE_INFINITY)
          .thenComparing(Comparator.naturalOrder());

  /**
   * Splits a finder's points in one pass, and returns the categories in order of their values. With
   * no columns there is one, of all the points. A missing value counts as empty.
   */
  public static <F extends CliqueFinder> List<Category<F>> split(F finder, List<String> columns) {
    if (columns.isEmpty()) {
      return List.of(new Category<>(Map.of(), finder));
    }
    View view = Views.of(finder);
    SiteSource source = view.engine().source();
    Map<List<String>, Integer> numbers = new HashMap<>();
    List<View> views =
        view.split(
            (site, point, weight) -> {
              List<String> values = valuesOf(source.attributes(point), columns);
              int number = numbers.computeIfAbsent(values, first -> numbers.size());
              checkCount(numbers.size());
              return number;
            });
    return numbers.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Category::compare))
        .map(
            entry ->
                new Category<>(
                    named(columns, entry.getKey()),
                    Views.showing(finder, views.get(entry.getValue()))))
        .toList();
  }

  /** Returns the values that put a point in its category. */
  private static List<String> valuesOf(Map<String, String> attributes, List<String> columns) {
    List<String> values = new ArrayList<>(columns.size());
    columns.forEach(column -> values.add(attributes.getOrDefault(column, "")));
    return values;
  }

  /** Refuses too many categories. */
  public static void checkCount(int count) {
    if (count > MAX_COUNT) {
      throw new LimitExceededException(
          "--by is past the limit of "
              + Text.count(MAX_COUNT, "combination")
              + " of values; choose columns with fewer, or add --where");
    }
  }

  /** Returns the same category, answered by another finder. */
  public Category<F> with(F other) {
    return new Category<>(values, other);
  }

  private static int compare(List<String> some, List<String> others) {
    return Arrays.compare(some.toArray(String[]::new), others.toArray(String[]::new), VALUE_ORDER);
  }

  private static Map<String, String> named(List<String> columns, List<String> values) {
    Map<String, String> named = new LinkedHashMap<>();
    columns.forEach(column -> named.put(column, values.get(named.size())));
    return named;
  }
}
