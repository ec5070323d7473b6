package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.formats.input.value.Messages;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Notices ids that repeat. It keeps a 64-bit hash of each, in many small sets so that growing never
 * needs much room at once: about 130 MB for ten million ids. A collision costs a needless warning.
 */
final class RepeatedIds {
  private static final int SHARD_BITS = 8;

  private final LongOpenHashSet[] shards = new LongOpenHashSet[1 << SHARD_BITS];
  private long repeats;
  private String firstRepeat = "";

  RepeatedIds() {
    Arrays.setAll(shards, shard -> new LongOpenHashSet());
  }

  void add(String id) {
    long hash = id.length();
    for (int at = 0; at < id.length(); at++) {
      hash = HashCommon.mix(hash) + id.charAt(at);
    }
    hash = HashCommon.murmurHash3(hash);
    if (!shards[(int) (hash >>> (Long.SIZE - SHARD_BITS))].add(hash) && repeats++ == 0) {
      firstRepeat = id;
    }
  }

  void report(Consumer<String> warnings) {
    if (repeats > 0) {
      warnings.accept(
          "ids repeat: "
              + Messages.count(repeats, "row")
              + " with the id of an earlier one, first "
              + quote(firstRepeat));
    }
  }
}
