package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * For each site of a tile, the best clique that begins at it: its weight, and perhaps its sites.
 */
public final class FirstBlock {
  private final Blocks blocks;
  private final int block;
  private final ByteBuffer in;
  private final int at;
  private final int firstSite;
  private final int size;
  private final int width;

  FirstBlock(Blocks blocks, int block, Contents contents, int tile) {
    long offset = blocks.locate(block);
    this.blocks = blocks;
    this.block = block;
    this.in = blocks.buffer(offset);
    this.at = blocks.position(offset);
    this.firstSite = contents.firstSite(tile);
    this.size = contents.sitesIn(tile);
    this.width = Bytes.widthOf(contents.totalWeight());
  }

  /** Returns the length of all the blocks, with no members. */
  public static long bareLength(Contents contents) {
    return (long) contents.siteCount() * Bytes.widthOf(contents.totalWeight());
  }

  /** Takes each site's {@linkplain MemberBlock#pack packed} clique, or none to leave all out. */
  public static ByteBuffer encode(Contents contents, long[] weights, List<ByteBuffer> cliques) {
    int width = Bytes.widthOf(contents.totalWeight());
    ByteBuffer members = cliques.isEmpty() ? ByteBuffer.allocate(0) : MemberBlock.encode(cliques);
    ByteBuffer out = Bytes.allocate((long) width * weights.length + members.remaining());
    Arrays.stream(weights).forEach(weight -> Bytes.put(out, weight, width));
    return out.put(members).flip();
  }

  /** Returns the greatest weight at some places, each given as a bit. */
  public long heaviest(long places) {
    long heaviest = 0;
    for (long bits = places; bits != 0; bits &= bits - 1) {
      heaviest = Math.max(heaviest, bound(firstSite + Long.numberOfTrailingZeros(bits)));
    }
    return heaviest;
  }

  public long bound(int site) {
    return Bytes.get(in, at + width * (site - firstSite), width);
  }

  /** Returns the clique's sites, or none if they were left out. */
  public int[] members(int site) {
    return blocks.length(block) == width * size
        ? new int[0]
        : MemberBlock.read(in, at + width * size, site - firstSite);
  }
}
