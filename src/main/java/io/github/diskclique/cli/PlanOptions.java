package io.github.diskclique.cli;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.internal.work.BadInputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
          "Use only these, such as 1,6,11, with as few conflicts as can be found. Default: no conflict, on as few as can be found.")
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

  private Set<String> channels = Set.of();

  /** Reads the flags, and refuses what is wrong with them. Call it before any other method. */
  void validate() {
    if (pinned != null && list == null) {
      throw misuse("--pinned needs --channels, the list that the pins are from");
    }
    List<String> names =
        list == null ? List.of() : Stream.of(list.split(",", -1)).map(String::strip).toList();
    try {
      unpinned(names);
    } catch (BadInputException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
    channels = new LinkedHashSet<>(names);
    if (names.size() == 1 && names.get(0).matches("\\d+(-\\d+)?") && !names.contains("1")) {
      Failures.warnings(spec.commandLine())
          .accept("--channels takes names, such as 1,2,3, so this is one channel named " + list);
    }
  }

  /** Returns the channels to keep to, or none if the plan may use as many as it needs. */
  List<String> channels() {
    return List.copyOf(channels);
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

  /** Refuses a cell of the pinned column while its row can still be named. */
  void checkPin(String cell) {
    if (!cell.isBlank() && !channels.contains(cell.strip())) {
      throw new BadInputException(
          "it is pinned to channel " + Messages.quote(cell) + ", which is not among --channels");
    }
  }

  ChannelOptions options(@Nullable String pinColumn) {
    ChannelOptions options = unpinned(channels());
    return pinColumn == null
        ? options
        : options.withPins(point -> point.attributes().getOrDefault(pinColumn, "").strip());
  }

  private ChannelOptions unpinned(List<String> names) {
    ChannelOptions options =
        names.isEmpty() ? ChannelOptions.fewest() : ChannelOptions.among(names);
    return effort == null ? options : options.withEffort(effort);
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
