package io.github.diskclique.internal.query;

import io.github.diskclique.internal.store.IdBlock;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.SiteBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads the points that are stacked on sites. */
public final class PointReader {
  /** Makes the caller's own form of a point. */
  public interface Factory<T> {
    T point(String id, double x, double y, long weight);
  }

  private record Place(int point, SiteBlock block, int site, int slot) {}

  private PointReader() {}

  /** Returns the points on these sites, in input order. */
  public static <T> List<T> read(IndexFile file, int[] sites, Factory<T> factory) {
    IdBlock.Reader ids = file.ids();
    List<Place> places = new ArrayList<>(sites.length);
    for (int site : sites) {
      SiteBlock block = file.blockOfSite(site);
      for (int slot = block.firstSlot(site); slot < block.firstSlot(site + 1); slot++) {
        places.add(new Place(block.point(slot), block, site, slot));
      }
    }
    places.sort(Comparator.comparingInt(Place::point));
    List<T> points = new ArrayList<>(places.size());
    for (Place place : places) {
      points.add(point(ids, place.block, place.site, place.slot, factory));
    }
    return points;
  }

  static <T> T point(IdBlock.Reader ids, SiteBlock block, int site, int slot, Factory<T> factory) {
    return factory.point(
        ids.id(block.point(slot)), block.x(site), block.y(site), block.pointWeight(slot));
  }
}
