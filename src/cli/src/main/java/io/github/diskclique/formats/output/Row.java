package io.github.diskclique.formats.output;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.ChannelPlan;
import io.github.diskclique.ChannelPlan.Assignment;
import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * What an {@link Encoder} is given: a group, a channel plan, or a point with what was found for it.
 * A group and a plan give a row for each of their points in turn. For one thread.
 */
public final class Row {
  // A tenth of a millimetre in degrees, and none of the noise that a mean leaves.
  private static final int CENTROID_DIGITS = 12;

  /**
   * What a row is an answer for.
   *
   * @param region the row of a windows or regions file, if there is one
   * @param category the values of {@code --by}, by column
   * @param facts what a solver says of its search
   */
  public record Subject(
      @Nullable FileRow region, Map<String, String> category, Map<String, ?> facts) {
    /** A single question about all the points. */
    public static final Subject ALL = new Subject(null, Map.of(), Map.of());
  }

  /**
   * A row of a windows or regions file.
   *
   * @param kind {@code window} or {@code region}
   * @param number its 1-based place in the file
   * @param cells a string, number, boolean or null for each of the file's columns
   */
  public record FileRow(String kind, long number, List<? extends @Nullable Object> cells) {}

  private final Subject subject;
  private int rank;
  private @Nullable Clique clique;
  private @Nullable Coordinate centroid;
  private @Nullable Verdict verdict;
  private @Nullable Member point;

  /** Of the best clique that holds the point, or of a group that was only counted. */
  private long cliqueWeight;

  private @Nullable Assignment assignment;

  private Row(Subject subject) {
    this.subject = subject;
  }

  /** Returns a group, with its 1-based place among those that answer one question. */
  public static Row ofGroup(Subject subject, int rank, Clique clique) {
    Row row = new Row(subject);
    row.rank = rank;
    row.clique = clique;
    return row;
  }

  /** Returns a best group of points that each weigh 1, for a table that needs only its size. */
  public static Row ofSize(Subject subject, long size) {
    Row row = new Row(subject);
    row.cliqueWeight = size;
    return row;
  }

  public static Row ofPlan(Subject subject, ChannelPlan plan, Verdict.Asked asked) {
    Row row = new Row(subject);
    row.verdict = new Verdict(subject, plan, asked);
    return row;
  }

  /** Returns a point, with the weight of the best clique that holds it. */
  public static Row ofPoint(Subject subject, Member point, long cliqueWeight) {
    Row row = new Row(subject);
    row.point = point;
    row.cliqueWeight = cliqueWeight;
    return row;
  }

  /** Gives the members of a group, the points of a plan, or else this point, in input order. */
  void forEachPoint(Consumer<Row> action) {
    if (point != null) {
      action.accept(this);
    } else if (verdict != null) {
      verdict.plan().forEachAssignment(given -> action.accept(part(given.point(), given)));
    } else {
      clique().members().forEach(member -> action.accept(part(member, null)));
    }
  }

  private Row part(Member member, @Nullable Assignment given) {
    Row row = ofPoint(subject, member, 0);
    row.rank = rank;
    row.assignment = given;
    return row;
  }

  Subject subject() {
    return subject;
  }

  public int rank() {
    return rank;
  }

  public Clique clique() {
    return requireNonNull(clique);
  }

  public Verdict verdict() {
    return requireNonNull(verdict);
  }

  FileRow region() {
    return requireNonNull(subject.region());
  }

  Member point() {
    return requireNonNull(point);
  }

  long cliqueWeight() {
    return cliqueWeight;
  }

  Assignment assignment() {
    return requireNonNull(assignment);
  }

  /** Returns a point's own weight, or a group's. */
  public long weight() {
    return point != null ? point.weight() : clique != null ? clique.weight() : cliqueWeight;
  }

  long size() {
    return clique != null ? clique.size() : cliqueWeight;
  }

  /** Returns a point's position, or a group's centroid. The empty group has none. */
  @Nullable Coordinate position() {
    if (point != null) {
      return new Coordinate(point.x(), point.y());
    }
    if (centroid == null && weight() > 0) {
      Point mean = clique().centroid();
      centroid =
          new Coordinate(
              Text.significant(mean.getX(), CENTROID_DIGITS),
              Text.significant(mean.getY(), CENTROID_DIGITS));
    }
    return centroid;
  }

  /** Returns when a group's members were there. */
  Optional<Span> span() {
    return Span.of(clique().members().stream());
  }

  /** Returns a value of the category. A point has its own spelling of it, such as 6.0 for 6. */
  @Nullable String category(String column) {
    String value = subject.category().get(column);
    return point == null ? value : point.attributes().getOrDefault(column, value);
  }

  /** Returns whether a table of groups needs it: an empty one only says whose answer is none. */
  boolean isListed() {
    return weight() > 0 || subject.region() != null || !subject.category().isEmpty();
  }
}
