package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.IdLookup;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a point's site by its id, in a source that stores no table for that. The first look-up has
 * every id read, and 12 bytes a point kept. That runs on a thread of its own, so no query's
 * time-out wastes it, and no query waits for it past its own. Thread-safe.
 */
final class IdDirectory implements IdLookup {
  /** Reading this many ids takes a few milliseconds, which the asker spends off the clock. */
  private static final int MAX_READ_IN_PLACE = 1 << 16;

  /** Each id's hash above its point's number, sorted; and each point's site. */
  private record Entries(long[] hashedPoints, int[] siteOfPoint) {}

  private final SiteSource source;
  private final AtomicReference<@Nullable Future<Entries>> reading = new AtomicReference<>();

  IdDirectory(SiteSource source) {
    this.source = source;
  }

  @Override
  public IntList sitesThatMayHave(String id, Deadline deadline) {
    int hash = id.hashCode();
    Entries known = deadline.await(startReading(deadline));
    long[] hashed = known.hashedPoints;
    int found = Arrays.binarySearch(hashed, (long) hash << 32);
    IntSet sites = new IntOpenHashSet();
    for (int i = found < 0 ? ~found : found; i < hashed.length && hashed[i] >> 32 == hash; i++) {
      sites.add(known.siteOfPoint[(int) hashed[i]]);
    }
    return new IntArrayList(sites);
  }

  private Future<Entries> startReading(Deadline deadline) {
    FutureTask<Entries> task = new FutureTask<>(this::readOrForget);
    Future<Entries> started = reading.compareAndExchange(null, task);
    if (started != null) {
      return started;
    }
    if (source.pointCount() > MAX_READ_IN_PLACE) {
      Workers.daemon(task).start();
    } else {
      deadline.pause();
      task.run();
      deadline.resume();
    }
    return task;
  }

  /** A failure, such as a full heap, is for those who wait now. A later look-up tries again. */
  private Entries readOrForget() {
    try {
      return read();
    } catch (RuntimeException | Error e) {
      reading.set(null);
      throw e;
    }
  }

  private Entries read() {
    long[] hashedPoints = new long[source.pointCount()];
    int[] siteOfPoint = new int[hashedPoints.length];
    IntFunction<String> ids = source.ids();
    Arrays.setAll(hashedPoints, point -> (long) ids.apply(point).hashCode() << 32 | point);
    Arrays.sort(hashedPoints);
    source.forEachTile(
        SiteFilter.EVERYTHING,
        tile -> {
          for (int site : tile.numbers()) {
            source.forEachPoint(site, (point, weight) -> siteOfPoint[point] = site);
          }
        });
    return new Entries(hashedPoints, siteOfPoint);
  }
}
