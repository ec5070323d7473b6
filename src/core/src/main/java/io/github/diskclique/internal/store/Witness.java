package io.github.diskclique.internal.store;

/** Notes where a look-up found its best weight, so that the clique's members can be recovered. */
public final class Witness {
  /** The stored things that have a weight. */
  public enum Kind {
    /** The best clique of a node of the tree that was walked. */
    NODE,
    STEP,
    BUNDLE,
    SQUARE
  }

  private Kind kind = Kind.NODE;
  private int leaf;

  /** What the kind calls for: a node, a rectangle, a bundle's index, or a column above a row. */
  private long place;

  public Kind kind() {
    return kind;
  }

  /** Returns the tile of a step or a bundle, or the sheet of a square. */
  public int leaf() {
    return leaf;
  }

  public int node() {
    return (int) place;
  }

  public int bundle() {
    return (int) place;
  }

  long rectangle() {
    return place;
  }

  int column() {
    return (int) (place >>> 32);
  }

  int row() {
    return (int) place;
  }

  public void foundBestOf(int node) {
    found(Kind.NODE, node);
  }

  void foundStep(long rectangle) {
    found(Kind.STEP, rectangle);
  }

  void foundBundle(int index) {
    found(Kind.BUNDLE, index);
  }

  void foundSquare(int column, int row) {
    found(Kind.SQUARE, (long) column << 32 | row);
  }

  void foundIn(int tileOrSheet) {
    leaf = tileOrSheet;
  }

  private void found(Kind what, long where) {
    kind = what;
    place = where;
  }
}
