package io.github.diskclique.formats.output;

import io.github.diskclique.Member;
import io.github.diskclique.Space;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What all the rows of one output share, and so the columns that it can have.
 *
 * @param backdrop the points that are searched, and the region that a picture shows
 * @param regions the windows or regions file, or null for a single question
 * @param by the attributes that the categories differ in
 * @param kept the attributes to print with each point
 * @param perPeriod whether each category has an answer for each period
 * @param asked what was asked of the plans, if it lists any
 */
public record Document(
    Backdrop backdrop,
    Content content,
    @Nullable Regions regions,
    List<String> by,
    List<String> kept,
    boolean perPeriod,
    Verdict.Asked asked) {
  /** The name under which a category holds the start of its period. */
  public static final String PERIOD = "period";

  /** What an output lists. */
  public enum Content {
    /** Groups, with as much of their members as suits the format. */
    ANSWERS,
    MEMBERS,
    GROUPS,
    /** Each point, with the weight of its best clique. */
    POINTS,
    PLANS
  }

  /**
   * The columns of a windows or regions file.
   *
   * @param kind {@code window} or {@code region}
   */
  public record Regions(String kind, List<Column> columns) {}

  public Document(
      Backdrop backdrop,
      Content content,
      @Nullable Regions regions,
      List<String> by,
      List<String> kept) {
    this(backdrop, content, regions, by, kept, Verdict.Asked.NOTHING);
  }

  public Document(
      Backdrop backdrop,
      Content content,
      @Nullable Regions regions,
      List<String> by,
      List<String> kept,
      Verdict.Asked asked) {
    this(backdrop, content, regions, by, kept, false, asked);
  }

  /** Returns the same, with the columns that plans have under some rules. */
  public Document with(Verdict.Asked rules) {
    return new Document(backdrop, content, regions, by, kept, perPeriod, rules);
  }

  public Document perPeriod(boolean periods) {
    return new Document(backdrop, content, regions, by, kept, periods, asked);
  }

  Space space() {
    return backdrop.points().space();
  }

  /** Returns the columns of those fields that these points have. */
  List<Column> columns(Field... fields) {
    return Stream.of(fields)
        .filter(field -> field == Field.WAS ? asked.current() : field.appliesTo(backdrop.points()))
        .map(Field::column)
        .toList();
  }

  /** Returns a column for the row's place in the file of regions, if there is such a file. */
  List<Column> regionNumber() {
    return regions == null
        ? List.of()
        : List.of(
            new Column(regions.kind(), Column.DataType.INTEGER, row -> row.region().number()));
  }

  List<Column> regionColumns() {
    return regions == null ? List.of() : regions.columns();
  }

  List<Column> categoryColumns() {
    List<Column> columns = new ArrayList<>();
    by.forEach(
        name -> columns.add(new Column(name, Column.DataType.TEXT, row -> row.category(name))));
    if (perPeriod) {
      columns.add(
          new Column(PERIOD, Column.DataType.TEXT, row -> row.subject().category().get(PERIOD)));
    }
    return columns;
  }

  /** Returns a point's kept attributes, less those of the category if that is shown apart. */
  List<Column> keptColumns(boolean besideCategory) {
    return kept.stream()
        .filter(name -> !(besideCategory && by.contains(name)))
        .map(
            name ->
                new Column(name, Column.DataType.TEXT, row -> row.point().attributes().get(name)))
        .toList();
  }

  /** Returns those of the kept attributes that a point has, in their order. */
  Map<String, String> attributesOf(Member point) {
    Map<String, String> values = new LinkedHashMap<>();
    kept.forEach(name -> values.compute(name, (key, none) -> point.attributes().get(key)));
    return values;
  }
}
