package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.Field.CHANNEL;
import static io.github.diskclique.formats.output.Field.CONFLICTS;
import static io.github.diskclique.formats.output.Field.ID;
import static io.github.diskclique.formats.output.Field.OWN_RADIUS;
import static io.github.diskclique.formats.output.Field.RADIUS;
import static io.github.diskclique.formats.output.Field.TIME;
import static io.github.diskclique.formats.output.Field.WAS;
import static io.github.diskclique.formats.output.Field.WEIGHT;
import static io.github.diskclique.formats.output.Field.X;
import static io.github.diskclique.formats.output.Field.Y;
import static io.github.diskclique.formats.output.Field.Z;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Document.Content;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Point;

/**
 * A headline and a table of points for each group, or one line each for a file of regions. Plans
 * have their verdicts last, so that those stay on the screen.
 */
final class TextEncoder implements Encoder {
  private static final int WIDEST_PADDING = 40;

  private final PrintWriter out;
  private final Document document;
  private final List<String> verdicts = new ArrayList<>();
  private boolean wroteAny;

  TextEncoder(PrintWriter out, Document document) {
    this.out = out;
    this.document = document;
  }

  /** Returns, for example, "radio=LTE: 25 points, weight 40, 231.4 m across". */
  static String summary(Row group, String rank) {
    Clique clique = group.clique();
    Map<String, String> category = group.subject().category();
    String prefix = (category.isEmpty() ? "" : Text.assignments(category) + ": ") + rank;
    StringJoiner summary =
        new StringJoiner(", ", prefix, "").add(Text.count(clique.size(), "point"));
    if (clique.weight() != clique.size()) {
      summary.add("weight " + clique.weight());
    }
    group.span().ifPresent(span -> summary.add(span.toString()));
    if (clique.size() > 1) {
      summary.add(Text.length(Text.significant(clique.diameter(), 4), clique.space()) + " across");
    }

    return summary.toString();
  }

  @Override
  public void write(Row row) {
    if (document.content() == Content.PLANS) {
      writePlan(row);
    } else {
      writeGroup(row);
    }
    wroteAny = true;
  }

  @Override
  public void finish() {
    verdicts.forEach(this::line);
    if (!wroteAny) {
      line(document.content() == Content.PLANS ? "No points" : "No groups");
    }
  }

  private void writeGroup(Row row) {
    Clique clique = row.clique();
    boolean empty = clique.size() == 0;
    Row.FileRow region = row.subject().region();
    String headline =
        (region == null
                ? ""
                : region.kind()
                    + " "
                    + region.number()
                    + inBrackets(region.cells().stream().map(Text::of))
                    + ": ")
            + summary(row, empty ? "" : "Group " + row.rank() + ": ");
    String facts =
        inBrackets(
            row.subject().facts().entrySet().stream()
                .map(fact -> fact.getKey() + ": " + fact.getValue()));
    if (document.content() == Content.GROUPS) {
      line(empty ? headline : headline + place(clique.centroid()));
    } else if (document.content() == Content.ANSWERS && region != null) {
      line(headline + facts + (empty ? "" : ": " + String.join(", ", clique.ids())));
    } else {
      out.write(wroteAny ? "\n" : "");
      line(headline + facts);
      if (!empty) {
        writeTable(row, memberColumns(clique));
      }
    }
  }

  private List<Column> memberColumns(Clique clique) {
    // A new point may be larger than the equal disks round it.
    boolean radiiDiffer = clique.members().stream().map(Member::radius).distinct().count() > 1;
    return Column.join(
        document.columns(ID),
        document.space().isGeographic()
            ? List.of(X.column().named("longitude"), Y.column().named("latitude"))
            : document.columns(X, Y),
        document.columns(Z, TIME, radiiDiffer ? RADIUS : OWN_RADIUS),
        clique.weight() == clique.size() ? List.of() : document.columns(WEIGHT),
        document.keptColumns(true));
  }

  private void writePlan(Row row) {
    Verdict verdict = row.verdict();
    verdicts.addAll(verdict.lines());
    if (verdict.plan().pointCount() > 0) {
      if (!verdict.label().isEmpty()) {
        line(verdict.label());
      }
      writeTable(
          row,
          Column.join(
              document.columns(ID, CHANNEL, Z, TIME, CONFLICTS, WAS), document.keptColumns(false)));
      line("");
    }
  }

  /** Goes through the points twice, first for the widths, so that they are never all in memory. */
  private void writeTable(Row whole, List<Column> columns) {
    Consumer<Consumer<List<String>>> lines =
        action -> {
          action.accept(columns.stream().map(column -> Text.printable(column.name())).toList());
          whole.forEachPoint(
              point ->
                  action.accept(
                      columns.stream()
                          .map(column -> Text.printable(Text.of(column.of(point))))
                          .toList()));
        };
    int[] widths = new int[columns.size()];
    lines.accept(
        cells ->
            Arrays.setAll(
                widths, i -> Math.min(WIDEST_PADDING, Math.max(widths[i], cells.get(i).length()))));
    lines.accept(
        cells -> {
          StringBuilder text = new StringBuilder();
          for (int i = 0; i < widths.length; i++) {
            String cell = cells.get(i);
            text.append("  ")
                .append(cell)
                .append(" ".repeat(Math.max(0, widths[i] - cell.length())));
          }
          line(text.toString().stripTrailing());
        });
  }

  private static String inBrackets(Stream<String> items) {
    List<String> all = items.toList();
    return all.isEmpty() ? "" : " (" + String.join(", ", all) + ")";
  }

  private static String place(Point centroid) {
    return " at " + Text.rounded(centroid.getX(), 8) + "," + Text.rounded(centroid.getY(), 8);
  }

  private void line(String text) {
    out.write(Text.printable(text) + "\n");
  }
}
