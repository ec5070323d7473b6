package io.github.diskclique.formats.output;

import io.github.diskclique.ChannelPlan;
import io.github.diskclique.Clique;
import io.github.diskclique.formats.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Point;

/**
 * Says in plain words how good a channel plan is, and what forces that.
 *
 * @param listed the channels that it had to keep to, or none if it could use as many as it needed
 */
public record Verdict(Row.Subject subject, ChannelPlan plan, List<String> listed) {
  private static final int MOST_NAMES = 10;

  /** Returns the sentences, each of which is printable. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    if (plan.pointCount() > 0) {
      lines.add(quality());
    }
    if (plan.channelsAtLeast() > 1) {
      lines.add(clique());
    }
    if (plan.pinnedConflicts() > 0) {
      Stream<String> pairs =
          plan.pinnedPairs().stream().map(pair -> pair.get(0).id() + " with " + pair.get(1).id());
      lines.add(
          "The pins alone make "
              + Text.count(plan.pinnedConflicts(), "conflict")
              + ": "
              + firstOf(pairs, plan.pinnedConflicts())
              + ".");
    }
    return lines.stream().map(Text::printable).toList();
  }

  /** Returns, for example, "band=5: 40 points on 3 channels, with no conflict." */
  String headline() {
    String label = label();
    return (label.isEmpty() ? "" : label + ": ")
        + Text.count(plan.pointCount(), "point")
        + " on "
        + Text.count(plan.channels().size(), "channel")
        + ", with "
        + (plan.conflicts() == 0 ? "no conflict" : Text.count(plan.conflicts(), "conflicting pair"))
        + ".";
  }

  String quality() {
    String pins = plan.pinnedCount() == 0 ? "" : " that keeps the pins";
    if (plan.isOptimal()) {
      return listed.isEmpty()
          ? "This is optimal: no plan has fewer channels."
          : "This is optimal: no plan on these channels" + pins + " has fewer conflicts.";
    }
    long atLeast = listed.isEmpty() ? plan.channelsAtLeast() : plan.conflictsAtLeast();
    long spare = (listed.isEmpty() ? plan.channels().size() : plan.conflicts()) - atLeast;
    String noun = listed.isEmpty() ? "channel" : "conflict";
    return "The best plan"
        + pins
        + " may have up to "
        + Text.count(spare, noun)
        + " fewer"
        + (atLeast == 0 ? "." : ", but has at least " + Text.count(atLeast, noun) + ".");
  }

  /**
   * Returns what tells this plan from the others of its document, which is empty if it is alone.
   */
  String label() {
    StringJoiner label = new StringJoiner(", ");
    Row.FileRow row = subject.region();
    if (row != null) {
      label.add(row.kind() + " " + row.number());
    }
    subject.category().forEach((column, value) -> label.add(column + "=" + value));
    return label.toString();
  }

  private String clique() {
    Clique clique = plan.clique();
    Point middle = clique.centroid();
    return Text.count(clique.size(), "point")
        + " near "
        + Text.rounded(middle.getX(), 7)
        + ", "
        + Text.rounded(middle.getY(), 7)
        + " all intersect, and need a channel each: "
        + firstOf(clique.ids().stream(), clique.size())
        + ".";
  }

  private static String firstOf(Stream<String> names, long count) {
    String first = String.join(", ", names.limit(MOST_NAMES).toList());
    return count <= MOST_NAMES
        ? first
        : first + String.format(Locale.ROOT, " and %,d more", count - MOST_NAMES);
  }
}
