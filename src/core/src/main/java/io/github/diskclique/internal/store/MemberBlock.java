package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The members of some stored cliques. A clique is its sites in ascending order, each as its
 * distance from the one before, seven bits to a byte. Neighbours have near numbers, so most take
 * one.
 */
public final class MemberBlock {
  /** The hub tree's cliques in every block but the last. */
  public static final int CAPACITY = 32;

  private static final int MORE = 0x80;
  private static final int MAX_BYTES_PER_SITE = 5;

  private MemberBlock() {}

  /** Returns one clique's bytes, which are equal for equal cliques. */
  public static ByteBuffer pack(int[] sites) {
    int[] sorted = sites.clone();
    Arrays.sort(sorted);
    ByteBuffer out = ByteBuffer.allocate(MAX_BYTES_PER_SITE * sorted.length);
    for (int i = 0; i < sorted.length; i++) {
      int gap = sorted[i] - (i == 0 ? 0 : sorted[i - 1]);
      for (; gap >= MORE; gap >>>= 7) {
        out.put((byte) (gap | MORE));
      }
      out.put((byte) gap);
    }
    return ByteBuffer.wrap(Arrays.copyOf(out.array(), out.position()));
  }

  /** Returns the length of the block of these packed cliques. */
  public static long length(List<ByteBuffer> cliques) {
    return Integer.BYTES * (cliques.size() + 1L)
        + cliques.stream().mapToLong(ByteBuffer::remaining).sum();
  }

  public static ByteBuffer encode(List<ByteBuffer> cliques) {
    ByteBuffer out = Bytes.allocate(length(cliques));
    int offset = Integer.BYTES * (cliques.size() + 1);
    out.putInt(offset);
    for (ByteBuffer clique : cliques) {
      offset += clique.remaining();
      out.putInt(offset);
    }
    cliques.forEach(clique -> out.put(clique.duplicate()));
    return out.flip();
  }

  /** Returns the sites of the clique at a place in the block that starts at an offset. */
  static int[] read(ByteBuffer block, int start, int place) {
    int from = start + block.getInt(start + Integer.BYTES * place);
    int to = start + block.getInt(start + Integer.BYTES * (place + 1));
    int[] sites = new int[to - from];
    int count = 0;
    for (int at = from, site = 0, shift = 0; at < to; at++) {
      int piece = block.get(at);
      site += (piece & (MORE - 1)) << shift;
      shift = piece < 0 ? shift + 7 : 0;
      sites[count] = site;
      count += piece < 0 ? 0 : 1;
    }
    return Arrays.copyOf(sites, count);
  }
}
