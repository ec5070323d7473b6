package io.github.diskclique;

import io.github.diskclique.internal.channels.Planner;
import io.github.diskclique.internal.channels.Rules;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of {@link CliqueFinder#channels(Region, ChannelOptions)}. The rules combine freely.
 * Each function runs once for each point, on the thread that asks for the plan. Immutable.
 *
 * <pre>{@code
 * ChannelOptions.among(List.of("1", "6", "11")).withPins(point -> point.attributes().get("fixed"))
 * }</pre>
 */
public final class ChannelOptions {
  /** A list of channels may be so long. */
  public static final int MAX_CHANNELS = Planner.MAX_CHANNELS;

  /** What a plan on listed channels makes as small as it can. */
  public enum Objective {
    /** The number of conflicts. */
    CONFLICTS,
    /**
     * Their cost. A conflict costs 1 − distance / (r₁ + r₂), so near pairs are parted first. One at
     * a single position, or between points that are two hops apart, costs 1.
     */
    OVERLAP
  }

  final Rules rules;

  private ChannelOptions(Rules rules) {
    this.rules = rules;
  }

  /**
   * Asks for no conflict, on as few channels as can be found, or under a separation on as narrow a
   * span. They are named from 1, unless the points allow others.
   */
  public static ChannelOptions fewest() {
    return new ChannelOptions(new Rules());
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
    Set<String> seen = new LinkedHashSet<>();
    for (String channel : channels) {
      if (Objects.requireNonNull(channel, "channel").isEmpty()) {
        throw new InvalidInputException("a channel's name is empty");
      }
      if (!seen.add(channel)) {
        throw new InvalidInputException("channel " + channel + " is listed twice");
      }
    }
    return fewest().with(copy -> copy.listed = seen);
  }

  /**
   * Fixes each point to the channel that a function gives it, unless that is null or empty.
   *
   * @throws IllegalStateException unless the channels were {@linkplain #among listed}
   */
  public ChannelOptions withPins(Function<Member, @Nullable String> pins) {
    if (rules.listed.isEmpty()) {
      throw new IllegalStateException("pins need a list of channels");
    }
    return with(copy -> copy.pins = Objects.requireNonNull(pins, "pins"));
  }

  /**
   * Starts from the installed plan, in which a point with null or an empty name is new. A point
   * changes only if that helps, and may stay on a channel that is not listed or allowed. Points
   * outside the region keep their channels, and count as neighbours. Unless no change is allowed,
   * the channels must be {@linkplain #among listed}.
   */
  public ChannelOptions withCurrent(Function<Member, @Nullable String> current) {
    return with(copy -> copy.current = Objects.requireNonNull(current, "current"));
  }

  /**
   * Lets at most so many points leave their {@linkplain #withCurrent current} channels. With 0 the
   * plan is an audit.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public ChannelOptions withMaxChanges(int changes) {
    return with(copy -> copy.maxChanges = atLeast(0, "changes", changes));
  }

  /** Keeps each point to the channels that a function gives it. Null or none allows all. */
  public ChannelOptions withAllowed(Function<Member, @Nullable Collection<String>> allowed) {
    return with(copy -> copy.allowed = Objects.requireNonNull(allowed, "allowed"));
  }

  /**
   * Makes two points that intersect conflict unless their channels are at least so far apart.
   *
   * @throws IllegalArgumentException if it is below 1, or a listed channel is no number
   */
  public ChannelOptions withSeparation(int separation) {
    return with(copy -> copy.separation = atLeast(1, "a separation", separation));
  }

  /** Sets whether two points that both intersect a third conflict on one channel too. */
  public ChannelOptions withTwoHop(boolean twoHop) {
    return with(copy -> copy.twoHop = twoHop);
  }

  /**
   * Makes two points at one position also conflict if their channels are equal modulo a number.
   *
   * @throws IllegalArgumentException if it is below 1, or a listed channel is no number
   */
  public ChannelOptions withModulo(int modulo) {
    return with(copy -> copy.modulo = atLeast(1, "a modulo", modulo));
  }

  /** Sets what to minimise; by default, the number of conflicts. */
  public ChannelOptions withMinimise(Objective objective) {
    return with(
        copy -> copy.overlap = Objects.requireNonNull(objective, "objective") == Objective.OVERLAP);
  }

  /**
   * Sets how long the search may go on, in proportion; by default, 10. With 0 the plan is greedy.
   * Effort is counted in steps and not in time, so a plan is the same on any machine.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public ChannelOptions withEffort(int effort) {
    return with(copy -> copy.effort = atLeast(0, "effort", effort));
  }

  /**
   * Refuses a point as a plan would, so that a reader can do so while it knows the point's row.
   *
   * @throws InvalidInputException if it allows no listed channel, has a pin that is not listed or
   *     allowed, or names a channel that is no number where a rule needs one
   */
  public void check(Member point) {
    rules.check(point);
  }

  private ChannelOptions with(Consumer<Rules> change) {
    Rules copy = rules.clone();
    change.accept(copy);
    copy.listed.forEach(copy::checkNumber);
    return new ChannelOptions(copy);
  }

  private static int atLeast(int least, String name, int value) {
    if (value < least) {
      throw new InvalidInputException(name + " must be at least " + least + ", not " + value);
    }
    return value;
  }
}
