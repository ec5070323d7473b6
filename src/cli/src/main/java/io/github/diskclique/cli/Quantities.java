package io.github.diskclique.cli;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.crs.Length;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.InputRequest.Unique;
import io.github.diskclique.web.BaseMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. An amount too large for a long is as good as unlimited. */
final class Quantities {
  private static final Pattern AMOUNT = Pattern.compile("(\\d+(?:\\.\\d*)?|\\.\\d+) ?([a-z]*)");

  private static final Map<String, Long> NANOS =
      Map.of(
          "",
          SECONDS.toNanos(1),
          "ns",
          1L,
          "us",
          1_000L,
          "ms",
          1_000_000L,
          "s",
          SECONDS.toNanos(1),
          "m",
          MINUTES.toNanos(1),
          "min",
          MINUTES.toNanos(1),
          "h",
          HOURS.toNanos(1),
          "d",
          DAYS.toNanos(1));

  private Quantities() {}

  /** Teaches a parser, and the commands that it has so far, to read values by their type. */
  static CommandLine register(CommandLine parser) {
    return parser
        .registerConverter(Length.class, new Converter<>(Length::parse))
        .registerConverter(CoordinateSystem.class, new Converter<>(CoordinateSystem::parse))
        .registerConverter(BigDecimal.class, new Converter<>(InputRequest::scale))
        .registerConverter(Unique.class, new Converter<>(Unique::parse))
        .registerConverter(Doubt.class, new Converter<>(Doubt::named))
        .registerConverter(BaseMap.class, new Converter<>(BaseMap::at))
        .registerConverter(Charset.class, new Converter<>(Quantities::charset))
        .registerConverter(Duration.class, new Converter<>(Quantities::time))
        .setCaseInsensitiveEnumValuesAllowed(true)
        // An id or a file's name may begin with @.
        .setExpandAtFiles(false);
  }

  /** Makes a parser's refusal one of usage. */
  private record Converter<T>(Function<String, T> parser) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      try {
        return parser.apply(text);
      } catch (InvalidInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new TypeConversionException(
          "'"
              + name
              + "' is not a known character set; some are utf-8, gbk, shift_jis and windows-1251");
    }
  }

  /** Reads a time such as 500ms, 30s, 2m or 1h. A bare number is in seconds. */
  static Duration time(String text) {
    String expected = "a time such as 500ms, 30s or 2m, greater than 0";
    return Duration.ofNanos(positive(text, NANOS, expected));
  }

  /** Reads how far apart two times may be. It may be 0, and longer than any time-out. */
  static final class Span implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      BigDecimal nanos = amount(text, NANOS, "a time such as 30s, 10min, 2h or 14d");
      if (text.matches("(?i).*[^a-z]m\\s*")) {
        throw new TypeConversionException(
            "'" + text + "' could be metres or months; for minutes, write min");
      }
      return Duration.ofMillis(whole(nanos.movePointLeft(6), RoundingMode.FLOOR));
    }
  }

  /** Returns a span in the largest unit that divides it, such as "14 d" or "90 min". */
  static String text(Duration span) {
    for (String unit : List.of("d", "h", "min", "s")) {
      long millis = NANOSECONDS.toMillis(requireNonNull(NANOS.get(unit)));
      if (span.toMillis() % millis == 0) {
        return span.toMillis() / millis + " " + unit;
      }
    }
    return span.toMillis() + " ms";
  }

  /** Reads a size such as 400K, 64MiB or 1.5G, in powers of 1024. */
  static final class Size implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      Map<String, Long> bytes =
          Map.of("", 1L, "k", 1L << 10, "m", 1L << 20, "g", 1L << 30, "t", 1L << 40);
      return positive(
          text.replaceFirst("(?i)i?b$", ""),
          bytes,
          "a size such as 400K, 64M or 2G, greater than 0");
    }
  }

  /** Reads a whole number. */
  static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      String expected = "a whole number, greater than 0";
      if (text.contains(".")) {
        throw refusal(text, expected);
      }
      return positive(text, Map.of("", 1L), expected);
    }
  }

  /** Reads a number of threads. */
  static final class Threads implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) Math.min(new Count().convert(text), Integer.MAX_VALUE);
    }
  }

  private static long positive(String text, Map<String, Long> units, String expected) {
    long amount = whole(amount(text, units, expected), RoundingMode.CEILING);
    if (amount == 0) {
      throw refusal(text, expected);
    }
    return amount;
  }

  private static BigDecimal amount(String text, Map<String, Long> units, String expected) {
    Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
    Long unit = amount.matches() ? units.get(amount.group(2)) : null;
    if (unit == null) {
      throw refusal(text, expected);
    }
    return new BigDecimal(amount.group(1)).multiply(BigDecimal.valueOf(unit));
  }

  private static long whole(BigDecimal amount, RoundingMode rounding) {
    return amount.min(BigDecimal.valueOf(Long.MAX_VALUE)).setScale(0, rounding).longValueExact();
  }

  private static TypeConversionException refusal(String text, String expected) {
    return new TypeConversionException("expected " + expected + ", not '" + text + "'");
  }
}
