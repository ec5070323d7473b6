package io.github.diskclique;

import io.github.diskclique.internal.channels.Allocation;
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
import java.util.stream.IntStream;

/**
 * A channel for each point of a region. A <i>conflict</i> is a pair of points that intersect and
 * share a channel. The plan may not be the best there is, but its counts are exact and its bounds
 * are proved. Weights play no part.
 *
 * <p>Immutable, safe for any number of threads, and usable after its index is closed. It reads its
 * points from the index when they are asked for, as a {@link Clique} does.
 */
public final class ChannelPlan {
  private final Allocation allocation;
  private final Clique clique;
  private final ChannelOptions options;
  private final List<String> channels;

  ChannelPlan(Allocation allocation, Clique clique, ChannelOptions options) {
    this.allocation = allocation;
    this.clique = clique;
    this.options = options;
    BitSet used = new BitSet();
    Arrays.stream(allocation.plan()).forEach(used::set);
    this.channels = used.stream().mapToObj(options::nameOf).toList();
  }

  /** Gives each point with its channel, in input order. */
  public void forEach(BiConsumer<Member, String> action) {
    int[] plan = allocation.plan();
    allocation.slots().forEach((point, slot) -> action.accept(point, options.nameOf(plan[slot])));
  }

  /** Returns the number of points. */
  public int pointCount() {
    return allocation.plan().length;
  }

  /** Returns the channels that are used, in the order of their list or their numbers. */
  public List<String> channels() {
    return channels;
  }

  /** Returns how many channels any plan with no conflict needs: the size of the {@link #clique}. */
  public int channelsAtLeast() {
    return allocation.cliqueSize();
  }

  /** Returns a clique of the most points, whatever their weights. Each needs its own channel. */
  public Clique clique() {
    return clique;
  }

  /** Returns the number of conflicts, those between two pinned points included. */
  public long conflicts() {
    return allocation.conflicts();
  }

  /** Returns how many conflicts any plan has that keeps to the same channels and pins. */
  public long conflictsAtLeast() {
    return allocation.conflictsAtLeast();
  }

  /**
   * Returns whether the plan meets its bound, and so is proved the best: on conflicts if the
   * channels were listed, and otherwise on channels. A plan that does not may still be the best.
   */
  public boolean isOptimal() {
    return options.listsChannels()
        ? conflicts() == conflictsAtLeast()
        : channels.size() == channelsAtLeast();
  }

  /** Returns the number of pinned points. The bound on conflicts is for plans that keep them. */
  public int pinnedCount() {
    return allocation.pinnedPoints();
  }

  /** Returns the number of conflicts between two pinned points. */
  public long pinnedConflicts() {
    return allocation.pinned().count();
  }

  /** Returns up to 100 of those conflicts, each as its two points. */
  public List<List<Member>> pinnedPairs() {
    IntList slots = allocation.pinned().examples();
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
