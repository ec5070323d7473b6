package io.github.diskclique.cli;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.IndexStatistics;
import io.github.diskclique.Layout;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Json;
import io.github.diskclique.formats.view.Bbox;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code diskclique info}, and the words in which other commands describe an index. */
@Command(
    name = "info",
    description = "Describe an index.",
    footer = {"  diskclique info hotspots.dcq", "  diskclique info hotspots.dcq --format json"})
final class InfoCommand implements Callable<Integer> {
  enum Style {
    TEXT,
    JSON
  }

  /** A budget is a cap and the size an estimate, so the one to ask for is a little more. */
  private static final double ALLOWANCE = 1.25;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INDEX", description = "The index to describe.")
  private Path path;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Style style = Style.TEXT;

  @Override
  public Integer call() throws IOException {
    CliqueIndex index = CliqueIndex.open(path);
    PrintWriter out = spec.commandLine().getOut();
    if (style == Style.JSON) {
      Map<String, @Nullable Object> fields = index.statistics().toMap();
      // These count what a running program has asked.
      List.of("edits", "live_searches", "cache_hits").forEach(fields::remove);
      Json.writeLine(out, fields);
    } else {
      lines(index).forEach((label, fact) -> out.printf("%-9s %s%n", label, Text.printable(fact)));
    }
    return 0;
  }

  /** Returns, for example, "54 points on 54 sites, table layout, 1.2 MiB". */
  static String brief(CliqueIndex index) {
    IndexStatistics file = index.statistics();
    List<String> extras = new ArrayList<>();
    if (index.hasOwnRadii()) {
      extras.add("own radii");
    }
    if (index.hasHeights()) {
      extras.add("heights");
    }
    if (index.hasTimes()) {
      extras.add(
          "times" + index.within().map(span -> " within " + Quantities.text(span)).orElse(""));
    }
    return points(file)
        + (extras.isEmpty() ? "" : " with " + String.join(" and ", extras))
        + ", "
        + layout(index)
        + " layout, "
        + Text.bytes(file.fileBytes());
  }

  /** Returns what is stored for the sites, what a larger budget would buy, and what was left. */
  static String coverage(CliqueIndex index) {
    int unsolved = index.statistics().unsolvedSiteCount();
    return unsolved == 0
        ? stored(index)
        : "%s At %s (%s), so many others are within reach that the build stored only a bound, and left the search to each query."
            .formatted(
                stored(index), Text.count(unsolved, "site"), percent(index.statistics(), unsolved));
  }

  private static String stored(CliqueIndex index) {
    IndexStatistics file = index.statistics();
    long full = file.estimatedFullBytes();
    if (index.layout() == Layout.HUBS || index.layout() == Layout.TILES) {
      return full <= file.fileBytes()
          ? (file.unsolvedSiteCount() == 0 ? "The tree of stored cliques is whole, so a" : "A")
              + " larger budget would buy nothing."
          : "The budget cut the tree of stored cliques, so windows are as exact but slower."
              + (" With --size-budget " + mebibytes((double) full) + ", it would be whole.");
    }
    if (file.liveSiteCount() == 0) {
      return "100% of the sites are fully indexed, so a larger budget would buy nothing.";
    }
    int bare = file.liveSiteCount() - file.squaredSiteCount();
    String text =
        percent(file, file.siteCount() - file.liveSiteCount())
            + " of the sites are fully indexed. ";
    if (file.squaredSiteCount() > 0) {
      text +=
          percent(file, file.squaredSiteCount())
              + " have squares, which leave only windows thinner than the distance to a search. ";
    }
    if (bare > 0) {
      text +=
          "A window that cuts through the other %s may need a live search, which is as exact but slower. "
              .formatted(Text.count(bare, "site"));
    }
    return full <= file.fileBytes()
        ? text + "A larger budget would buy nothing."
        : "%sWith --size-budget %s, about %s would be fully indexed or have squares, in about %s."
            .formatted(
                text,
                mebibytes(ALLOWANCE * full),
                percent(file, file.indexableSiteCount()),
                Text.bytes(full));
  }

  /** Returns the facts as labelled lines. */
  private static Map<String, String> lines(CliqueIndex index) {
    IndexStatistics file = index.statistics();
    Space space = index.space();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("points", points(file));
    if (file.totalWeight() != file.pointCount()) {
      lines.put("weight", file.totalWeight() + " in all");
    }
    lines.put("space", space.toString());
    if (index.hasOwnRadii()) {
      lines.put("radius", "each disk's own, up to " + Text.length(index.distance() / 2, space));
    } else {
      lines.put("distance", Text.length(index.distance(), space));
    }
    index.within().ifPresent(span -> lines.put("within", Quantities.text(span)));
    if (index.hasHeights()) {
      lines.put("heights", "each point has one, and is a ball");
    }
    Map<String, @Nullable Object> facts = file.toMap();
    if (facts.containsKey("first_time")) {
      lines.put("times", facts.get("first_time") + " to " + facts.get("last_time"));
    }
    if (!index.bounds().isNull()) {
      lines.put("bounds", Bbox.of(index.bounds()).toString());
    }
    lines.put("layout", layout(index));
    if (file.partCount() > 0) {
      lines.put("parts", Integer.toString(file.partCount()));
    }
    lines.put("file", Text.bytes(file.fileBytes()) + ", format " + file.formatVersion());
    lines.put("coverage", coverage(index));
    return lines;
  }

  private static String mebibytes(double bytes) {
    return (long) Math.ceil(bytes / (1 << 20)) + "M";
  }

  private static String points(IndexStatistics file) {
    return Text.count(file.pointCount(), "point") + " on " + Text.count(file.siteCount(), "site");
  }

  private static String layout(CliqueIndex index) {
    return index.layout().name().toLowerCase(Locale.ROOT);
  }

  /** Rounds down, so that only all is 100%. */
  private static String percent(IndexStatistics file, int sites) {
    long tenths = 1000L * sites / file.siteCount();
    return Text.of(tenths / 10.0) + "%";
  }
}
