package io.github.diskclique.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.view.Flags;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Finds ids and MAC addresses that repeat. Only their hashes are shuffled, and since two of a
 * billion may collide, the texts of equal hashes are then compared.
 */
final class Duplicates {
  private static final int HASHES_PER_TASK = 1 << 22;
  private static final int HASHES_PER_BATCH = 1 << 18;
  private static final int MAX_SUSPECTS = 1000;

  // These begin a name, so that an id never equals an address.
  private static final String ID = "i";
  private static final String MAC = "m";

  private Duplicates() {}

  static void refuse(Points points) {
    JavaRDD<String> names = points.entries().flatMap(Duplicates::namesOf);
    int buckets = (int) (1 + points.count() / HASHES_PER_TASK);
    Set<Long> suspects =
        new HashSet<>(
            names
                .mapPartitionsToPair(split -> deal(split, buckets))
                .partitionBy(new HashPartitioner(buckets))
                .mapPartitions(Duplicates::repeated)
                .takeOrdered(MAX_SUSPECTS));
    if (suspects.isEmpty()) {
      return;
    }
    names.filter(name -> suspects.contains(hash(name))).countByValue().entrySet().stream()
        .filter(name -> name.getValue() > 1)
        .min(Map.Entry.comparingByKey())
        .ifPresent(
            name -> {
              throw refusal(name.getKey(), name.getValue());
            });
  }

  private static Iterator<String> namesOf(Points.Entry entry) {
    return Stream.of(ID + entry.id(), MAC + entry.mac())
        .filter(name -> name.length() > 1)
        .iterator();
  }

  private static long hash(String name) {
    return MurmurHash3.hash128x64(name.getBytes(UTF_8))[0];
  }

  private static Iterator<Tuple2<Integer, long[]>> deal(Iterator<String> names, int buckets) {
    return Stream.iterate(0, batch -> names.hasNext(), batch -> batch + 1)
        .flatMap(batch -> dealBatch(names, buckets))
        .iterator();
  }

  private static Stream<Tuple2<Integer, long[]>> dealBatch(Iterator<String> names, int buckets) {
    LongArrayList[] lists = new LongArrayList[buckets];
    Arrays.setAll(lists, bucket -> new LongArrayList());
    for (int count = 0; count < HASHES_PER_BATCH && names.hasNext(); count++) {
      long hash = hash(names.next());
      lists[Math.floorMod(hash, buckets)].add(hash);
    }
    return IntStream.range(0, buckets)
        .mapToObj(bucket -> new Tuple2<>(bucket, lists[bucket].toLongArray()));
  }

  private static Iterator<Long> repeated(Iterator<Tuple2<Integer, long[]>> bucket) {
    LongSet seen = new LongOpenHashSet();
    LongSet again = new LongOpenHashSet();
    while (bucket.hasNext()) {
      for (long hash : bucket.next()._2()) {
        if (!seen.add(hash)) {
          again.add(hash);
        }
      }
    }
    return again.iterator();
  }

  private static InvalidInputException refusal(String name, long rows) {
    String evidence =
        "%s have the %s %s"
            .formatted(
                Text.count(rows, "row"),
                name.startsWith(ID) ? "id" : "MAC address",
                Messages.quote(name.substring(1).replace('\0', '/')));
    return new InvalidInputException(
        Flags.in(String.valueOf(Doubt.REPEATS.refusal(evidence).getMessage()))
            + "; only diskclique build has --unique");
  }
}
