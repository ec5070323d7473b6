package io.github.diskclique.internal.store;

import io.github.diskclique.Layout;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Box;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a header says, as {@code info} gives it in JSON and {@code statistics()} in a map. */
public final class HeaderFacts {
  private HeaderFacts() {}

  /**
   * Returns a new map of strings, numbers and lists.
   *
   * @param parts how many a folder has, or 0 for a file
   */
  public static Map<String, @Nullable Object> of(IndexHeader header, int parts) {
    Contents contents = header.contents();
    Box box = contents.bounds();
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put("points", contents.pointCount());
    facts.put("sites", contents.siteCount());
    facts.put("layout", layout(header).name().toLowerCase(Locale.ROOT));
    facts.put("bytes", header.fileBytes());
    facts.put("space", contents.space().toString());
    facts.put("distance", AsTyped.toDouble(contents.distance()));
    facts.put("own_radii", contents.ownRadii());
    if (contents.axes().heights()) {
      facts.put("heights", true);
    }
    if (contents.axes().times() && contents.pointCount() > 0) {
      facts.put("first_time", Instant.ofEpochMilli((long) contents.times().first()).toString());
      facts.put("last_time", Instant.ofEpochMilli((long) contents.times().last()).toString());
    }
    if (contents.axes().haveSpan()) {
      facts.put("within_seconds", contents.axes().within() / 1000);
    }
    facts.put(
        "bounds",
        box.isEmpty() ? null : Arrays.asList(box.minX(), box.minY(), box.maxX(), box.maxY()));
    facts.put("total_weight", contents.totalWeight());
    facts.put("indexed_sites", contents.siteCount() - liveSites(header));
    facts.put("live_sites", liveSites(header));
    facts.put("squared_sites", header.coverage().squaredSites());
    facts.put("unsolved_sites", header.coverage().unsolvedSites());
    facts.put("estimated_full_bytes", header.coverage().fullBytes());
    facts.put("format_version", header.version());
    if (parts > 0) {
      facts.put("parts", parts);
    }
    return facts;
  }

  /** Returns the layout. All but the table have the code of steps in the header. */
  public static Layout layout(IndexHeader header) {
    Contents contents = header.contents();
    return contents.axes().haveThird()
        ? Layout.TILES
        : contents.ownRadii() ? Layout.HUBS : contents.layout();
  }

  /** Returns how many sites a query may search near. With no steps or table, it is all. */
  public static int liveSites(IndexHeader header) {
    Contents contents = header.contents();
    return contents.has(Section.STEPS) ? header.coverage().liveSites() : contents.siteCount();
  }
}
