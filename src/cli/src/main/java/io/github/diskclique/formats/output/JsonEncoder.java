package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.Field.CHANNEL;
import static io.github.diskclique.formats.output.Field.CLIQUE_WEIGHT;
import static io.github.diskclique.formats.output.Field.CONFLICTS;
import static io.github.diskclique.formats.output.Field.DIAMETER_IN_UNIT;
import static io.github.diskclique.formats.output.Field.END;
import static io.github.diskclique.formats.output.Field.GROUP;
import static io.github.diskclique.formats.output.Field.ID;
import static io.github.diskclique.formats.output.Field.IDS;
import static io.github.diskclique.formats.output.Field.METHOD;
import static io.github.diskclique.formats.output.Field.OWN_RADIUS;
import static io.github.diskclique.formats.output.Field.POINTS;
import static io.github.diskclique.formats.output.Field.RADIUS;
import static io.github.diskclique.formats.output.Field.SIZE;
import static io.github.diskclique.formats.output.Field.START;
import static io.github.diskclique.formats.output.Field.TIME;
import static io.github.diskclique.formats.output.Field.UNIT;
import static io.github.diskclique.formats.output.Field.WAS;
import static io.github.diskclique.formats.output.Field.WEIGHT;
import static io.github.diskclique.formats.output.Field.X;
import static io.github.diskclique.formats.output.Field.Y;
import static io.github.diskclique.formats.output.Field.Z;

import io.github.diskclique.ChannelPlan;
import io.github.diskclique.Member;
import io.github.diskclique.formats.output.Document.Content;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;

/** One line of JSON for each group, plan, member or point. */
final class JsonEncoder implements Encoder {
  private static final String ATTRIBUTES = "attributes";

  private final PrintWriter out;
  private final Document document;
  private final List<Column> columns;

  JsonEncoder(PrintWriter out, Document document) {
    this.out = out;
    this.document = document;
    List<Column> attributes = key(ATTRIBUTES, row -> document.attributesOf(row.point()));
    List<Column> kept = document.kept().isEmpty() ? List.of() : attributes;
    List<Column> member =
        Column.join(document.columns(ID, X, Y, Z, TIME, RADIUS, WEIGHT), attributes);
    boolean saysMore = !kept.isEmpty() || !document.columns(OWN_RADIUS, Z, TIME).isEmpty();
    this.columns =
        switch (document.content()) {
          case ANSWERS ->
              Column.join(
                  document.columns(SIZE, WEIGHT, IDS, GROUP, START, END, METHOD, POINTS),
                  subject(ATTRIBUTES),
                  saysMore ? points("members", member) : List.of());
          case GROUPS ->
              Column.join(
                  document.columns(
                      GROUP,
                      SIZE,
                      WEIGHT,
                      X,
                      Y,
                      DIAMETER_IN_UNIT,
                      UNIT,
                      START,
                      END,
                      IDS,
                      METHOD,
                      POINTS),
                  subject(ATTRIBUTES));
          case MEMBERS ->
              Column.join(document.columns(GROUP), member, subject("region_attributes"));
          case POINTS ->
              Column.join(
                  document.columns(ID, X, Y, WEIGHT, CLIQUE_WEIGHT, OWN_RADIUS, Z, TIME),
                  subject(ATTRIBUTES),
                  kept);
          case PLANS ->
              Column.join(
                  subject(ATTRIBUTES),
                  plan(document.asked()),
                  points(
                      "assignment",
                      Column.join(document.columns(ID, CHANNEL, CONFLICTS, WAS, Z, TIME), kept)));
        };
  }

  @Override
  public void write(Row row) {
    if (document.content() == Content.MEMBERS) {
      row.forEachPoint(member -> Json.writeLine(out, new Json.Cells(columns, member)));
    } else {
      Json.writeLine(out, new Json.Cells(columns, row));
    }
  }

  /** Returns the category, the number of the region, and under some name its file's columns. */
  private List<Column> subject(String name) {
    List<Column> cells = Column.claim(document.regionColumns(), new HashSet<>());
    return Column.join(
        document.categoryColumns().isEmpty()
            ? List.of()
            : key("by", row -> row.subject().category()),
        document.regionNumber(),
        document.regions() == null ? List.of() : key(name, row -> new Json.Cells(cells, row)));
  }

  private static List<Column> plan(Verdict.Asked asked) {
    return Column.join(
        ofPlan("points", ChannelPlan::pointCount),
        ofPlan("channels", plan -> plan.channels().size()),
        ofPlan("channels_at_least", ChannelPlan::channelsAtLeast),
        ofPlan("conflicts", ChannelPlan::conflicts),
        ofPlan("conflicts_at_least", ChannelPlan::conflictsAtLeast),
        asked.current()
            ? Column.join(
                ofPlan("changes", ChannelPlan::changes),
                ofPlan("conflicts_before", ChannelPlan::conflictsBefore))
            : List.of(),
        asked.overlap()
            ? Column.join(
                ofPlan("cost", plan -> Verdict.rounded(plan.cost())),
                ofPlan("cost_at_least", plan -> Verdict.rounded(plan.costAtLeast())))
            : List.of(),
        asked.separation() > 0
            ? Column.join(
                ofPlan("span", ChannelPlan::span),
                ofPlan("span_at_least", ChannelPlan::spanAtLeast))
            : List.of(),
        ofPlan("optimal", ChannelPlan::isOptimal),
        key("verdict", row -> row.verdict().quality()),
        ofPlan("clique", plan -> plan.clique().ids()),
        ofPlan("pinned_conflicts", ChannelPlan::pinnedConflicts),
        ofPlan(
            "pinned_pairs",
            plan ->
                plan.pinnedPairs().stream()
                    .map(pair -> pair.stream().map(Member::id).toList())
                    .toList()));
  }

  private static List<Column> ofPlan(String name, Function<ChannelPlan, Object> value) {
    return key(name, row -> value.apply(row.verdict().plan()));
  }

  private static List<Column> points(String name, List<Column> columns) {
    return key(
        name,
        row ->
            (Json.Items)
                items -> row.forEachPoint(point -> items.accept(new Json.Cells(columns, point))));
  }

  private static List<Column> key(String name, Function<Row, Object> value) {
    return List.of(new Column(name, Column.DataType.JSON, value));
  }
}
