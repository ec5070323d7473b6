package io.github.diskclique.formats.view;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.ChannelOptions.Objective;
import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Value;
import io.github.diskclique.formats.input.value.ValueReader;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.output.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code channels} and the server ask about a region: a channel for each of its points. For
 * one thread.
 */
public final class PlanQuestion {
  private static final Pattern RANGE =
      Pattern.compile("(?<first>\\d{1,15})[-\\x{2013}](?<last>\\d{1,15})(?::(?<step>\\d{1,15}))?");
  private static final Pattern MISSPELT = Pattern.compile("[\\h\\v;]|\\.\\.");

  /** The parameters that name a column. */
  public static final List<String> COLUMNS = List.of("pinned", "current", "allowed");

  private final Parameters parameters;
  private final Verdict.Asked asked;
  private ChannelOptions options;

  private final Set<String> exact;

  // One name for each value, so that 6.0 is channel 6 in whichever column.
  private final Map<Value, String> names = new HashMap<>();

  /** Reads a question, and refuses what is wrong with it whatever the points. */
  public PlanQuestion(Parameters parameters) {
    this.parameters = parameters;
    List<String> listed =
        Objects.requireNonNullElse(
            parameters.read("channels", PlanQuestion::parseChannels), List.of());
    options =
        listed.isEmpty()
            ? ChannelOptions.fewest()
            : parameters.check("channels", () -> ChannelOptions.among(listed));
    exact = Set.copyOf(listed);
    number("effort", ChannelOptions::withEffort);
    asked =
        new Verdict.Asked(
            listed,
            parameters.has("current"),
            number("max-changes", ChannelOptions::withMaxChanges),
            parameters.has("allowed"),
            number("separation", ChannelOptions::withSeparation),
            parameters.has("two-hop"),
            number("modulo", ChannelOptions::withModulo),
            "overlap".equals(parameters.choice("minimise", "conflicts", "overlap")));
    options =
        options
            .withTwoHop(asked.twoHop())
            .withMinimise(asked.overlap() ? Objective.OVERLAP : Objective.CONFLICTS);
    need("pinned", "channels", "the list that the pins are from");
    need("max-changes", "current", "the column of the installed channels");
    if (asked.maxChanges() != 0) {
      need("current", "channels", "or %smax-changes 0 for an audit".formatted(parameters.prefix()));
    }
  }

  /** Returns the rules, for the {@linkplain Document#with document} of the answers. */
  public Verdict.Asked asked() {
    return asked;
  }

  /** Finds the {@link #COLUMNS} among those that an index kept. It must precede an answer. */
  public void readFrom(KeptColumns columns) {
    readFrom(columns, name -> columns.named(parameters.prefix() + name, parameters.text(name)));
  }

  /** The same for any points, given what finds the columns that a parameter names. */
  public void readFrom(KeptColumns columns, Function<String, List<String>> named) {
    for (String name : COLUMNS.stream().filter(parameters::has).toList()) {
      List<String> found = named.apply(name);
      if (found.size() != 1) {
        throw new UsageException(parameters.prefix() + name + " takes one column");
      }
      String column = found.get(0);
      ValueReader reader = columns.reader(column);
      asked.listed().forEach(channel -> names.putIfAbsent(reader.readFlag(channel), channel));
      options =
          switch (name) {
            case "pinned" -> options.withPins(cells(column, cell -> nameOf(cell, reader::read)));
            case "current" ->
                options.withCurrent(cells(column, cell -> nameOf(cell, reader::read)));
            default -> options.withAllowed(cells(column, cell -> namesOf(cell, reader)));
          };
    }
  }

  /** Refuses a point that no plan can serve, while its row can still be named. */
  public void check(Disk point) {
    options.check(
        new Member(point.id(), point.x(), point.y(), Double.NaN, null, 0, 1, point.attributes()));
  }

  /** Returns the plan for one region and category. */
  public Row answer(Category category, Region region, Row.@Nullable FileRow source) {
    Row.Subject subject = new Row.Subject(source, category.values(), Map.of());
    return Row.ofPlan(subject, category.finder().channels(region, options), asked);
  }

