package io.github.diskclique.formats.input.value;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.input.value.Times.Interval;
import io.github.diskclique.formats.input.value.Value.Kind;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of one column as numbers, times or text. Whatever compares cells goes through
 * this and sees only their text, so a file and its index give the same answers. For one thread.
 */
public final class ValueReader {
  private static final int MOST_REMEMBERED = 200_000;

  private final String column;
  private final Supplier<Notation> survey;
  private final @Nullable DateOrder declared;
  private final Map<String, Instant> days = new HashMap<>();
  private final Map<String, Duration> clocks = new HashMap<>();
  private @Nullable Notation notation;

  /** The order of all the column's dates, once one has needed it. */
  private @Nullable DateOrder settled;

  /**
   * Prepares to read a column.
   *
   * @param column its name in messages
   * @param survey runs at most once, and only if a cell needs it
   * @param declared the order that the user gave, if any
   */
  public ValueReader(String column, Supplier<Notation> survey, @Nullable DateOrder declared) {
    this.column = column;
    this.survey = survey;
    this.declared = declared;
  }

  /**
   * Returns the value of a cell's text.
   *
   * @throws InvalidInputException for a date whose column does not settle which is the day
   */
  public Value read(String cell) {
    String text = Cells.trim(cell);
    BigDecimal number = DecimalMark.isIn(text) ? markedNumber(text) : unmarkedNumber(text);
    if (number != null) {
      return Value.ofNumber(text, number);
    }
    if (!hasDigit(text)) {
      return Value.ofText(text);
    }
    Interval time = interval(text);
    if (time != null) {
      return Value.ofTime(Kind.TIME, text, time.first());
    }
    Duration clock = Times.timeOfDay(text);
    return clock == null
        ? Value.ofText(text)
        : Value.ofTime(Kind.TIME_OF_DAY, text, Instant.EPOCH.plus(clock));
  }

  /**
   * Returns the value of an option's text, which is as programs write it or as this column does.
   */
  public Value readFlag(String text) {
    BigDecimal number = DecimalMark.exactly(text);
    Value value = number == null ? read(text) : Value.ofNumber(text, number);
    if (value.kind() == Kind.TEXT && isDateInSomeOrder(text)) {
      throw refusal(
          "%s is no date with %s; write it as the column does, or as in 2024-01-31"
              .formatted(quote(text), order(text).first()));
    }
    return value;
  }

  /** Returns the year, month, day or instant that a text names, or null if it is no time. */
  public @Nullable Interval interval(String text) {
    Instant known = Times.isPlainIso(text) ? null : fromHalves(text);
    return known == null ? parse(text) : new Interval(known, known);
  }

  /**
   * Returns the start of what a text names, as one end of a period.
   *
   * @throws InvalidInputException if it is no time
   */
  public Instant start(String cell) {
    String text = Cells.trim(cell);
    Interval time = interval(text);
    if (time == null) {
      String order = isDateInSomeOrder(text) ? "with " + order(text).first() + ", " : "";
      throw new InvalidInputException(order + Messages.notATime(text));
    }
    return time.first();
  }

  /** Returns an exception that names the column. */
  public InvalidInputException refusal(String cause) {
    return new InvalidInputException("column " + column + ": " + cause);
  }

  private @Nullable Interval parse(String text) {
    DateOrder known = settled;
    if (known == null) {
      known = isDateInSomeOrder(text) ? order(text) : DateOrder.DMY;
    }
    return Times.parse(text, known);
  }

  /** A column has few days and few times of day, so each meets the patterns only once. */
  private @Nullable Instant fromHalves(String text) {
    int colon = text.indexOf(':');
    int cut = Math.max(text.lastIndexOf(' ', colon), text.lastIndexOf('T', colon));
    if (cut < 0) {
      return null;
    }
    if (days.size() + clocks.size() > MOST_REMEMBERED) {
      days.clear();
      clocks.clear();
    }
    Duration clock = clocks.computeIfAbsent(text.substring(cut + 1), Times::timeOfDay);
    Instant day =
        clock == null ? null : days.computeIfAbsent(text.substring(0, cut), this::midnight);
    return clock == null || day == null ? null : day.plus(clock);
  }

  private @Nullable Instant midnight(String date) {
    Interval day = parse(date);
    return day != null && day.isOneDay() ? day.first() : null;
  }

  /** A date is known at a glance, where trying it as a number would cost more than reading it. */
  private static @Nullable BigDecimal unmarkedNumber(String text) {
    int dash = text.indexOf('-', 1);
    boolean isDate = text.contains("/") || (dash > 0 && dash < text.lastIndexOf('-'));
    return isDate ? null : DecimalMark.exactly(text);
  }

  private @Nullable BigDecimal markedNumber(String text) {
    String withPoint = DecimalMark.POINT.toPlain(text);
    String withComma = DecimalMark.COMMA.toPlain(text);
    if (withPoint == null && withComma == null) {
      return null;
    }
    Set<DecimalMark> marks = notation().marks();
    boolean isPoint = withPoint != null && marks.contains(DecimalMark.POINT);
    boolean isComma = withComma != null && marks.contains(DecimalMark.COMMA);
    String plain = isPoint == isComma ? null : isPoint ? withPoint : withComma;
    return plain == null ? null : DecimalMark.exactly(plain);
  }

  private static boolean hasDigit(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDateInSomeOrder(String text) {
    return Times.needsOrder(text)
        && (Times.parse(text, DateOrder.DMY) != null || Times.parse(text, DateOrder.MDY) != null);
  }

  private DateOrder order(String date) {
    Set<DateOrder> shown = notation().orders();
    if (shown.size() == 1) {
      DateOrder own = shown.iterator().next();
      if (declared != null && declared != own) {
        throw refusal("its dates have " + own.first() + ", against PointFile.dateOrder");
      }
      settled = own;
      return own;
    }
    settled = declared;
    DateOrder order = declared == null && shown.isEmpty() ? Times.impliedOrder(date) : declared;
    if (order == null) {
      throw refusal(
          (shown.isEmpty()
                  ? "no date shows whether the day or the month is first in "
                  : "some dates have the day first and some the month, which leaves in doubt ")
              + quote(date)
              + "; give PointFile.dateOrder dmy or mdy");
    }
    return order;
  }

  private Notation notation() {
    if (notation == null) {
      notation = survey.get();
    }
    return notation;
  }
}
