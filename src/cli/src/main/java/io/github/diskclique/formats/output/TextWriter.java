package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Point;

/** A headline and a table of members for each answer; one line each for a file of questions. */
final class TextWriter implements AnswerWriter {
  private static final int WIDEST_PADDING = 40;

  private final Writer out;
  private final Document document;
  private boolean wroteAny;

  TextWriter(Writer out, Document document) {
    this.out = out;
    this.document = document;
  }

  /** Returns, for example, "25 points, weight 40, 231.4 m across". */
  static String summary(Clique clique) {
    StringJoiner summary = new StringJoiner(", ").add(Text.count(clique.size(), "point"));
    if (clique.weight() != clique.size()) {
      summary.add("weight " + clique.weight());
    }
    if (clique.size() > 1) {
      summary.add(Text.length(Text.significant(clique.diameter(), 4), clique.space()) + " across");
    }
    return summary.toString();
  }

  @Override
  public void write(Answer answer) throws IOException {
    Answer.Row row = answer.row();
    Clique clique = answer.clique();
    String headline =
        (row == null ? "" : label(row) + ": ")
            + (answer.by().isEmpty() ? "" : answer.category() + ": ")
            + headline(answer);
    if (document.rows() == Document.Rows.GROUPS) {
      line(headline + place(clique));
    } else if (document.rows() == null && row != null) {
      line(headline + facts(answer) + ids(clique));
    } else {
      out.write(wroteAny ? "\n" : "");
      line(headline + facts(answer));
      writeMembers(clique);
    }
    wroteAny = true;
  }

  @Override
  public void finish() throws IOException {
    if (!wroteAny) {
      line("No groups");
    }
  }

  private static String headline(Answer answer) {
    Clique clique = answer.clique();
    return (clique.size() == 0 ? "" : "Group " + answer.group() + ": ") + summary(clique);
  }

  private static String facts(Answer answer) {
    StringJoiner facts = new StringJoiner(", ", " (", ")").setEmptyValue("");
    answer.fields().forEach((name, value) -> facts.add(name + ": " + Text.of(value)));
    return facts.toString();
  }

  private static String label(Answer.Row row) {
    StringJoiner values = new StringJoiner(", ", " (", ")").setEmptyValue("");
    row.values().forEach(value -> values.add(Text.of(value)));
    return row.kind() + " " + row.number() + values;
  }

  private static String place(Clique clique) {
    if (clique.size() == 0) {
      return "";
    }
    Point centroid = clique.centroid();
    return " at " + Text.rounded(centroid.getX(), 8) + "," + Text.rounded(centroid.getY(), 8);
  }

  private static String ids(Clique clique) {
    return clique.size() == 0 ? "" : ": " + String.join(", ", clique.ids());
  }

  private void writeMembers(Clique clique) throws IOException {
    if (clique.size() == 0) {
      return;
    }
    List<Member> members = clique.members();
    Member first = members.get(0);
    boolean geographic = clique.space().isGeographic();
    List<List<String>> columns = new ArrayList<>();
    columns.add(column("id", clique.ids()));
    columns.add(column(geographic ? "longitude" : "x", numbers(members, Member::x)));
    columns.add(column(geographic ? "latitude" : "y", numbers(members, Member::y)));
    if (!Double.isNaN(first.z())) {
      columns.add(column("z", numbers(members, Member::z)));
    }
    if (document.radii()
        || members.stream().anyMatch(member -> member.radius() != first.radius())) {
      columns.add(column("radius", numbers(members, Member::radius)));
    }
    if (clique.weight() != clique.size()) {
      columns.add(column("weight", numbers(members, member -> (double) member.weight())));
    }
    for (String name : document.trailing()) {
      columns.add(
          column(name, members.stream().map(m -> Text.of(m.attributes().get(name))).toList()));
    }
    for (int i = 0; i <= members.size(); i++) {
      StringBuilder cells = new StringBuilder();
      for (List<String> column : columns) {
        cells.append("  ").append(column.get(i));
      }
      line(cells.toString().stripTrailing());
    }
  }

  private static List<String> numbers(List<Member> members, ToDoubleFunction<Member> value) {
    return members.stream().mapToDouble(value).mapToObj(Text::of).toList();
  }

  /** Returns the heading and the cells, padded to one width. */
  private static List<String> column(String heading, List<String> values) {
    List<String> cells = new ArrayList<>(values);
    cells.add(0, heading);
    cells.replaceAll(Text::printable);
    int width = Math.min(WIDEST_PADDING, cells.stream().mapToInt(String::length).max().orElse(0));
    cells.replaceAll(cell -> cell + " ".repeat(Math.max(0, width - cell.length())));
    return cells;
  }

  private void line(String text) throws IOException {
    out.write(Text.printable(text) + "\n");
  }
}
