package io.github.diskclique.internal.query;

import io.github.diskclique.Member;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteSource;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/** Reads the points that are stacked on some sites, in input order. */
public final class PointOrder {
  /** Below this, comparing is faster than counting digits. */
  private static final int MIN_TO_COUNT = 96;

  private PointOrder() {}

  /** Returns the ids alone, which is several times faster than making members. */
  public static List<String> ids(SiteSource source, int[] sites) {
    LongArrayList order = new LongArrayList(2 * sites.length);
    SiteSource.StackVisitor add = (point, weight) -> order.add((long) point << 32);
    for (int site : sites) {
      source.forEachPoint(site, add);
    }
    long[] sorted = sort(order.elements(), order.size());
    List<String> ids = new ArrayList<>(order.size());
    forEachId(source, order.size(), i -> (int) (sorted[i] >>> 32), (id, i) -> ids.add(id));
    return Collections.unmodifiableList(ids);
  }

  /** Gives each point with the index of its site in the list. */
  public static void forEach(SiteSource source, IntList sites, ObjIntConsumer<Member> action) {
    // A point's number above its site's index; and if weights differ, those of each stack in turn.
    LongArrayList order = new LongArrayList(sites.size());
    LongList weights = new LongArrayList();
    int[] nextWeight = new int[sites.size()];
    for (int i = 0; i < sites.size(); i++) {
      int index = i;
      nextWeight[index] = order.size();
      source.forEachPoint(
          sites.getInt(index),
          (point, weight) -> {
            order.add((long) point << 32 | index);
            if (source.isWeighted()) {
              weights.add(weight);
            }
          });
    }
    long[] sorted = sort(order.elements(), order.size());
    long[] sortedWeights = new long[weights.size()];
    for (int i = 0; i < sortedWeights.length; i++) {
      sortedWeights[i] = weights.getLong(nextWeight[(int) sorted[i]]++);
    }
    IntUnaryOperator pointAt = i -> (int) (sorted[i] >>> 32);
    // Reading a site may weigh its whole stack, so those of several points are kept.
    Int2ObjectMap<Site> stacks = new Int2ObjectOpenHashMap<>(0);
    forEachId(
        source,
        order.size(),
        pointAt,
        (id, i) -> {
          int index = (int) sorted[i];
          long weight = source.isWeighted() ? sortedWeights[i] : 1;
          Site site = stacks.get(index);
          if (site == null) {
            site = source.site(sites.getInt(index));
            if (site.weight() > weight && source.disks().axes().times()) {
              stacks.put(index, site);
            }
          }
          action.accept(member(source, pointAt.applyAsInt(i), site, id, weight), index);
        });
  }

  /** Reads the point of some number, whose site, id and weight are known. */
  public static Member member(SiteSource source, int point, Site site, String id, long weight) {
    Disks disks = source.disks();
    double z = disks.areBalls() ? site.z() : Double.NaN;
    double radius = disks.radius(site.radius());
    Instant time =
        disks.axes().times()
            ? Instant.ofEpochMilli((long) source.time(site.number(), point))
            : null;
    return new Member(id, site.x(), site.y(), z, time, radius, weight, source.attributes(point));
  }

  /** Gives each place in a list of ascending point numbers, with its id, in input order. */
  private static void forEachId(
      SiteSource source, int count, IntUnaryOperator pointAt, ObjIntConsumer<String> action) {
    if (source.isOrderedById()) {
      IdMerge.forEach(source, count, pointAt, action);
      return;
    }
    IntFunction<String> ids = source.ids();
    for (int i = 0; i < count; i++) {
      action.accept(ids.apply(pointAt.applyAsInt(i)), i);
    }
  }

  /** Sorts by the upper halves, in this array or another. Comparing would cost more than ids do. */
  private static long[] sort(long[] entries, int count) {
    if (count < MIN_TO_COUNT) {
      Arrays.sort(entries, 0, count);
      return entries;
    }
    long used = 0;
    for (int i = 0; i < count; i++) {
      used |= entries[i];
    }
    int digitBits = Math.min(11, Integer.SIZE - Integer.numberOfLeadingZeros(count));
    int mask = (1 << digitBits) - 1;
    long[] from = entries;
    long[] to = new long[count];
    for (int shift = Integer.SIZE; shift < Long.SIZE && used >>> shift != 0; shift += digitBits) {
      int[] starts = new int[mask + 2];
      for (int i = 0; i < count; i++) {
        starts[((int) (from[i] >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit < mask; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int i = 0; i < count; i++) {
        to[starts[(int) (from[i] >>> shift) & mask]++] = from[i];
      }
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }
}
