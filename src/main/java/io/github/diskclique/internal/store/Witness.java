package io.github.diskclique.internal.store;

/** Notes where a look-up found its best weight, so that the clique's members can be recovered. */
public final class Witness {
  /** The stored things that have a weight. */
  public enum Kind {
    TILE_BEST,
    STEP,
    BUNDLE
  }

  private Kind kind = Kind.TILE_BEST;
  private int tile;
  private int node;
  private long rectangle;
  private int bundle;

  public Kind kind() {
    return kind;
  }

  /** Returns the tile of a step or a bundle. */
  public int tile() {
    return tile;
  }

  /** Returns the node of the tile tree whose best clique it was. */
  public int node() {
    return node;
  }

  public int bundle() {
    return bundle;
  }

  long rectangle() {
    return rectangle;
  }

  public void foundBestOf(int treeNode) {
    kind = Kind.TILE_BEST;
    node = treeNode;
  }

  void foundStep(long stepRectangle) {
    kind = Kind.STEP;
    rectangle = stepRectangle;
  }

  void foundBundle(int index) {
    kind = Kind.BUNDLE;
    bundle = index;
  }

  void foundIn(int tileNumber) {
    tile = tileNumber;
  }
}
