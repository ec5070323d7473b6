package io.github.diskclique.formats.view;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Value;
import io.github.diskclique.formats.input.value.ValueReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Reads lists of channels, such as {@code 1,6,11} and {@code 36-64:4,149}. */
public final class ChannelList {
  private static final Pattern RANGE =
      Pattern.compile("(?<first>\\d{1,15})[-\\x{2013}](?<last>\\d{1,15})(?::(?<step>\\d{1,15}))?");
  private static final Pattern MISSPELT = Pattern.compile("[\\h\\v;]|\\.\\.");

  private ChannelList() {}

  /**
   * Returns the names. Of too many, it returns just enough for {@link ChannelOptions} to refuse.
   *
   * @throws InvalidInputException for a list that is spelt in another way, with the right spelling
   */
  public static List<String> parse(String list) {
    List<String> items = Stream.of(list.split(",", -1)).map(Cells::trim).toList();
    if (items.stream().anyMatch(MISSPELT.asPredicate())) {
      String spelling =
          Cells.trim(list)
              .replaceAll("\\h*(\\.\\.+|-)\\h*|\\h+to\\h+", "-")
              .replaceAll("[\\h\\v;,]+", ",");
      throw new InvalidInputException(
          "channels have commas between them, a range is as 1-11, and no name holds a space; write "
              + Messages.quote(spelling));
    }
    return items.stream()
        .flatMap(ChannelList::expand)
        .limit(ChannelOptions.MAX_CHANNELS + 1)
        .toList();
  }

  /**
   * Returns what gives the channel that a cell pins its point to: "" for none, the listed name of
   * the same value, or else the cell itself.
   */
  public static UnaryOperator<String> pins(List<String> channels, ValueReader column) {
    Map<Value, String> names = new HashMap<>();
    channels.forEach(name -> names.putIfAbsent(column.readFlag(name), name));
    Map<String, String> pins = new HashMap<>();
    channels.stream().filter(name -> !Cells.isMissing(name)).forEach(name -> pins.put(name, name));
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
