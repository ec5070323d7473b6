package io.github.diskclique;

import io.github.diskclique.internal.channels.Allocation;
import io.github.diskclique.internal.channels.Planner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of {@link CliqueFinder#channels(Region, ChannelOptions)}. Immutable.
 *
 * <pre>{@code
 * ChannelOptions.among(List.of("1", "6", "11")).withPins(point -> point.attributes().get("fixed"))
 * }</pre>
 */
public final class ChannelOptions {
  /** A list of channels may be so long. */
  public static final int MAX_CHANNELS = Planner.MAX_CHANNELS;

  private static final int DEFAULT_EFFORT = 10;

  /** Empty if the plan may use as many as it needs. */
  private final List<String> channels;

  private final @Nullable Function<Member, @Nullable String> pins;
  private final int effort;

  private ChannelOptions(
      List<String> channels, @Nullable Function<Member, @Nullable String> pins, int effort) {
    this.channels = channels;
    this.pins = pins;
    this.effort = effort;
  }

  /** Asks for no conflict, on as few channels as can be found. They are named from 1. */
  public static ChannelOptions fewest() {
    return new ChannelOptions(List.of(), null, DEFAULT_EFFORT);
  }

  /**
   * Asks for as few conflicting pairs as can be found, on only these channels.
   *
   * @throws IllegalArgumentException if there are none, or one is empty or repeated
   * @throws LimitExceededException if there are over 10,000
   */
  public static ChannelOptions among(List<String> channels) {
    if (Objects.requireNonNull(channels, "channels").size() > MAX_CHANNELS) {
      throw new LimitExceededException("the channels are past the limit of " + MAX_CHANNELS);
    }
    if (channels.isEmpty()) {
      throw new InvalidInputException("a plan needs at least one channel");
    }
    Set<String> seen = new HashSet<>();
    for (String channel : channels) {
      if (Objects.requireNonNull(channel, "channel").isEmpty()) {
        throw new InvalidInputException("a channel's name is empty");
      }
      if (!seen.add(channel)) {
        throw new InvalidInputException("channel " + channel + " is listed twice");
      }
    }
    return new ChannelOptions(List.copyOf(channels), null, DEFAULT_EFFORT);
  }

  /**
   * Fixes each point to the channel that a function gives it, unless that is null or empty. The
   * function runs once for each point of the region, on the thread that asks for the plan.
   *
   * @throws IllegalStateException unless the channels were {@linkplain #among listed}
   */
  public ChannelOptions withPins(Function<Member, @Nullable String> pins) {
    if (channels.isEmpty()) {
      throw new IllegalStateException("pins need a list of channels");
    }
    return new ChannelOptions(channels, Objects.requireNonNull(pins, "pins"), effort);
  }

  /**
   * Sets how long the search may go on, in proportion; by default, 10. With 0 the plan is greedy.
   * Effort is counted in steps and not in time, so a plan is the same on any machine.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public ChannelOptions withEffort(int effort) {
    if (effort < 0) {
      throw new InvalidInputException("effort must be at least 0, not " + effort);
    }
    return new ChannelOptions(channels, pins, effort);
  }

  /** Runs a planner, which knows the channels by their places in the list, from 1. */
  Allocation allocate(Planner planner) {
    if (channels.isEmpty()) {
      return planner.fewestChannels(effort);
    }
    Function<Member, @Nullable String> pinOf = pins;
    if (pinOf == null) {
      return planner.fewestConflicts(channels.size(), null, effort);
    }
    Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));
    channels.forEach(channel -> numbers.put(channel, numbers.size()));
    return planner.fewestConflicts(
        channels.size(),
        point -> {
          String pin = Objects.requireNonNullElse(pinOf.apply(point), "");
          Integer number = numbers.get(pin);
          if (number == null) {
            throw new InvalidInputException(
                "point "
                    + point.id()
                    + " is pinned to "
                    + pin
                    + ", which is not among the channels");
          }
          return number;
        },
        effort);
  }

  String nameOf(int channel) {
    return channels.isEmpty() ? Integer.toString(channel) : channels.get(channel - 1);
  }

  boolean listsChannels() {
    return !channels.isEmpty();
  }
}
