package io.github.diskclique.cli;

import io.github.diskclique.formats.Text;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.HeaderFacts;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.IndexHeader;
import io.github.diskclique.internal.store.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an index's header says, for people and for programs.
 *
 * @param parts how many a folder has, or 0 for a file
 */
record IndexSummary(IndexHeader header, int parts) {
  /** A budget is a cap and the size an estimate, so the one to ask for is a little more. */
  private static final double ALLOWANCE = 1.25;

  static IndexSummary of(Path index) throws IOException {
    if (Files.isDirectory(index)) {
      Manifest manifest = Manifest.read(index);
      return new IndexSummary(manifest.summary(), manifest.parts().size());
    }
    return new IndexSummary(IndexFile.open(index).header(), 0);
  }

  /** Returns, for example, "54 points on 54 sites, table layout, 1.2 MiB". */
  String brief() {
    String kind = header.contents().ownRadii() ? "own radii" : layout() + " layout";
    return points() + ", " + kind + ", " + Text.bytes(header.fileBytes());
  }

  /** Returns what is stored for the sites, and what a larger budget would buy. */
  String coverage() {
    Coverage coverage = header.coverage();
    if (header.contents().ownRadii()) {
      return coverage.liveSites() == 0
          ? "The tree of stored cliques is whole, so a larger budget would buy nothing."
          : "The budget cut the tree of stored cliques, so windows are as exact but slower."
              + (" With --size-budget "
                  + mebibytes((double) coverage.fullBytes())
                  + "M, it would be whole.");
    }
    if (coverage.liveSites() == 0) {
      return "100% of the sites are fully indexed, so a larger budget would buy nothing.";
    }
    int bare = coverage.liveSites() - coverage.squaredSites();
    StringBuilder text =
        new StringBuilder(percent(indexedSites()) + " of the sites are fully indexed. ");
    if (coverage.squaredSites() > 0) {
      text.append(percent(coverage.squaredSites()))
          .append(
              " have squares, which leave only windows thinner than the distance to a search. ");
    }
    if (bare > 0) {
      text.append("A window that cuts through the other ")
          .append(Text.count(bare, "site"))
          .append(" may need a live search, which is as exact but slower. ");
    }
    if (coverage.fullBytes() <= header.fileBytes()) {
      return text + "A larger budget would buy nothing.";
    }
    long mebibytes = mebibytes(ALLOWANCE * coverage.fullBytes());
    return text
        + ("With --size-budget " + mebibytes + "M, about " + percent(coverage.indexableSites()))
        + (" would be fully indexed or have squares, in about "
            + Text.bytes(coverage.fullBytes())
            + ".");
  }

  /** Returns the facts as labelled lines. */
  Map<String, String> lines() {
    Contents contents = header.contents();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("points", points());
    if (contents.isWeighted()) {
      lines.put("weight", contents.totalWeight() + " in all");
    }
    lines.put("space", contents.space().toString());
    double distance = AsTyped.toDouble(contents.distance());
    if (contents.ownRadii()) {
      lines.put("radius", "each disk's own, up to " + Text.length(distance / 2, contents.space()));
    } else {
      lines.put("distance", Text.length(distance, contents.space()));
    }
    if (!contents.bounds().isEmpty()) {
      lines.put("bounds", bounds().stream().map(AsTyped::text).collect(Collectors.joining(",")));
    }
    if (!contents.ownRadii()) {
      lines.put("layout", layout());
    }
    if (parts > 0) {
      lines.put("parts", Integer.toString(parts));
    }
    lines.put("file", Text.bytes(header.fileBytes()) + ", format " + header.version());
    lines.put("coverage", coverage());
    return lines;
  }

  /** Returns the facts as the fields of a JSON object. */
  Map<String, @Nullable Object> fields() {
    return HeaderFacts.of(header, parts);
  }

  private static long mebibytes(double bytes) {
    return (long) Math.ceil(bytes / (1 << 20));
  }

  private String points() {
    Contents contents = header.contents();
    return Text.count(contents.pointCount(), "point")
        + " on "
        + Text.count(contents.siteCount(), "site");
  }

  private String layout() {
    return header.contents().layout().name().toLowerCase(Locale.ROOT);
  }

  private List<Double> bounds() {
    Box box = header.contents().bounds();
    return List.of(box.minX(), box.minY(), box.maxX(), box.maxY());
  }

  private int indexedSites() {
    return header.contents().siteCount() - header.coverage().liveSites();
  }

  /** Rounds down, so that only all is 100%. */
  private String percent(int sites) {
    long tenths = 1000L * sites / header.contents().siteCount();
    return AsTyped.text(tenths / 10.0) + "%";
  }
}
