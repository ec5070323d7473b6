package io.github.diskclique.formats.input.value;

import io.github.diskclique.formats.DateOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times as people and programs write them. With no offset, a time is in UTC. */
public final class Times {
  /** What a text names: a whole year, month or day, or else a single instant. */
  public record Interval(Instant first, Instant last) {
    boolean isOneDay() {
      return Duration.between(first, last).toHours() == 23;
    }

    /** Returns whether a time is before, within or after this, as a comparator does. */
    int place(Instant time) {
      return time.isBefore(first) ? -1 : time.isAfter(last) ? 1 : 0;
    }
  }

  private static final int LONGEST = 80;
  private static final int LAST_SHORT_YEAR = 2068;

  /** The greatest digit in each place. */
  private static final String PLAIN_ISO = "9999-19-39T29:59:59";

  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\h+)?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String MONTH = "(?<month>[a-z]{3,9})\\.?";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
  private static final String TIME = "(?:(?:T|,?\\h+)(?<time>\\d.*))?";

  private static final Pattern YEAR_OR_MONTH = pattern("(\\d{4})(?:-(\\d\\d))?");

  /** Only slashes take a short year freely, since {@code 1.2.10} is a version. */
  private static final Pattern EITHER_ORDER =
      pattern(
          "(?=\\d+/|\\d\\d\\.\\d\\d\\.|\\d+.\\d+.\\d{4})(?<day>\\d\\d?)([-/.])(?<month>\\d\\d?)\\2"
              + YEAR
              + TIME);

  private static final List<Pattern> DATES =
      List.of(
          pattern("(?<year>\\d{4})([-/.])(?<month>\\d\\d?)\\2(?<day>\\d\\d?)" + TIME),
          EITHER_ORDER,
          pattern("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)T(?<time>\\d.*)"),
          pattern(WEEKDAY + MONTH + "\\h+" + DAY + ",?\\h+" + YEAR + TIME),
          pattern(WEEKDAY + DAY + "[-/\\h]" + MONTH + ",?[-/\\h]" + YEAR + TIME));

  private static final Pattern CLOCK =
      pattern(
          "(?<hour>\\d\\d?)(?::?(?<minute>[0-5]\\d)"
              + "(?::?(?<second>[0-5]\\d|60)(?:[.,](?<fraction>\\d{1,9})\\d*)?)?)?"
              + "\\h*(?:(?<half>[ap])\\.?m\\.?)?"
              + "\\h*(?:Z|UTC|GMT)?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)?(?:\\[[\\w/+-]+])?");

  private Times() {}

  /**
   * Returns what the text names, or null if it is no time.
   *
   * @param order it counts only for a text that {@link #needsOrder}
   */
  public static @Nullable Interval parse(String text, DateOrder order) {
    if (text.length() > LONGEST) {
      return null;
    }
    try {
      if (isPlainIso(text)) {
        return plainIso(text);
      }
      for (Pattern form : DATES) {
        Matcher date = form.matcher(text);
        if (date.matches()) {
          return dateOf(date, form.equals(EITHER_ORDER) && order == DateOrder.MDY);
        }
      }
      Matcher whole = YEAR_OR_MONTH.matcher(text);
      if (!whole.matches()) {
        return null;
      }
      int year = Integer.parseInt(whole.group(1));
      return whole.group(2) == null
          ? period(LocalDate.of(year, 1, 1), Period.ofYears(1))
          : period(LocalDate.of(year, Integer.parseInt(whole.group(2)), 1), Period.ofMonths(1));
    } catch (DateTimeException noSuchDate) {
      return null;
    }
  }

  /** Returns how long after midnight a time of day such as {@code 3:15 PM} is, or else null. */
  static @Nullable Duration timeOfDay(String text) {
    try {
      return text.indexOf(':') > 0 && text.length() <= LONGEST ? clock(text) : null;
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  /** Returns whether the text has the form of a date that begins with its day or its month. */
  static boolean needsOrder(String text) {
    return dayOrMonthEnd(text, 0) > 0 && EITHER_ORDER.matcher(text).matches();
  }

  /**
   * Returns the only order in which a text could be such a date, or null if there are two or none.
   */
  static @Nullable DateOrder impliedOrder(String text) {
    int first = dayOrMonthEnd(text, 0);
    int second = first < 0 ? -1 : dayOrMonthEnd(text, first + 1);
    if (second < 0) {
      return null;
    }
    return digits(text, 0, first) > 12
        ? DateOrder.DMY
        : digits(text, first + 1, second) > 12 ? DateOrder.MDY : null;
  }

  /** Returns where a date's separator follows one or two digits, or else -1. */
  private static int dayOrMonthEnd(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    boolean fits = end > start && end <= start + 2 && end < text.length();
    return fits && "/.-".indexOf(text.charAt(end)) >= 0 ? end : -1;
  }

  /** Most times have this form, which is read several times faster without a pattern. */
  static boolean isPlainIso(String text) {
    int length =
        text.length() - (text.length() == PLAIN_ISO.length() + 1 && text.endsWith("Z") ? 1 : 0);
    boolean fits = length == PLAIN_ISO.length() || length == PLAIN_ISO.indexOf('T');
    for (int at = 0; fits && at < length; at++) {
      char found = text.charAt(at);
      fits =
          switch (PLAIN_ISO.charAt(at)) {
            case 'T' -> found == 'T' || found == ' ';
            case '-', ':' -> found == PLAIN_ISO.charAt(at);
            default -> found >= '0' && found <= PLAIN_ISO.charAt(at);
          };
    }
    return fits;
  }

  private static Interval plainIso(String text) {
    LocalDate day = LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10));
    if (text.length() < PLAIN_ISO.length()) {
      return period(day, Period.ofDays(1));
    }
    int hour = digits(text, 11, 13);
    int seconds = 60 * digits(text, 14, 16) + digits(text, 17, 19);
    Instant instant = midnight(day).plusSeconds(sinceMidnight(hour, seconds));
    return new Interval(instant, instant);
  }

  private static int digits(String text, int start, int end) {
    int number = 0;
    for (int at = start; at < end; at++) {
      number = 10 * number + text.charAt(at) - '0';
    }
    return number;
  }

  /** ISO 8601 lets a day end at 24:00. */
  private static int sinceMidnight(int hour, int seconds) {
    if (hour > (seconds == 0 ? 24 : 23)) {
      throw new DateTimeException("hour " + hour);
    }
    return 3600 * hour + seconds;
  }

  private static Interval dateOf(Matcher date, boolean swapped) {
    int year = Integer.parseInt(date.group("year"));
    if (date.group("year").length() == 2) {
      year = LAST_SHORT_YEAR - (LAST_SHORT_YEAR - year) % 100;
    }
    LocalDate day =
        LocalDate.of(
            year,
            month(date.group(swapped ? "day" : "month")),
            Integer.parseInt(date.group(swapped ? "month" : "day")));
    if (date.group("time") == null) {
      return period(day, Period.ofDays(1));
    }
    Instant instant = midnight(day).plus(clock(date.group("time")));
    return new Interval(instant, instant);
  }

  private static Month month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Month.of(Integer.parseInt(text));
    }
    for (Month month : Month.values()) {
      if (month.name().regionMatches(true, 0, text, 0, text.length())) {
        return month;
      }
    }
    throw new DateTimeException(text);
  }

  /** Returns the time since midnight in UTC, which an offset can make negative. */
  private static Duration clock(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      throw new DateTimeException(text);
    }
    int hour = number(clock.group("hour"));
    int seconds = 60 * number(clock.group("minute")) + number(clock.group("second"));
    String half = clock.group("half");
    if (half != null && hour > 12) {
      throw new DateTimeException(text);
    }
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    String offset = clock.group("offset");
    String fraction = clock.group("fraction");
    return Duration.ofSeconds(
        sinceMidnight(hour, seconds)
            - (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds()),
        fraction == null ? 0 : number(fraction + "0".repeat(9 - fraction.length())));
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static Interval period(LocalDate start, Period length) {
    return new Interval(midnight(start), midnight(start.plus(length)).minusNanos(1));
  }

  private static Instant midnight(LocalDate day) {
    return Instant.ofEpochSecond(day.toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC));
  }

  private static Pattern pattern(String form) {
    return Pattern.compile(form, Pattern.CASE_INSENSITIVE);
  }

  /**
   * Writes a time as text that sorts as it does. Midnight is left out, since that is how
   * spreadsheets and pandas store a plain day.
   */
  public static String iso(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
  }
}
