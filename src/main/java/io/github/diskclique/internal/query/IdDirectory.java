package io.github.diskclique.internal.query;

import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.store.IdBlock;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.work.BadInputException;
import java.util.Arrays;

/** Finds a point's site by its id. It reads every id once, and keeps 12 bytes a point. */
final class IdDirectory {
  private final IndexFile file;

  /** Each id's hash above its point's number, sorted. */
  private final long[] hashedPoints;

  private final int[] siteOfPoint;

  IdDirectory(IndexFile file, Deadline deadline) {
    this.file = file;
    this.hashedPoints = new long[file.contents().pointCount()];
    this.siteOfPoint = new int[hashedPoints.length];
    IdBlock.Reader ids = file.ids();
    for (int point = 0; point < hashedPoints.length; point++) {
      deadline.check();
      hashedPoints[point] = (long) ids.id(point).hashCode() << 32 | point;
    }
    Arrays.sort(hashedPoints);
    for (int site = 0; site < file.contents().siteCount(); site++) {
      SiteBlock block = file.blockOfSite(site);
      for (int slot = block.firstSlot(site); slot < block.firstSlot(site + 1); slot++) {
        siteOfPoint[block.point(slot)] = site;
      }
    }
  }

  /** Returns the site of the one point with this id. */
  int siteOf(String id) {
    int found = Arrays.binarySearch(hashedPoints, (long) id.hashCode() << 32);
    IdBlock.Reader ids = file.ids();
    int matches = 0;
    int site = 0;
    for (int i = found < 0 ? ~found : found;
        i < hashedPoints.length && hashedPoints[i] >> 32 == id.hashCode();
        i++) {
      if (ids.id((int) hashedPoints[i]).equals(id)) {
        matches++;
        site = siteOfPoint[(int) hashedPoints[i]];
      }
    }
    if (matches != 1) {
      throw new BadInputException(
          (matches == 0 ? "no point has" : matches + " points share") + " the id \"" + id + "\"");
    }
    return site;
  }
}
