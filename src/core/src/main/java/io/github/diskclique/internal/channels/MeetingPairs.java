package io.github.diskclique.internal.channels;

import io.github.diskclique.Member;
import io.github.diskclique.PairConsumer;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Ellipsoid;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.work.SearchSettings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists the pairs of points that meet, one at a time, so that their number costs no memory. */
public final class MeetingPairs {

  private MeetingPairs() {}

  /**
   * Gives each pair of an area once, in the input order of its first point.
   *
   * @throws LimitExceededException if too many pairs of its sites meet
   */
  public static void forEach(
      SiteSource source, Area area, SearchSettings settings, PairConsumer action) {
    SiteGraph graph =
        new SiteGraphBuilder(source, area, 0, SiteGraph.MAX_PAIRS, settings.start())
            .build(settings);
    @Nullable Member[] unlisted = new Member[graph.slotCount()];
    IntList inInputOrder = new IntArrayList(unlisted.length);
    graph
        .slots(source, graph.inside())
        .forEach(
            (point, slot) -> {
              unlisted[slot] = point;
              inInputOrder.add(slot);
            });
    for (int slot : inInputOrder.toIntArray()) {
      Member first = Objects.requireNonNull(unlisted[slot]);
      unlisted[slot] = null;
      int vertex = graph.vertexOf(slot);
      Site site = graph.site(vertex);
      int[] row = graph.runs(vertex);
      for (int run = 0; run < row.length; run += 2) {
        for (int other = row[run]; other < row[run + 1]; other++) {
          // A stack is listed in input order, so its last point is the last to go.
          int end = graph.firstSlot(other + 1);
          if (unlisted[end - 1] != null) {
            double distance = distance(source.disks(), site, graph.site(other));
            Arrays.stream(unlisted, graph.firstSlot(other), end)
                .filter(Objects::nonNull)
                .forEach(later -> action.accept(first, later, distance));
          }
        }
      }
    }
  }

  static double distance(Disks disks, Site a, Site b) {
    if (!disks.space().isGeographic()) {
      return Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), a.z() - b.z());
    }
    if (!disks.areBalls()) {
      return Ellipsoid.geodesic(a.x(), a.y(), b.x(), b.y());
    }
    return Ellipsoid.chord(a.x(), a.y(), a.z(), b.x(), b.y(), b.z());
  }
}
