package io.github.diskclique;

import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.IndexHeader;
import io.github.diskclique.internal.store.Section;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code diskclique info} says of an index's file, and what has been asked of it since it was
 * opened. All views of one index share both. Immutable: the counts are those of one moment.
 */
public final class IndexStatistics {
  private final IndexHeader header;
  private final int parts;
  private final int editCount;
  private final long liveSearches;
  private final long cacheHits;

  IndexStatistics(IndexHeader header, int parts, int editCount, long liveSearches, long cacheHits) {
    this.header = header;
    this.parts = parts;
    this.editCount = editCount;
    this.liveSearches = liveSearches;
    this.cacheHits = cacheHits;
  }

  /** Returns the number of points in the file, whatever a view leaves out or adds. */
  public int pointCount() {
    return header.contents().pointCount();
  }

  /** Returns the number of sites, which are the file's distinct disks. */
  public int siteCount() {
    return header.contents().siteCount();
  }

  /**
   * Returns the number of sites near which a query may search. Those that are dense count, even if
   * only a thin window needs a search there. With own radii, all do.
   */
  public int liveSiteCount() {
    return header.contents().has(Section.STEPS) ? header.coverage().liveSites() : siteCount();
  }

  /** Returns how many live sites have squares, which leave only thin windows to a search. */
  public int squaredSiteCount() {
    return header.coverage().squaredSites();
  }

  /**
   * Returns at how many sites the build stored only a bound, since so many others are within reach
   * that solving them would have taken too long. A query there costs about what a solver's does.
   */
  public int unsolvedSiteCount() {
    return header.coverage().unsolvedSites();
  }

  /** Returns about how many sites would have stored answers if there were no size budget. */
  public int indexableSiteCount() {
    return header.coverage().indexableSites();
  }

  /** Returns about how large the file would be if there were no size budget. */
  public long estimatedFullBytes() {
    return header.coverage().fullBytes();
  }

  /** Returns the version of the file's format. */
  public int formatVersion() {
    return header.version();
  }

  /** Returns how many parts a folder has, or 0 for a file. */
  public int partCount() {
    return parts;
  }

  /** Returns the total weight of the file's points. */
  public long totalWeight() {
    return header.contents().totalWeight();
  }

  /** Returns the file's size in bytes. */
  public long fileBytes() {
    return header.fileBytes();
  }

  /** Returns how many added and removed points this view holds on the heap. A move is two. */
  public int editCount() {
    return editCount;
  }

  /** Returns how many searches have run because no stored answer would do. */
  public long liveSearches() {
    return liveSearches;
  }

  /** Returns how many searches the {@linkplain CliqueIndex#openWithCache cache} has saved. */
  public long cacheHits() {
    return cacheHits;
  }

  /**
   * Returns a new map that any JSON library writes as it is: the keys of {@code info --format
   * json}, then {@code edits}, {@code live_searches} and {@code cache_hits}.
   */
  public Map<String, @Nullable Object> toMap() {
    Contents contents = header.contents();
    Box box = contents.bounds();
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    map.put("points", contents.pointCount());
    map.put("sites", contents.siteCount());
    map.put("layout", contents.layout().name().toLowerCase(Locale.ROOT));
    map.put("bytes", header.fileBytes());
    map.put("space", contents.space().toString());
    map.put("distance", AsTyped.toDouble(contents.distance()));
    map.put("own_radii", contents.ownRadii());
    if (contents.axes().heights()) {
      map.put("heights", true);
    }
    if (contents.axes().times() && contents.pointCount() > 0) {
      map.put("first_time", Instant.ofEpochMilli((long) contents.times().first()).toString());
      map.put("last_time", Instant.ofEpochMilli((long) contents.times().last()).toString());
    }
    if (contents.axes().haveSpan()) {
      map.put("within_seconds", contents.axes().within() / 1000);
    }
    map.put(
        "bounds",
        box.isEmpty() ? null : Arrays.asList(box.minX(), box.minY(), box.maxX(), box.maxY()));
    map.put("total_weight", contents.totalWeight());
    map.put("indexed_sites", contents.siteCount() - liveSiteCount());
    map.put("live_sites", liveSiteCount());
    map.put("squared_sites", header.coverage().squaredSites());
    map.put("unsolved_sites", header.coverage().unsolvedSites());
    map.put("estimated_full_bytes", header.coverage().fullBytes());
    map.put("format_version", header.version());
    if (parts > 0) {
      map.put("parts", parts);
    }

    map.put("edits", editCount);
    map.put("live_searches", liveSearches);
    map.put("cache_hits", cacheHits);
    return map;
  }

  @Override
  public String toString() {
    return toMap().toString();
  }
}
