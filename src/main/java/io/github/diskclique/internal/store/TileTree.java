package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;
import java.nio.ByteBuffer;

/**
 * The tree over the tiles, whose nodes hold the best clique beneath them. A node is known by its
 * offset. Siblings are adjacent and heaviest first, so to visit a node's children:
 *
 * <pre>{@code
 * for (int child = tree.firstChild(node); child < tree.endOfChildren(node); child += NODE)
 * }</pre>
 */
public final class TileTree {
  public static final int FAN_OUT = 8;
  public static final int NODE = 96;

  /** The root, which an index with no points lacks. */
  public static final int ROOT = 0;

  private static final int WEIGHT = 0;
  private static final int SITE_BOX = 8;
  private static final int BEST_BOX = 40;
  private static final int FIRST_CHILD = 72;
  private static final int CHILD_COUNT = 76;
  private static final int BEST_TILE = 80;
  private static final int POINT_COUNT = 84;
  private static final int LIVE_WEIGHT = 88;

  private final ByteBuffer in;

  TileTree(ByteBuffer in) {
    this.in = in;
  }

  /** Returns the end of the run of top nodes, which holds the root or nothing. */
  public int endOfRoots() {
    return in.limit() < NODE ? ROOT : ROOT + NODE;
  }

  public boolean isTile(int node) {
    return in.getInt(node + CHILD_COUNT) == 0;
  }

  public int firstChild(int node) {
    return in.getInt(node + FIRST_CHILD);
  }

  public int endOfChildren(int node) {
    return firstChild(node) + NODE * in.getInt(node + CHILD_COUNT);
  }

  /** Returns the tile that has the node's best clique: for a leaf, its own. */
  public int tile(int node) {
    return in.getInt(node + BEST_TILE);
  }

  public long weight(int node) {
    return in.getLong(node + WEIGHT);
  }

  /** Returns the weight of the heaviest live group beneath the node, or 0. */
  public long liveWeight(int node) {
    return in.getLong(node + LIVE_WEIGHT);
  }

  public int pointCount(int node) {
    return in.getInt(node + POINT_COUNT);
  }

  /** Returns the bounds of the sites beneath the node. */
  public Box siteBox(int node) {
    return Bytes.getBox(in, node + SITE_BOX);
  }

  /** Returns the bounds of the node's best clique. */
  public Box bestBox(int node) {
    return Bytes.getBox(in, node + BEST_BOX);
  }

  public boolean sitesTouch(int node, double minX, double minY, double maxX, double maxY) {
    return Bytes.boxTouches(in, node + SITE_BOX, minX, minY, maxX, maxY);
  }

  public boolean bestFits(int node, double minX, double minY, double maxX, double maxY) {
    return Bytes.boxFits(in, node + BEST_BOX, minX, minY, maxX, maxY);
  }
}
