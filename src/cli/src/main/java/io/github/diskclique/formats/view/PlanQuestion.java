package io.github.diskclique.formats.view;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Value;
import io.github.diskclique.formats.input.value.ValueReader;
import io.github.diskclique.formats.output.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code channels} and the server ask about a region: a channel for each of its points. */
public final class PlanQuestion {
  private static final Pattern RANGE =
      Pattern.compile("(?<first>\\d{1,15})[-\\x{2013}](?<last>\\d{1,15})(?::(?<step>\\d{1,15}))?");
  private static final Pattern MISSPELT = Pattern.compile("[\\h\\v;]|\\.\\.");

  /** The channels to keep to, or none if the plan may use as many as it needs. */
  private final List<String> listed;

  private final ChannelOptions options;

  /** Reads a question, and refuses what is wrong with it whatever the points. */
  public PlanQuestion(Parameters parameters) {
    if (parameters.has("pinned") && !parameters.has("channels")) {
      throw new UsageException("--pinned needs --channels, the list that the pins are from");
    }
    listed =
        Objects.requireNonNullElse(
            parameters.read("channels", PlanQuestion::parseChannels), List.of());
    ChannelOptions plain =
        listed.isEmpty()
            ? ChannelOptions.fewest()
            : parameters.check("channels", () -> ChannelOptions.among(listed));
    options =
        Objects.requireNonNullElse(
            parameters.read("effort", text -> plain.withEffort(Integer.parseInt(text))), plain);
  }

  private PlanQuestion(List<String> listed, ChannelOptions options) {
    this.listed = listed;
    this.options = options;
  }

  /** Returns the same question, in which a point with a value in a column keeps that channel. */
  public PlanQuestion pinnedBy(String column, KeptColumns columns) {
    UnaryOperator<String> pins = pins(columns.reader(column));
    return new PlanQuestion(
        listed, options.withPins(point -> pins.apply(point.attributes().getOrDefault(column, ""))));
  }

  /** Returns what refuses a cell of that column if its channel is not listed. */
  public Consumer<String> pinCheck(String column, KeptColumns columns) {
    UnaryOperator<String> pins = pins(columns.reader(column));
    Set<String> allowed = Set.copyOf(listed);
    return cell -> {
      String pin = pins.apply(cell);
      if (!pin.isEmpty() && !allowed.contains(pin)) {
        throw new InvalidInputException(
            "it is pinned to channel " + Messages.quote(pin) + ", which is not among --channels");
      }
    };
  }

  /** Returns the plan for one region and category. */
  public Row answer(Category category, Region region, Row.@Nullable FileRow source) {
    Row.Subject subject = new Row.Subject(source, category.values(), Map.of());
    return Row.ofPlan(subject, category.finder().channels(region, options), listed);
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

  /**
   * Returns what gives the channel that a cell pins its point to: "" for none, the listed name of
   * the same value, or else the cell itself.
   */
  private UnaryOperator<String> pins(ValueReader column) {
    Map<Value, String> names = new HashMap<>();
    listed.forEach(name -> names.putIfAbsent(column.readFlag(name), name));
    Map<String, String> pins = new HashMap<>();
    listed.stream().filter(name -> !Cells.isMissing(name)).forEach(name -> pins.put(name, name));
    return cell ->
        pins.computeIfAbsent(
            Cells.trim(cell),
            text -> Cells.isMissing(text) ? "" : names.getOrDefault(column.read(text), text));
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
