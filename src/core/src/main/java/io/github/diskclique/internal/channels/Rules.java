package io.github.diskclique.internal.channels;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Member;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is asked of a plan. {@code ChannelOptions} sets each copy once, and explains the fields. */
public final class Rules implements Cloneable {
  static final int ANY_CHANGES = Integer.MAX_VALUE;

  private static final int DEFAULT_EFFORT = 10;
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,18}(\\.\\d{1,18})?");

  /** In their order. Empty if the plan may use as many as it needs. */
  public Set<String> listed = Set.of();

  public @Nullable Function<Member, @Nullable String> pins;
  public @Nullable Function<Member, @Nullable String> current;
  public @Nullable Function<Member, @Nullable Collection<String>> allowed;
  public int maxChanges = ANY_CHANGES;

  /** 0 if channels are only names. */
  public int separation;

  /** 0 if there is no such rule. */
  public int modulo;

  public boolean twoHop;
  public boolean overlap;
  public int effort = DEFAULT_EFFORT;

  /** What is asked for one point. Each part may be empty. */
  record Terms(String pin, String current, Collection<String> allowed) {}

  @Override
  public Rules clone() {
    try {
      return (Rules) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns whether the aim is few channels, where otherwise it is few conflicts. */
  public boolean asksForFewest() {
    return listed.isEmpty() && current == null;
  }

  /** Refuses a point that no plan can serve. */
  public void check(Member point) {
    termsOf(point);
  }

  /** Refuses a name that is no number, if a rule needs numbers. */
  public void checkNumber(String name) {
    if ((separation > 0 || modulo > 0) && !NUMBER.matcher(name).matches()) {
      throw new InvalidInputException(
          "channel %s is no number, as a %s needs"
              .formatted(name, separation > 0 ? "separation" : "modulo"));
    }
  }

  void checkComplete() {
    if (maxChanges != ANY_CHANGES && current == null) {
      throw new InvalidInputException("a limit on changes needs the current channels");
    }
    if (current != null && listed.isEmpty() && maxChanges > 0) {
      throw new InvalidInputException("changes to the current channels need a list of channels");
    }
  }

  boolean treatsPointsAlike() {
    return pins == null && current == null && allowed == null;
  }

  Terms termsOf(Member point) {
    String pin = nameFor(point, pins);
    Collection<String> own =
        Objects.requireNonNullElse(allowed == null ? null : allowed.apply(point), List.of());
    own.forEach(name -> checkNumber(point, name));
    if (!pin.isEmpty() && !listed.contains(pin)) {
      throw refusal(point, "is pinned to " + pin + ", which is not among the channels");
    }
    if (!pin.isEmpty() && !own.isEmpty() && !own.contains(pin)) {
      throw refusal(point, "is pinned to " + pin + ", which it does not allow");
    }
    if (!listed.isEmpty() && !own.isEmpty() && Collections.disjoint(listed, own)) {
      throw refusal(point, "allows none of the channels");
    }
    return new Terms(pin, currentOf(point), own);
  }

  String currentOf(Member point) {
    String name = nameFor(point, current);
    if (!name.isEmpty()) {
      checkNumber(point, name);
    }
    return name;
  }

  /** Returns whether a channel is too close to one that is no higher. */
  boolean areClose(BigDecimal lower, BigDecimal higher) {
    return higher.subtract(lower).compareTo(BigDecimal.valueOf(separation)) < 0;
  }

  private void checkNumber(Member point, String name) {
    try {
      checkNumber(name);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("point " + point.id() + ": " + e.getMessage(), e);
    }
  }

  private static String nameFor(Member point, @Nullable Function<Member, @Nullable String> names) {
    return names == null ? "" : Objects.requireNonNullElse(names.apply(point), "");
  }

  private static InvalidInputException refusal(Member point, String fault) {
    return new InvalidInputException("point " + point.id() + " " + fault);
  }
}
