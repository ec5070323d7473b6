package io.github.diskclique.cli;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.InputPoint;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.view.ChannelList;
import io.github.diskclique.formats.view.KeptColumns;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What {@code channels} asks about a region. */
final class PlanOptions {
  static final String PINNED = "--pinned";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--channels",
      paramLabel = "LIST",
      description =
          "Use only these, such as 1,6,11, 0-503 or 36-64:4,149, with as few conflicts as can be found. Default: no conflict, on as few as can be found.")
  private @Nullable String list;

  @Option(
      names = PINNED,
      paramLabel = "COL",
      description = "With --channels: a point that has a value in this column keeps that channel.")
  private @Nullable String pinned;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "How long to look for a better plan, in proportion. 0 is greedy. Default: 10.")
  private @Nullable Integer effort;

  private List<String> channels = List.of();

  /** Reads the flags, and refuses what is wrong with them. Call it before any other method. */
  void validate() {
    if (pinned != null && list == null) {
      throw misuse("--pinned needs --channels, the list that the pins are from");
    }
    try {
      channels = list == null ? List.of() : ChannelList.parse(list);
      unpinned();
    } catch (InvalidInputException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
    if (list != null && list.matches("\\d+") && !list.equals("1")) {
      Failures.warnings(spec.commandLine())
          .accept(
              "this is one channel named %s; for so many, give --channels 1-%<s".formatted(list));
    }
  }

  /** Returns the channels to keep to, or none if the plan may use as many as it needs. */
  List<String> channels() {
    return channels;
  }

  @Nullable String pinned() {
    return pinned;
  }

  /** Returns the one attribute that {@code --pinned} was found to name, or null with no pins. */
  @Nullable String pinColumn(List<String> named) {
    if (named.size() > 1) {
      throw misuse("--pinned takes one column");
    }
    return named.isEmpty() ? null : named.get(0);
  }

  /** Returns what refuses a bad pin while its row can still be named. */
  Consumer<InputPoint> pinCheck(KeptColumns columns, @Nullable String pinColumn) {
    if (pinColumn == null) {
      return point -> {};
    }
    int slot = columns.names().indexOf(pinColumn);
    UnaryOperator<String> pins = ChannelList.pins(channels, columns.reader(pinColumn));
    Set<String> listed = Set.copyOf(channels);
    return point -> {
      String pin = pins.apply(point.texts().get(slot));
      if (!pin.isEmpty() && !listed.contains(pin)) {
        throw new InvalidInputException(
            "it is pinned to channel " + Messages.quote(pin) + ", which is not among --channels");
      }
    };
  }

  ChannelOptions options(KeptColumns columns, @Nullable String pinColumn) {
    if (pinColumn == null) {
      return unpinned();
    }
    UnaryOperator<String> pins = ChannelList.pins(channels, columns.reader(pinColumn));
    return unpinned().withPins(point -> pins.apply(point.attributes().getOrDefault(pinColumn, "")));
  }

  private ChannelOptions unpinned() {
    ChannelOptions options =
        channels.isEmpty() ? ChannelOptions.fewest() : ChannelOptions.among(channels);
    return effort == null ? options : options.withEffort(effort);
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
