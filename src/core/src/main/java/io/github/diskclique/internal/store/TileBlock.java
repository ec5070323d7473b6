package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Sites;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cliques whose first site is in one tile: its best clique's members, its bundles, and its
 * steps with their grid. The static methods are the hot path, and allocate nothing.
 */
public final class TileBlock {
  static final int HEAD = 12;
  static final int BUNDLE = 16 + Bytes.BOX;

  private static final int MEMBER_COUNT = 0;
  private static final int GRID_SIZE = 4;
  private static final int LANE_BITS = 6;
  private static final int WEIGHT_BYTES = 7;
  private static final int ROOT_COUNT = 8;
  private static final int BUNDLE_COUNT = 10;

  private static final int BUNDLE_SITES = 8;
  private static final int BUNDLE_BOX = 16;
  private static final int GRID_SITE_ROW = 4;
  private static final int GRID_SITE_WEIGHT = 6;

  private final ByteBuffer in;
  private final int at;
  private final int gridSiteLength;

  TileBlock(ByteBuffer in, int at, int gridSiteLength) {
    this.in = in;
    this.at = at;
    this.gridSiteLength = gridSiteLength;
  }

  static int gridSiteLength(Contents contents) {
    return GRID_SITE_WEIGHT + contents.weightBytes();
  }

  /** Returns the greater of the floor and the heaviest stored clique inside the window. */
  static long lookUp(
      ByteBuffer in,
      int at,
      int gridSiteLength,
      boolean cold,
      double minX,
      double minY,
      double maxX,
      double maxY,
      long floor,
      @Nullable Witness witness) {
    long best = floor;
    int bundleCount = in.getChar(at + BUNDLE_COUNT);
    int bundlesAt = bundlesAt(in, at);
    for (int bundle = 0; bundle < bundleCount; bundle++) {
      int record = bundlesAt + bundle * BUNDLE;
      if (in.getLong(record) > best
          && Bytes.boxFits(in, record + BUNDLE_BOX, minX, minY, maxX, maxY)) {
        best = in.getLong(record);
        if (witness != null) {
          witness.foundBundle(bundle);
        }
      }
    }
    int size = in.getChar(at + GRID_SIZE);
    if (size == 0) {
      return best;
    }
    int xsAt = bundlesAt + bundleCount * BUNDLE + size * gridSiteLength;
    int ysAt = xsAt + size * Double.BYTES;
    long columns = Snap.range(in, xsAt, size, minX, maxX, cold);
    long rows = Snap.range(in, ysAt, size, minY, maxY, cold);
    if (columns == Snap.EMPTY || rows == Snap.EMPTY) {
      return best;
    }
    int bits = in.get(at + LANE_BITS);
    long window =
        Lanes.pack(
            bits, size, Snap.first(columns), Snap.last(columns), Snap.first(rows), Snap.last(rows));
    return StepTree.lookUp(
        in,
        ysAt + size * Double.BYTES,
        in.getChar(at + ROOT_COUNT),
        bits,
        in.get(at + WEIGHT_BYTES),
        window | Lanes.guards(bits),
        best,
        witness);
  }

  /** Returns a bit for each site whose bundle is heavier than the floor. */
  static long liveSites(ByteBuffer in, int at, long floor) {
    long sites = 0;
    for (int bundle = 0; bundle < in.getChar(at + BUNDLE_COUNT); bundle++) {
      int record = bundlesAt(in, at) + bundle * BUNDLE;
      sites |= in.getLong(record) > floor ? in.getLong(record + BUNDLE_SITES) : 0;
    }
    return sites;
  }

  /** Returns the sites of the tile's best clique, or null if they were left out to save room. */
  public int @Nullable [] bestMembers() {
    int count = in.getInt(at + MEMBER_COUNT);
    return count == 0 ? null : Bytes.getInts(in, at + HEAD, count);
  }

  /** Returns a box that holds the clique of a bundle that a look-up found. */
  public Box bundleBox(Witness bundle) {
    return Bytes.getBox(in, bundlesAt(in, at) + bundle.bundle() * BUNDLE + BUNDLE_BOX);
  }

  /** Returns the rectangle of a step that a look-up found. */
  public Box stepBox(Witness step) {
    StepSites sites = new StepSites(step);
    return new Box(sites.x(sites.left), sites.bottom, sites.x(sites.right), sites.top);
  }

  /** Returns all sites of the grid inside a step if they weigh what it does, and otherwise null. */
  public int @Nullable [] wholeStep(Witness step, long weight) {
    StepSites sites = new StepSites(step);
    int[] members = new int[sites.right - sites.left + 1];
    int count = 0;
    long total = 0;
    for (int rank = sites.left; rank <= sites.right; rank++) {
      if (sites.holds(rank)) {
        members[count++] = sites.number(rank);
        total += sites.weight(rank);
      }
    }
    return total == weight ? Arrays.copyOf(members, count) : null;
  }

  /** Returns the sites of the grid inside a step, which include its clique. */
  public Sites sitesIn(Witness step) {
    StepSites sites = new StepSites(step);
    Sites inside = new Sites();
    for (int rank = sites.left; rank <= sites.right; rank++) {
      if (sites.holds(rank)) {
        inside.add(sites.number(rank), sites.x(rank), sites.y(sites.row(rank)), sites.weight(rank));
      }
    }
    return inside;
  }

  private int gridAt() {
    return bundlesAt(in, at) + in.getChar(at + BUNDLE_COUNT) * BUNDLE;
  }

  private static int bundlesAt(ByteBuffer in, int at) {
    return at + HEAD + in.getInt(at + MEMBER_COUNT) * Integer.BYTES;
  }

  /** The sites of the grid, by rank, as one step sees them. */
  private final class StepSites {
    private final int size = in.getChar(at + GRID_SIZE);
    private final int sitesAt = gridAt();
    private final int left;
    private final int right;
    private final double bottom;
    private final double top;

    StepSites(Witness step) {
      int bits = in.get(at + LANE_BITS);
      left = Lanes.left(bits, size, step.rectangle());
      right = Lanes.right(bits, step.rectangle());
      bottom = y(Lanes.bottom(bits, size, step.rectangle()));
      top = y(Lanes.top(bits, step.rectangle()));
    }

    boolean holds(int rank) {
      double y = y(row(rank));
      return y >= bottom && y <= top;
    }

    int number(int rank) {
      return in.getInt(sitesAt + rank * gridSiteLength);
    }

    int row(int rank) {
      return in.getChar(sitesAt + rank * gridSiteLength + GRID_SITE_ROW);
    }

    long weight(int rank) {
      int weightAt = sitesAt + rank * gridSiteLength + GRID_SITE_WEIGHT;
      return Bytes.get(in, weightAt, gridSiteLength - GRID_SITE_WEIGHT);
    }

    double x(int rank) {
      return in.getDouble(sitesAt + size * gridSiteLength + rank * Double.BYTES);
    }

    double y(int row) {
      return x(size + row);
    }
  }
}
