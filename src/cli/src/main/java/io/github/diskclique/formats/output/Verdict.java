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

/** Says in plain words how good a channel plan is, and what forces that. */
public record Verdict(Row.Subject subject, ChannelPlan plan, Asked asked) {
  private static final int MOST_NAMES = 10;
  private static final double MILLION = 1e6;

  /**
   * The rules of a plan.
   *
   * @param listed the channels that it had to keep to, or none if it could use as many as it needed
   * @param maxChanges −1 if there is no such rule, as for the separation and the modulo
   */
  public record Asked(
      List<String> listed,
      boolean current,
      int maxChanges,
      boolean allowed,
      int separation,
      boolean twoHop,
      int modulo,
      boolean overlap) {
    public static final Asked NOTHING =
        new Asked(List.of(), false, -1, false, -1, false, -1, false);
  }

  /** Returns the channels that were listed, and then any others that are used. */
  public List<String> listed() {
    return Stream.concat(asked.listed.stream(), plan.channels().stream()).distinct().toList();
  }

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
        + (asked.separation > 0 ? " that span " + number(plan.span()) : "")
        + ", with "
        + (plan.conflicts() == 0 ? "no conflict" : Text.count(plan.conflicts(), "conflicting pair"))
        + (asked.overlap ? " at a cost of " + number(plan.cost()) : "")
        + (asked.current ? changes() : "")
        + ".";
  }

  String quality() {
    if (asked.listed.isEmpty() && !asked.current && plan.conflicts() == 0) {
      return asked.separation > 0
          ? ofAmount("span", "narrower", plan.span(), plan.spanAtLeast())
          : ofCount("channel", plan.channels().size(), plan.channelsAtLeast());
    }
    return asked.overlap
        ? ofAmount("cost", "lower", plan.cost(), plan.costAtLeast())
        : ofCount("conflict", plan.conflicts(), plan.conflictsAtLeast());
  }

  /** Returns a cost to six places, past which it is only the rounding of its terms. */
  static double rounded(double cost) {
    return Math.rint(cost * MILLION) / MILLION;
  }

  private String changes() {
    return plan.changes() == 0
        ? " and no change"
        : String.format(
            Locale.ROOT,
            " after %s, against %,d before",
            Text.count(plan.changes(), "change"),
            plan.conflictsBefore());
  }

  private String ofCount(String noun, long count, long atLeast) {
    return sentence(
        "fewer " + noun + "s",
        "up to " + Text.count(count - atLeast, noun) + " fewer",
        atLeast == 0 ? "" : ", but has at least " + Text.count(atLeast, noun));
  }

  private String ofAmount(String noun, String better, double amount, double atLeast) {
    // A bound is rounded down, so that it stays true.
    double bound = Math.floor(atLeast * 100) / 100;
    return sentence(
        "a " + better + " " + noun,
        "a " + noun + " up to " + number(amount - bound) + " " + better,
        bound == 0 ? "" : ", but it is at least " + number(bound));
  }

  private String sentence(String better, String gap, String bound) {
    String limits =
        clause(
            " that ",
            plan.pinnedCount() > 0 ? "keeps the pins" : "",
            asked.allowed ? "keeps to the allowed channels" : "",
            asked.maxChanges == 0 ? "makes no change" : "",
            asked.maxChanges > 0 ? "makes at most " + Text.count(asked.maxChanges, "change") : "");
    String rules =
        clause(
            ", under ",
            asked.separation > 0 ? "a separation of " + asked.separation : "",
            asked.twoHop ? "the two-hop rule" : "",
            asked.modulo > 0 ? "modulo " + asked.modulo : "");
    String listed = asked.listed.isEmpty() ? "" : " on these channels";
    String current = " on " + (listed.isEmpty() ? "" : "these or ") + "the current channels";
    String channels = asked.current ? current : listed;
    return plan.isOptimal()
        ? "This is optimal: no plan" + channels + limits + " has " + better + rules + "."
        : "The best plan"
            + (asked.current ? channels : "")
            + limits
            + " may have "
            + gap
            + bound
            + rules
            + ".";
  }

  /** Joins those of some phrases that are not empty, after an opening if there are any. */
  private static String clause(String opening, String... phrases) {
    StringJoiner clause = new StringJoiner(" and ", opening, "").setEmptyValue("");
    Stream.of(phrases).filter(phrase -> !phrase.isEmpty()).forEach(clause::add);
    return clause.toString();
  }

  private static String number(double amount) {
    return String.format(Locale.ROOT, "%,.2f", amount).replaceFirst("\\.00$|0$", "");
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
