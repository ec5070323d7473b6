package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Patch;
import java.nio.ByteBuffer;
import java.util.List;

/** Encodes what {@link TileBlock} reads. */
public final class TileBlockWriter {
  private TileBlockWriter() {}

  /** Returns the length of a block that has bundles and nothing else. */
  public static int bareLength(int bundleCount) {
    return TileBlock.HEAD + bundleCount * TileBlock.BUNDLE;
  }

  /** Returns the bytes that each site of the grid takes. */
  public static int bytesPerGridSite(Contents contents) {
    return 2 * Double.BYTES + TileBlock.gridSiteLength(contents);
  }

  /**
   * Encodes a tile, reordering its steps.
   *
   * @param bundles heaviest first
   * @param bestMembers the sites of the tile's best clique, or none to leave them out
   */
  public static ByteBuffer encode(
      Contents contents, Steps steps, List<Bundle> bundles, int[] bestMembers) {
    Patch grid = steps.grid;
    StepTreeWriter tree = new StepTreeWriter(steps);
    ByteBuffer out =
        Bytes.allocate(
            bareLength(bundles.size())
                + (long) Integer.BYTES * bestMembers.length
                + (long) bytesPerGridSite(contents) * grid.size()
                + tree.length());
    out.putInt(bestMembers.length).putShort((short) grid.size());
    out.put((byte) steps.laneBits).put((byte) tree.weightBytes());
    out.putShort((short) tree.rootCount()).putShort((short) bundles.size());
    for (int site : bestMembers) {
      out.putInt(site);
    }
    for (Bundle bundle : bundles) {
      out.putLong(bundle.weight()).putLong(bundle.sites());
      Bytes.putBox(out, bundle.box());
    }
    for (int rank = 0; rank < grid.size(); rank++) {
      int vertex = grid.atRank(rank);
      out.putInt(grid.site(vertex)).putShort((short) vertex);
      Bytes.put(out, grid.weight(vertex), contents.weightBytes());
    }
    for (int rank = 0; rank < grid.size(); rank++) {
      out.putDouble(grid.x(grid.atRank(rank)));
    }
    for (int vertex = 0; vertex < grid.size(); vertex++) {
      out.putDouble(grid.y(vertex));
    }
    tree.writeTo(out);
    return out.flip();
  }
}
