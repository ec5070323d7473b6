package io.github.diskclique.formats.view;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.value.Value;
import io.github.diskclique.formats.input.value.ValueReader;
import io.github.diskclique.formats.output.Document;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;

/**
 * The points that share their values in the columns of {@code --by}.
 *
 * @param values the value of each of those columns, in their order
 */
public record Category(Map<String, String> values, CliqueFinder finder) {
  /** Each is a view on the heap, and an answer to read. */
  public static final int MAX_COUNT = 10_000;

  /**
   * Splits a finder's points in one pass, and returns the categories in order of their values. With
   * no columns there is one, of all the points. A point that lacks an attribute has it empty.
   */
  static List<Category> split(CliqueFinder finder, List<String> columns, KeptColumns kept) {
    if (columns.isEmpty()) {
      return List.of(new Category(Map.of(), finder));
    }
    Counter counter = new Counter(columns, kept);
    Map<Integer, ? extends CliqueFinder> views =
        finder.groupBy(point -> counter.add(column -> point.attributes().getOrDefault(column, "")));
    return counter.found.values().stream()
        .map(
            found ->
                new Category(named(columns, found.texts), requireNonNull(views.get(found.number))))
        .toList();
  }

  /** Returns the same points, whose long searches tell a listener the share that is done. */
  public Category withProgress(DoubleConsumer listener) {
    return new Category(values, finder.withProgress(listener));
  }

  /** Returns the same points, labelled with a period too. */
  Category inPeriod(String start) {
    Map<String, String> more = new LinkedHashMap<>(values);
    more.put(Document.PERIOD, start);
    return new Category(more, finder);
  }

  private static Map<String, String> named(List<String> columns, List<String> values) {
    Map<String, String> named = new LinkedHashMap<>();
    columns.forEach(column -> named.put(column, values.get(named.size())));
    return named;
  }

  /** Numbers the categories as their points come, and refuses too many. For one thread. */
  public static final class Counter {
    /** Of 6 and 6.0, the first is shown, in whatever order the points come. */
    private static final BinaryOperator<String> PLAINER =
        BinaryOperator.minBy(comparingInt(String::length).thenComparing(naturalOrder()));

    private record Found(int number, List<String> texts) {}

    private final List<String> columns;
    private final List<ValueReader> readers;
    private final Map<Value[], Found> found = new TreeMap<>(Arrays::compare);

    /** Spares most points the reading of their values. */
    private final Map<List<String>, Integer> numberOfTexts = new HashMap<>();

    public Counter(List<String> columns, KeptColumns kept) {
      this.columns = columns;
      this.readers = columns.stream().map(kept::reader).toList();
    }

    /** Returns the number of a point's category, given its cell in each column. */
    public int add(UnaryOperator<String> cells) {
      List<String> texts = new ArrayList<>(columns.size());
      columns.forEach(column -> texts.add(cells.apply(column)));
      return numberOfTexts.computeIfAbsent(texts, this::classify);
    }

    private int classify(List<String> texts) {
      Value[] values = new Value[texts.size()];
      Arrays.setAll(values, at -> readers.get(at).read(texts.get(at)));
      Found category =
          found.computeIfAbsent(values, first -> new Found(found.size(), new ArrayList<>(texts)));
      for (int at = 0; at < values.length; at++) {
        category.texts.set(at, PLAINER.apply(category.texts.get(at), texts.get(at)));
      }
      if (found.size() > MAX_COUNT) {
        throw new LimitExceededException(
            "--by is past the limit of "
                + Text.count(MAX_COUNT, "combination")
                + " of values; choose columns with fewer, or add --where");
      }
      return category.number;
    }
  }
}
