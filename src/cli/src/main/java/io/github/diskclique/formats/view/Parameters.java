package io.github.diskclique.formats.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.input.value.Notation;
import io.github.diskclique.formats.input.value.ValueReader;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The flags of a command, or the parameters of a request, as they were typed. A bad one gives a
 * {@link UsageException} that names it.
 *
 * @param prefix what the user writes before a name: two hyphens, or nothing
 */
public record Parameters(String prefix, Map<String, List<String>> values) {
  /** A plus sign is a space, but in the 1e+21 of a position or the 10:00+02 of a time. */
  private static final Pattern SIGN =
      Pattern.compile("(?i)(?<=\\de|(?::|%3A)\\d\\d(?:\\.\\d{1,9})?)\\+(?=\\d)");

  private static final String DATE_ORDER = "date-order";

  private static final Set<String> SIGNED =
      Set.of("bbox", "circle", "at", "from", "before", "at-time");

  /** Reads the query of a request, which has a character for each byte that was sent. */
  public static Parameters ofQuery(@Nullable String query) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String pair : query == null ? new String[0] : query.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        String name = decode(parts[0]);
        String value = parts.length == 2 ? parts[1] : "";
        values
            .computeIfAbsent(name, first -> new ArrayList<>())
            .add(decode(SIGNED.contains(name) ? SIGN.matcher(value).replaceAll("%2B") : value));
      }
    }
    return new Parameters("", values);
  }

  private static String decode(String text) {
    try {
      return UTF_8
          .newDecoder()
          .decode(ISO_8859_1.encode(URLDecoder.decode(text, ISO_8859_1)))
          .toString();
    } catch (CharacterCodingException e) {
      throw new UsageException("the address is not in UTF-8, at '" + text + "'");
    }
  }

  public Parameters without(String name) {
    Map<String, List<String>> rest = new LinkedHashMap<>(values);
    rest.remove(name);
    return new Parameters(prefix, rest);
  }

  /** Returns these with the order of the points' own dates, if it is known and none is given. */
  public Parameters datedAs(KeptColumns columns) {
    Map<String, List<String>> more = new LinkedHashMap<>(values);
    columns
        .timeOrder()
        .get()
        .ifPresent(order -> more.putIfAbsent(DATE_ORDER, List.of(order.name())));
    return new Parameters(prefix, more);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns each value of a parameter that may be repeated. */
  public List<String> texts(String name) {
    return values.getOrDefault(name, List.of());
  }

  public @Nullable String text(String name) {
    List<String> texts = texts(name);
    if (texts.size() > 1) {
      throw new UsageException(prefix + name + " is given twice");
    }
    return texts.isEmpty() ? null : texts.get(0);
  }

  /** Returns what a parser makes of a value, if one is given. */
  public <T> @Nullable T read(String name, Function<String, T> parser) {
    String text = text(name);
    return text == null ? null : check(name, () -> parser.apply(text));
  }

  /** Returns a time, if one is given. A year, a month or a day means its start. */
  public @Nullable Instant time(String name) {
    return read(
        name, text -> new ValueReader("of times", () -> Notation.NONE, dateOrder()).start(text));
  }

  public @Nullable DateOrder dateOrder() {
    return read(DATE_ORDER, DateOrder::valueOf);
  }

  /** Refuses any of some parameters if there are points, and they have no times. */
  void needTimes(CliqueFinder points, String... names) {
    for (String name : names) {
      if (has(name) && !points.hasTimes() && points.pointCount() > 0) {
        throw new UsageException(
            prefix
                + name
                + " needs points that have times; name their column with --time when they are read");
      }
    }
  }

  /** Runs what interprets a parameter, and puts its name before any complaint. */
  public <T> T check(String name, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (LimitExceededException e) {
      throw new LimitExceededException(prefix + name + ": " + e.getMessage());
    } catch (InvalidInputException e) {
      throw new UsageException(prefix + name + ": " + e.getMessage());
    }
  }

  /** Returns a whole number from 1 up to a limit. One too large for a long is the largest. */
  public long count(String name, long absent, long most) {
    String text = text(name);
    if (text == null) {
      return absent;
    }
    long count =
        text.strip().matches("\\d+")
            ? new BigInteger(text.strip()).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue()
            : 0;
    if (count < 1 || count > most) {
      String range = most == Long.MAX_VALUE ? "above 0" : "from 1 to " + most;
      throw new UsageException(
          "%s%s must be a whole number %s, not '%s'".formatted(prefix, name, range, text));
    }
    return count;
  }

  /** Returns one of some words, in any letter case, or null if none is given. */
  public @Nullable String choice(String name, String... choices) {
    String text = text(name);
    String word = text == null ? null : text.toLowerCase(Locale.ROOT);
    if (word != null && !List.of(choices).contains(word)) {
      throw new UsageException(
          "%s%s must be %s, not '%s'"
              .formatted(
                  prefix,
                  name,
                  String.join(", ", choices).replaceFirst(", (?=[^,]*$)", " or "),
                  text));
    }
    return word;
  }

  /** Refuses two of these together. */
  public void allowOneOf(String... names) {
    List<String> given = Stream.of(names).filter(this::has).map(prefix::concat).toList();
    if (given.size() > 1) {
      throw new UsageException("give only one of " + String.join(" and ", given));
    }
  }

  /** Refuses other names, since a misspelt window would otherwise mean the whole set. */
  public Parameters only(List<String> known, String... alsoKnown) {
    for (String name : values.keySet()) {
      if (!known.contains(name) && !List.of(alsoKnown).contains(name)) {
        throw new UsageException("unknown parameter '" + name + "'");
      }
    }
    return this;
  }
}
