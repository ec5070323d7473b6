package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Sites;
import java.nio.ByteBuffer;
import java.util.function.IntToLongFunction;

/** A tile's own sites in (x, y) order, and the points stacked on each. */
public final class SiteBlock {
  private final ByteBuffer in;
  private final int xsAt;
  private final int firstSite;
  private final int size;
  private final int weightBytes;
  private final boolean weighted;

  SiteBlock(Blocks blocks, Contents contents, int tile) {
    long offset = blocks.locate(contents.siteBlock(tile));
    this.in = blocks.buffer(offset);
    this.xsAt = blocks.position(offset);
    this.firstSite = contents.firstSite(tile);
    this.size = contents.sitesIn(tile);
    this.weightBytes = contents.weightBytes();
    this.weighted = contents.isWeighted();
  }

  /** Returns the length of the blocks that hold so many sites and points. */
  public static long length(Contents contents, long sites, long points) {
    int weightBytes = contents.weightBytes();
    return sites * (2 * Double.BYTES + weightBytes + Integer.BYTES)
        + points * (Integer.BYTES + (contents.isWeighted() ? weightBytes : 0));
  }

  /**
   * Encodes a tile's sites.
   *
   * @param stackStarts where each site's points begin in {@code points}, by site number
   * @param points the numbers of all points, site by site
   */
  public static ByteBuffer encode(
      Contents contents,
      Sites own,
      int[] stackStarts,
      int[] points,
      IntToLongFunction pointWeight) {
    int size = own.size();
    int from = stackStarts[own.number(0)];
    int to = stackStarts[own.number(0) + size];
    ByteBuffer out = Bytes.allocate(length(contents, size, to - from));
    for (int i = 0; i < size; i++) {
      out.putDouble(own.x(i));
    }
    for (int i = 0; i < size; i++) {
      out.putDouble(own.y(i));
    }
    for (int i = 0; i < size; i++) {
      Bytes.put(out, own.weight(i), contents.weightBytes());
    }
    for (int i = 0; i < size; i++) {
      out.putInt(stackStarts[own.number(i) + 1] - from);
    }
    for (int slot = from; slot < to; slot++) {
      out.putInt(points[slot]);
    }
    for (int slot = from; slot < to && contents.isWeighted(); slot++) {
      Bytes.put(out, pointWeight.applyAsLong(points[slot]), contents.weightBytes());
    }
    return out.flip();
  }

  /** Returns the number of the first site. The methods below take site numbers. */
  public int firstSite() {
    return firstSite;
  }

  /** Returns the number after that of the last site. */
  public int endSite() {
    return firstSite + size;
  }

  public boolean holds(int site) {
    return site >= firstSite && site < endSite();
  }

  public double x(int site) {
    return in.getDouble(xsAt + Double.BYTES * (site - firstSite));
  }

  public double y(int site) {
    return in.getDouble(xsAt + Double.BYTES * (size + site - firstSite));
  }

  public long weight(int site) {
    return Bytes.get(in, weightsAt() + weightBytes * (site - firstSite), weightBytes);
  }

  /** Returns the slot of a site's first point. Its points end where the next site's begin. */
  public int firstSlot(int site) {
    return site == firstSite ? 0 : in.getInt(endsAt() + Integer.BYTES * (site - firstSite - 1));
  }

  /** Returns the place in the input of the point in a slot. */
  public int point(int slot) {
    return in.getInt(endsAt() + Integer.BYTES * (size + slot));
  }

  public long pointWeight(int slot) {
    if (!weighted) {
      return 1;
    }
    int weightsAt = endsAt() + Integer.BYTES * (size + firstSlot(endSite()));
    return Bytes.get(in, weightsAt + weightBytes * slot, weightBytes);
  }

  /** Adds the sites that lie in both the box and the area. */
  public void collect(Box box, Area area, Sites into) {
    long run = Snap.range(in, xsAt, size, box.minX() + 0.0, box.maxX() + 0.0);
    if (run == Snap.EMPTY) {
      return;
    }
    for (int site = firstSite + Snap.first(run); site <= firstSite + Snap.last(run); site++) {
      double y = y(site);
      if (y >= box.minY() && y <= box.maxY() && area.contains(x(site), y)) {
        into.add(site, x(site), y, weight(site));
      }
    }
  }

  /** Adds the sites of a group that lie in the box. */
  public void collect(long group, Box box, Sites into) {
    for (long bits = group; bits != 0; bits &= bits - 1) {
      int site = firstSite + Long.numberOfTrailingZeros(bits);
      if (box.contains(x(site), y(site))) {
        into.add(site, x(site), y(site), weight(site));
      }
    }
  }

  public Box bounds() {
    Box bounds = Box.EMPTY;
    for (int site = firstSite; site < endSite(); site++) {
      bounds = bounds.union(Box.at(x(site), y(site)));
    }
    return bounds;
  }

  /** Returns whether a site of the group is in the window, without making a block. */
  static boolean anyInside(
      ByteBuffer in,
      int at,
      int size,
      long group,
      double minX,
      double minY,
      double maxX,
      double maxY) {
    for (long bits = group; bits != 0; bits &= bits - 1) {
      int xAt = at + Double.BYTES * Long.numberOfTrailingZeros(bits);
      double x = in.getDouble(xAt);
      double y = in.getDouble(xAt + Double.BYTES * size);
      if (x >= minX && x <= maxX && y >= minY && y <= maxY) {
        return true;
      }
    }
    return false;
  }

  private int weightsAt() {
    return xsAt + 2 * Double.BYTES * size;
  }

  private int endsAt() {
    return weightsAt() + weightBytes * size;
  }
}
