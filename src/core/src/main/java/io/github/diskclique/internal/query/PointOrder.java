package io.github.diskclique.internal.query;

import io.github.diskclique.Member;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteSource;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/** Reads the points that are stacked on some sites, in input order. */
public final class PointOrder {
  private PointOrder() {}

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
    Arrays.sort(order.elements(), 0, order.size());
    long[] sortedWeights = new long[weights.size()];
    for (int i = 0; i < sortedWeights.length; i++) {
      sortedWeights[i] = weights.getLong(nextWeight[(int) order.getLong(i)]++);
    }
    IntUnaryOperator pointAt = i -> (int) (order.getLong(i) >>> 32);
    forEachId(
        source,
        order.size(),
        pointAt,
        (id, i) -> {
          int index = (int) order.getLong(i);
          long weight = source.isWeighted() ? sortedWeights[i] : 1;
          Site site = source.site(sites.getInt(index));
          action.accept(member(source, pointAt.applyAsInt(i), site, id, weight), index);
        });
  }

  /** Reads the point of some number, whose site, id and weight are known. */
  public static Member member(SiteSource source, int point, Site site, String id, long weight) {
    Disks disks = source.disks();
    double z = disks.areBalls() ? site.z() : Double.NaN;
    double radius = disks.radius(site.radius());
    return new Member(id, site.x(), site.y(), z, radius, weight, source.attributes(point));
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
}
