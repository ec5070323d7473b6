package io.github.diskclique;

import io.github.diskclique.internal.channels.Allocation;
import io.github.diskclique.internal.channels.Rules;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A channel for each point of a region. A <i>conflict</i> is a pair of points that intersect and
 * share a channel, or that break another of the {@linkplain ChannelOptions rules}. The plan may not
 * be the best there is, but its counts are exact and its bounds are proved. Weights play no part.
 *
 * <p>Immutable, safe for any number of threads, and usable after its index is closed. It reads its
 * points from the index when they are asked for, as a {@link Clique} does.
 */
public final class ChannelPlan {
  /**
   * One line of the work list.
   *
   * @param was the point's current channel, or the empty string if it has none
   * @param conflicts those that the point is part of
   */
  public record Assignment(Member point, String channel, String was, long conflicts) {}

  private final Allocation allocation;
  private final Clique clique;
  private final Rules rules;
  private final List<String> channels;

  ChannelPlan(Allocation allocation, Clique clique, Rules rules) {
    this.allocation = allocation;
    this.clique = clique;
    this.rules = rules;
    BitSet used = new BitSet();
    Arrays.stream(allocation.plan()).forEach(used::set);
    this.channels = used.stream().mapToObj(allocation.names()::get).toList();
  }

  /** Gives each point with its channel, in input order. */
  public void forEach(BiConsumer<Member, String> action) {
    forEachAssignment(each -> action.accept(each.point(), each.channel()));
  }

  /** Gives each point with its old and new channels and its conflicts, in input order. */
  public void forEachAssignment(Consumer<Assignment> action) {
    List<String> names = allocation.names();
    allocation
        .slots()
        .forEach(
            (point, slot) ->
                action.accept(
                    new Assignment(
                        point,
                        names.get(allocation.plan()[slot]),
                        names.get(allocation.current()[slot]),
                        allocation.ownConflicts()[slot])));
  }

  /** Returns the number of points. */
  public int pointCount() {
    return allocation.plan().length;
  }

  /**
   * Returns the channels that are used, in the order of their list, or by value under a separation.
   */
  public List<String> channels() {
    return channels;
  }

  /**
   * Returns how many channels any plan with no conflict needs: the size of the {@link #clique}, or
   * under the two-hop rule perhaps more.
   */
  public int channelsAtLeast() {
    return allocation.channelsAtLeast();
  }

  /** Returns a clique of the most points, whatever their weights. Each needs its own channel. */
  public Clique clique() {
    return clique;
  }

  /** Returns the number of conflicts that have a point in the region, pinned or not. */
  public long conflicts() {
    return (long) allocation.conflicts().value();
  }

  /** Returns how many conflicts any plan has that keeps to the same options. */
  public long conflictsAtLeast() {
    return (long) allocation.conflicts().atLeast();
  }

  /** Returns how many conflicts the current channels have, without the points that are new. */
  public long conflictsBefore() {
    return allocation.conflictsBefore();
  }

  /** Returns how many points leave their current channels. A new point is no change. */
  public int changes() {
    return allocation.changes();
  }

  /** Returns the cost of the conflicts. Unless overlap is minimised, each costs 1. */
  public double cost() {
    return allocation.cost().value();
  }

  /** Returns the cost that any plan has that keeps to the same options. */
  public double costAtLeast() {
    return allocation.cost().atLeast();
  }

  /** Returns the highest channel less the lowest, or 0 if there is no separation. */
  public double span() {
    return allocation.span().value();
  }

  /** Returns the span that any plan with no conflict needs. */
  public double spanAtLeast() {
    return allocation.span().atLeast();
  }

  /**
   * Returns whether the plan meets its bound, and so is proved the best: on the cost if it has any
   * or the channels were listed, and otherwise on their number or span. A plan that does not may
   * still be the best.
   */
  public boolean isOptimal() {
    if (!rules.asksForFewest() || conflicts() > 0) {
      return allocation.cost().isLeast();
    }
    return rules.separation > 0
        ? allocation.span().isLeast()
        : channels.size() == channelsAtLeast();
  }

  /** Returns the number of pinned points. The bound on conflicts is for plans that keep them. */
  public int pinnedCount() {
    return allocation.pinnedPoints();
  }

  /** Returns the number of conflicts between two pinned points. */
  public long pinnedConflicts() {
    return allocation.pinnedConflicts();
  }

  /** Returns up to 100 of those conflicts, each as its two points. */
  public List<List<Member>> pinnedPairs() {
    IntList slots = allocation.pinnedPairs();
    if (slots.isEmpty()) {
      return List.of();
    }
    IntSet wanted = new IntOpenHashSet(slots);
    Map<Integer, Member> inInputOrder = new LinkedHashMap<>();
    allocation
        .slots()
        .forEach(
            (point, slot) -> {
              if (wanted.contains(slot)) {
                inInputOrder.put(slot, point);
              }
            });
    IntList order = new IntArrayList(inInputOrder.keySet());
    List<Member> members = List.copyOf(inInputOrder.values());
    return IntStream.range(0, slots.size() / 2)
        .mapToObj(
            i ->
                IntStream.of(2 * i, 2 * i + 1)
                    .map(at -> order.indexOf(slots.getInt(at)))
                    .sorted()
                    .toArray())
        .sorted(Arrays::compare)
        .map(pair -> List.of(members.get(pair[0]), members.get(pair[1])))
        .toList();
  }

  @Override
  public String toString() {
    return "ChannelPlan[points="
        + pointCount()
        + ", channels="
        + channels.size()
        + ", channelsAtLeast="
        + channelsAtLeast()
        + ", conflicts="
        + conflicts()
        + ", conflictsAtLeast="
        + conflictsAtLeast()
        + "]";
  }
}
