package io.github.diskclique.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.IndexHeader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Turns one index's windows into keys, and their cliques into values. Immutable.
 *
 * <p>A key is a hash of everything that decides the clique, so that indexes can share a file. A
 * value is a checksum of the key and the rest, then the weight, then the sites.
 */
final class CacheCodec {
  static final int KEY_LENGTH = 32;

  /** Raise this when a change to a search could pick another of two equal cliques. */
  private static final int SEARCH_VERSION = 3;

  private static final int CHECKSUM_LENGTH = Integer.BYTES;
  private static final int FIXED_LENGTH = CHECKSUM_LENGTH + Long.BYTES;

  private final byte[] identity;

  CacheCodec(IndexHeader index) {
    Space space = index.contents().space();
    this.identity =
        String.join(
                "\n",
                index.contentHash(),
                index.contents().distance().stripTrailingZeros().toPlainString(),
                Boolean.toString(space.isGeographic()),
                space.crs().orElse(""),
                Double.toString(index.contents().axes().within()),
                Integer.toString(SEARCH_VERSION))
            .getBytes(UTF_8);
  }

  byte[] key(Box window) {
    ByteBuffer text = ByteBuffer.allocate(identity.length + 4 * Double.BYTES).put(identity);
    text.putDouble(window.minX()).putDouble(window.minY());
    text.putDouble(window.maxX()).putDouble(window.maxY());
    return BlockWriter.sha256().digest(text.array());
  }

  static byte[] encode(byte[] key, SiteClique clique) {
    ByteBuffer value = ByteBuffer.allocate(FIXED_LENGTH + Integer.BYTES * clique.sites().length);
    value.position(CHECKSUM_LENGTH).putLong(clique.weight()).asIntBuffer().put(clique.sites());
    return value.putInt(0, checksum(key, value.array())).array();
  }

  /** Refuses a damaged value, which Chronicle Map itself hands out with no error. */
  static SiteClique decode(byte[] key, byte[] value) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(value);
    if (value.length < FIXED_LENGTH || in.getInt() != checksum(key, value)) {
      throw new IOException(CacheFile.DAMAGED);
    }
    long weight = in.getLong();
    int[] sites = new int[in.remaining() / Integer.BYTES];
    in.asIntBuffer().get(sites);
    return new SiteClique(weight, sites);
  }

  private static int checksum(byte[] key, byte[] value) {
    CRC32C crc = new CRC32C();
    crc.update(key);
    crc.update(value, CHECKSUM_LENGTH, value.length - CHECKSUM_LENGTH);
    return (int) crc.getValue();
  }
}