  /** Sets the option of a whole number and returns it, or −1 if it is not given. */
  private int number(String name, BiFunction<ChannelOptions, Integer, ChannelOptions> option) {
    String text = parameters.text(name);
    if (text == null) {
      return -1;
    }
    if (!text.matches("-?\\d{1,10}") || Math.abs(Long.parseLong(text)) > Integer.MAX_VALUE) {
      throw new UsageException(
          "%s%s must be a whole number, not %s"
              .formatted(parameters.prefix(), name, Messages.quote(text)));
    }
    options = parameters.check(name, () -> option.apply(options, Integer.valueOf(text)));
    return Integer.parseInt(text);
  }

  private void need(String name, String other, String reason) {
    if (parameters.has(name) && !parameters.has(other)) {
      throw new UsageException(
          "%s%s needs %1$s%s, %s".formatted(parameters.prefix(), name, other, reason));
    }
  }

  /** Returns what reads a point's cell, each text only once. A missing one gives null. */
  private static <T> Function<Member, @Nullable T> cells(
      String column, Function<String, T> reader) {
    Map<String, T> read = new HashMap<>();
    return point -> {
      String cell = Cells.trim(point.attributes().getOrDefault(column, ""));
      try {
        return Cells.isMissing(cell) ? null : read.computeIfAbsent(cell, reader);
      } catch (InvalidInputException e) {
        throw new InvalidInputException("point " + point.id() + ": " + e.getMessage(), e);
      }
    };
  }

  /** Returns the listed name of the same value, or else one spelling for all such cells. */
  private String nameOf(String text, Function<String, Value> reader) {
    if (exact.contains(text)) {
      return text;
    }
    return names.computeIfAbsent(
        reader.apply(text),
        value -> value.kind() == Value.Kind.NUMBER ? text.replaceFirst("[.,]0{1,2}$", "") : text);
  }

  private List<String> namesOf(String list, ValueReader reader) {
    List<String> given = parseChannels(list);
    if (given.contains("") || given.size() > ChannelOptions.MAX_CHANNELS) {
      throw reader.refusal(
          "%s must list from 1 to %d channels, with no empty name"
              .formatted(Messages.quote(list), ChannelOptions.MAX_CHANNELS));
    }
    return given.stream().map(name -> nameOf(name, reader::readFlag)).toList();
  }

  /**
   * Reads a list such as {@code 1,6,11} or {@code 36-64:4,149}. Of too many, it returns just enough
   * for {@link ChannelOptions} to refuse.
   *
   * @throws InvalidInputException for a list that is spelt in another way, with the right spelling
   */
  private static List<String> parseChannels(String list) {
    List<String> items = Stream.of(list.split(",", -1)).map(Cells::trim).toList();
    if (items.stream().anyMatch(MISSPELT.asPredicate())) {
      String spelling =
          Cells.trim(list)
              .replaceAll("\\h*(\\.\\.+|-)\\h*|\\h+to\\h+", "-")
              .replaceAll("[\\h\\v;,]+", ",");
      throw new InvalidInputException(
          "names have commas between them, a range is as 1-11, and no name holds a space; write "
              + Messages.quote(spelling));
    }
    return items.stream()
        .flatMap(PlanQuestion::expand)
        .limit(ChannelOptions.MAX_CHANNELS + 1)
        .toList();
  }

  private static Stream<String> expand(String item) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      return Stream.of(item);
    }
    long first = Long.parseLong(range.group("first"));
    long last = Long.parseLong(range.group("last"));
    long step = range.group("step") == null ? 1 : Long.parseLong(range.group("step"));
    if (last < first || step == 0) {
      throw new InvalidInputException("the range " + item + " must go up, by a step of at least 1");
    }
    // 01-11 keeps its zeros, as a column of such names would.
    int width = range.group("first").length();
    return LongStream.iterate(first, channel -> channel <= last, channel -> channel + step)
        .mapToObj(Long::toString)
        .map(name -> "0".repeat(Math.max(0, width - name.length())) + name);
  }
}
