package io.github.diskclique.formats.input;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Counts the ids or addresses that repeat, from a 64-bit hash of each: about 100 MB for ten
 * million. The hashes are dealt into lists that are small enough to compare within the processor's
 * cache. Among ten million, the odds of a collision, and so of a needless refusal, are 3 in a
 * million.
 */
final class RepeatedIds {
  private static final int LIST_BITS = 8;

  private final LongArrayList[] lists = new LongArrayList[1 << LIST_BITS];

  RepeatedIds() {
    Arrays.setAll(lists, list -> new LongArrayList());
  }

  void add(String id) {
    long hash = hash(id);
    lists[(int) (hash >>> (Long.SIZE - LIST_BITS))].add(hash);
  }

  /**
   * How many texts were the same as an earlier one.
   *
   * @param isExample knows some of them, so that a second pass can find one to show
   */
  record Repeats(long count, Predicate<String> isExample) {}

  Repeats repeats() {
    LongSet seen = new LongOpenHashSet();
    LongSet examples = new LongOpenHashSet();
    long repeats = 0;
    for (LongArrayList list : lists) {
      seen.clear();
      long before = repeats;
      for (int at = 0; at < list.size(); at++) {
        if (!seen.add(list.getLong(at)) && repeats++ == before) {
          examples.add(list.getLong(at));
        }
      }
    }
    return new Repeats(repeats, id -> examples.contains(hash(id)));
  }

  private static long hash(String id) {
    long hash = id.length();
    for (int at = 0; at < id.length(); at++) {
      hash = HashCommon.mix(hash) + id.charAt(at);
    }
    return HashCommon.murmurHash3(hash);
  }
}
