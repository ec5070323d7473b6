package io.github.diskclique.formats.input.value;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableSet;

import io.github.diskclique.formats.DateOrder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes its numbers and dates, as far as its cells show it.
 *
 * @param marks its decimal mark; both where its files differ, or where it could be either
 * @param orders each order that some date shows, as {@code 15/01/2024} does
 */
public record Notation(Set<DecimalMark> marks, Set<DateOrder> orders) {
  public static final Notation NONE = new Notation(Set.of(), Set.of());

  /** With a column's name after it, the property in which an index keeps the column's notation. */
  public static final String PROPERTY = "notation:";

  /** The property in which an index keeps the order of the dates that gave its times. */
  public static final String TIME_ORDER_PROPERTY = "time-order";

  /** The property in which an index keeps the order of dates that its build was given. */
  public static final String DATE_ORDER_PROPERTY = "date-order";

  /**
   * Returns those properties. An index needs them, since rows that it leaves out may settle a
   * column.
   */
  public static Map<String, String> properties(
      List<String> columns, Function<String, Notation> notations, @Nullable DateOrder declared) {
    Map<String, String> properties = new HashMap<>();
    for (String column : columns) {
      Notation notation = notations.apply(column);
      if (!notation.equals(NONE)) {
        properties.put(PROPERTY + column, notation.toString());
      }
    }
    if (declared != null) {
      properties.put(DATE_ORDER_PROPERTY, declared.name().toLowerCase(Locale.ROOT));
    }
    return properties;
  }

  /** Reads what {@link #toString} wrote, and passes over any word that it does not know. */
  public static Notation parse(String text) {
    List<String> words = List.of(text.toUpperCase(Locale.ROOT).split(" ", -1));
    return new Notation(named(DecimalMark.values(), words), named(DateOrder.values(), words));
  }

  /** Returns the notation of a column that has the cells of both. */
  public Notation and(Notation other) {
    return parse(this + " " + other);
  }

  /** Returns, for example, "comma dmy". */
  @Override
  public String toString() {
    return Stream.<Enum<?>>concat(marks.stream().sorted(), orders.stream().sorted())
        .map(word -> word.name().toLowerCase(Locale.ROOT))
        .collect(joining(" "));
  }

  private static <E extends Enum<E>> Set<E> named(E[] all, List<String> words) {
    return Stream.of(all).filter(each -> words.contains(each.name())).collect(toUnmodifiableSet());
  }

  /** Finds the notation of one file's column from its cells. For one thread. */
  public static final class Survey {
    /** So many numbers that show a mark decide the column's, by their majority. */
    private static final int VOTES = 1000;

    private final boolean besideCommas;
    private final List<DecimalMark> votes = new ArrayList<>();
    private final Set<DecimalMark> typed = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> possible = EnumSet.noneOf(DecimalMark.class);
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);

    /**
     * Starts a survey.
     *
     * @param besideCommas whether the file has decimal commas elsewhere. If not, {@code 1.234} is a
     *     fraction unless its column shows otherwise
     */
    public Survey(boolean besideCommas) {
      this.besideCommas = besideCommas;
    }

    /** Takes a string, a {@link Literal} or null. */
    public void add(@Nullable Object cell) {
      if (isComplete()) {
        return;
      }
      if (cell instanceof Literal literal) {
        if (typed.isEmpty() && literal.text().contains(".")) {
          typed.add(DecimalMark.POINT);
        }
        return;
      }
      String text = Cells.shown(cell);
      DateOrder order = Times.impliedOrder(text);
      if (order != null && !orders.contains(order) && Times.parse(text, order) != null) {
        orders.add(order);
      } else if (order == null && votes.size() < VOTES && DecimalMark.isIn(text)) {
        vote(text);
      }
    }

    /** Returns whether this is plainly a column of numbers, so that no more cells are needed. */
    public boolean isComplete() {
      return votes.size() == VOTES && orders.isEmpty();
    }

    public Notation result() {
      Set<DecimalMark> marks = EnumSet.copyOf(typed);
      DecimalMark prevailing = DecimalMark.prevailing(votes);
      marks.addAll(prevailing == null ? possible : Set.of(prevailing));
      return new Notation(Set.copyOf(marks), Set.copyOf(orders));
    }

    private void vote(String text) {
      DecimalMark mark = DecimalMark.settledBy(text);
      if (mark != null) {
        votes.add(mark);
      } else if (DecimalMark.POINT.toPlain(text) != null) {
        possible.add(DecimalMark.POINT);
        if (besideCommas || text.contains(",")) {
          possible.add(DecimalMark.COMMA);
        }
      }
    }
  }
}
