package io.github.diskclique.internal.channels;

import io.github.diskclique.Member;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.query.PointOrder;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.ObjIntConsumer;

/** Reads back the points that a {@link SiteGraph}'s slots stand for. Immutable. */
public final class Slots {
  private final SiteSource source;
  private final int[] siteNumbers;
  private final int[] firstSlots;

  Slots(SiteSource source, int[] siteNumbers, int[] firstSlots) {
    this.source = source;
    this.siteNumbers = siteNumbers;
    this.firstSlots = firstSlots;
  }

  /** Gives each point with its slot, in input order. */
  public void forEach(ObjIntConsumer<Member> action) {
    int[] next = firstSlots.clone();
    PointOrder.forEach(
        source, IntList.of(siteNumbers), (point, vertex) -> action.accept(point, next[vertex]++));
  }
}
