package io.github.diskclique.internal.parts;

import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.InvalidIndexException.Reason;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.IndexHeader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** A part's mapped file, which is the very one that the manifest lists. Thread-safe. */
final class OpenPart {
  final IndexFile file;
  final Bounds bounds;
  private final Box core;

  // A clique number needs neither. Racing threads make equal, immutable ones.
  private @Nullable Ownership ownership;
  private volatile int @Nullable [] siteRanks;

  OpenPart(Path path, IndexHeader listed, Box core, LongAdder liveSearches) {
    this.file = map(path).countingInto(liveSearches);
    IndexHeader found = file.header();
    if (!found.contentHash().equals(listed.contentHash())
        || !found.contents().equals(listed.contents())) {
      throw damaged(path + " is not the part that the manifest lists");
    }
    this.bounds = Engine.boundsOf(file);
    this.core = core;
  }

  Ownership ownership() {
    Ownership known = ownership;
    if (known == null) {
      known = new Ownership(file, core);
      ownership = known;
    }
    return known;
  }

  /** Returns the rank of an owned point's site. The first call reads all the part's sites. */
  int siteRankOf(int point) {
    int[] known = siteRanks;
    if (known == null) {
      known = readSiteRanks();
      siteRanks = known;
    }
    return known[point];
  }

  private int[] readSiteRanks() {
    Ownership owned = ownership();
    int[] ranks = new int[file.pointCount()];
    for (int site = 0; site < file.contents().siteCount(); site++) {
      int rank = owned.rankOf(site);
      file.forEachPoint(site, (point, weight) -> ranks[point] = rank);
    }
    return ranks;
  }

  private static IndexFile map(Path path) {
    try {
      return IndexFile.open(path);
    } catch (NoSuchFileException e) {
      throw damaged(path + " is missing");
    } catch (ClosedByInterruptException e) {
      throw new SearchStoppedException("the search was interrupted");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InvalidIndexException e) {
      // The manifest has vouched that this release can read it, so whatever is there is damage.
      throw e.reason() == Reason.DAMAGED
          ? e
          : damaged(path + " is not the part that the manifest lists");
    }
  }

  private static InvalidIndexException damaged(String cause) {
    return new InvalidIndexException(
        Reason.DAMAGED, cause + ", so the index is damaged; build it again");
  }
}
