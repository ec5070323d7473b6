package io.github.diskclique.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.internal.geometry.IdLookup;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import java.util.zip.CRC32C;

/**
 * A hash table from ids to sites, with a block for each bucket. An entry is one byte of the id's
 * hash and its site, so a look-up reads one block, and then the ids of a site or two. Thread-safe.
 */
public final class IdTable implements IdLookup {
  private static final int POINTS_PER_BUCKET = 128;

  private final IntFunction<ByteBuffer> buckets;
  private final Contents contents;

  IdTable(IntFunction<ByteBuffer> buckets, Contents contents) {
    this.buckets = buckets;
    this.contents = contents;
  }

  /** Returns the bytes that the table adds to a file. */
  public static long length(Contents contents) {
    return (long) contents.pointCount() * entryLength(contents)
        + bucketCount(contents) * BlockWriter.cost(0);
  }

  /** Sorts the points into their buckets by counting, which leaves each in order of its sites. */
  public static void write(SiteSource source, Contents contents, BlockWriter blocks)
      throws IOException {
    int length = entryLength(contents);
    int[] hashes = new int[contents.pointCount()];
    int[] next = new int[bucketCount(contents) + 1];
    IntFunction<String> ids = source.ids();
    for (int point = 0; point < hashes.length; point++) {
      hashes[point] = hash(ids.apply(point));
      next[bucketOf(hashes[point], contents) + 1] += length;
    }
    for (int bucket = 1; bucket < next.length; bucket++) {
      next[bucket] += next[bucket - 1];
    }
    int[] starts = next.clone();

    byte[] entries = new byte[hashes.length * length];
    for (int number = 0; number < contents.siteCount(); number++) {
      long site = number;
      source.forEachPoint(
          number,
          (point, weight) -> {
            int bucket = bucketOf(hashes[point], contents);
            long entry = (site << Byte.SIZE) | (hashes[point] & 0xff);
            for (int i = 0; i < length; i++) {
              entries[next[bucket]++] = (byte) (entry >>> (Byte.SIZE * i));
            }
          });
    }
    for (int bucket = 0; bucket < bucketCount(contents); bucket++) {
      blocks.write(
          Section.ID_TABLE,
          ByteBuffer.wrap(entries, starts[bucket], starts[bucket + 1] - starts[bucket]));
    }
  }

  @Override
  public IntList sitesThatMayHave(String id, Deadline deadline) {
    int hash = hash(id);
    int length = entryLength(contents);
    ByteBuffer bucket = buckets.apply(bucketOf(hash, contents));
    IntList sites = new IntArrayList();
    for (int at = 0; at < bucket.limit() - Bytes.OVERRUN; at += length) {
      if (bucket.get(at) == (byte) hash) {
        int site = (int) Bytes.get(bucket, at + 1, length - 1);
        if (sites.isEmpty() || sites.getInt(sites.size() - 1) != site) {
          sites.add(site);
        }
      }
    }
    return sites;
  }

  private static int hash(String id) {
    CRC32C crc = new CRC32C();
    crc.update(id.getBytes(UTF_8));
    return (int) crc.getValue();
  }

  private static int bucketOf(int hash, Contents contents) {
    return (int) ((Integer.toUnsignedLong(hash) * bucketCount(contents)) >>> Integer.SIZE);
  }

  private static int bucketCount(Contents contents) {
    return (contents.pointCount() + POINTS_PER_BUCKET - 1) / POINTS_PER_BUCKET;
  }

  private static int entryLength(Contents contents) {
    return 1 + Bytes.widthOf(contents.siteCount());
  }
}
