package io.github.diskclique.formats.view;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Member;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.ColumnNames;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.input.RowFilter;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Notation;
import io.github.diskclique.formats.input.value.ValueReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the points of an index or a solver have as attributes, and how to read them.
 *
 * @param readers gives a column's reader, by its name
 * @param timeOrder gives the order of the dates from which the points have their times, if known
 */
public record KeptColumns(
    List<String> names,
    Function<String, ValueReader> readers,
    Supplier<Optional<DateOrder>> timeOrder) {
  /** Returns the text columns of an input. */
  public static KeptColumns of(PointInput input) {
    return new KeptColumns(input.textColumns(), input::reader, input::timeOrder);
  }

  /**
   * Returns the columns of a whole index. Where it has no notation stored, the kept text decides.
   *
   * @param declared the order of dates, in place of any that the build was given
   */
  public static KeptColumns of(CliqueIndex index, @Nullable DateOrder declared) {
    Map<String, String> stored = index.properties();
    Function<String, Optional<DateOrder>> orders =
        property ->
            Optional.ofNullable(declared)
                .or(
                    () ->
                        Notation.parse(stored.getOrDefault(property, "")).orders().stream()
                            .findAny());
    DateOrder order = orders.apply(Notation.DATE_ORDER_PROPERTY).orElse(null);
    return new KeptColumns(
        index.attributeNames(),
        name -> {
          String notation = stored.get(Notation.PROPERTY + name);
          return new ValueReader(
              name, () -> notation == null ? survey(index, name) : Notation.parse(notation), order);
        },
        () -> orders.apply(Notation.TIME_ORDER_PROPERTY));
  }

  public ValueReader reader(String name) {
    return readers.apply(name);
  }

  /**
   * Returns the attributes that a list such as {@code A,B} or {@code all} names; for null, none.
   *
   * @throws InvalidInputException for a column that was not kept, with a list of those that were
   */
  public List<String> named(String flag, @Nullable String list) {
    if (list == null) {
      return List.of();
    }
    return ColumnNames.kept(names).findAllOrEvery(flag, list).stream()
        .distinct()
        .map(names::get)
        .toList();
  }

  /**
   * Returns a view of the points that meet some conditions, or with none, the finder itself. They
   * may name a ball's {@link #height} too.
   *
   * @throws InvalidInputException for a column that was not kept, or a cell that cannot be compared
   */
  @SuppressWarnings("unchecked") // Each kind of finder gives its own kind of view.
  public <F extends CliqueFinder> F where(
      F finder, List<String> conditions, Consumer<String> warnings) {
    if (conditions.isEmpty()) {
      return finder;
    }
    String height = height();
    List<String> all =
        finder.hasHeights() ? Stream.concat(names.stream(), Stream.of(height)).toList() : names;
    ValueReader heights =
        new ValueReader(height, () -> new Notation(Set.of(DecimalMark.POINT), Set.of()), null);
    RowFilter filter =
        new RowFilter(
            conditions,
            ColumnNames.kept(all),
            name -> name.equals(height) ? heights : reader(name));
    CliqueFinder kept =
        finder.filter(
            point -> {
              try {
                return filter.test(column -> cell(point, all.get(column)));
              } catch (InvalidInputException e) {
                String id = Messages.quote(point.id());
                throw new InvalidInputException("point " + id + ": " + e.getMessage(), e);
              }
            });
    filter.report(warning -> warnings.accept(Flags.in(warning)));
    return (F) kept;
  }

  /** Returns the name by which a condition knows a ball's height. */
  public String height() {
    String name = "z";
    while (names.stream().anyMatch(name::equalsIgnoreCase)) {
      name += "_";
    }
    return name;
  }

  /** Returns a point's cell in a kept column, or in any other, its height if it has one. */
  public @Nullable String cell(Member point, String column) {
    return Double.isNaN(point.z()) || names.contains(column)
        ? point.attributes().get(column)
        : Text.of(point.z());
  }

  private static Notation survey(CliqueIndex index, String name) {
    Notation.Survey survey = new Notation.Survey(false);
    index.filter(
        point -> {
          survey.add(point.attributes().get(name));
          return false;
        });
    return survey.result();
  }
}
