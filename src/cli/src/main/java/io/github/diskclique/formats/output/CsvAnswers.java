package io.github.diskclique.formats.output;

import io.github.diskclique.Member;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers as CSV: the category, the row that asked, the answer's own cells, then attributes. */
final class CsvAnswers {
  private static final List<String> OF_MEMBER = List.of("group", "id", "x", "y", "weight");

  private final CsvTable table;
  private final List<String> attributes;

  private CsvAnswers(Writer out, Document document, List<String> own, List<String> attributes) {
    Headings headings = new Headings(own);
    List<String> asking = headings.claim(document.askingColumns());
    List<String> header = new ArrayList<>(headings.claim(document.by()));
    header.addAll(asking);
    header.addAll(own);
    header.addAll(headings.claim(attributes));
    this.table = new CsvTable(out, header);
    this.attributes = attributes;
  }

  static AnswerWriter open(Writer out, Document document) {
    if (document.rows() == Document.Rows.GROUPS) {
      return ofGroups(out, document, GroupRow.COLUMNS, answer -> GroupRow.of(answer).values());
    }
    if (document.rows() == null && document.asking() != null) {
      return ofGroups(
          out,
          document,
          List.of("size", "weight"),
          answer -> List.of(answer.clique().size(), answer.clique().weight()));
    }
    CsvAnswers rows =
        new CsvAnswers(
            out, document, document.withRadius(OF_MEMBER, "radius"), document.trailing());
    return answer -> {
      for (Member member : answer.clique().members()) {
        List<Object> own =
            document.withRadius(
                List.of(answer.group(), member.id(), member.x(), member.y(), member.weight()),
                member.radius());
        rows.write(answer.by(), answer.askingValues(), own, member.attributes());
      }
    };
  }

  static PointWriter openForPoints(Writer out, Document document) {
    CsvAnswers rows =
        new CsvAnswers(out, document, PointWriter.columns(document), document.trailing());
    return (by, point, cliqueWeight) ->
        rows.write(
            by, List.of(), PointWriter.values(document, point, cliqueWeight), point.attributes());
  }

  private static AnswerWriter ofGroups(
      Writer out,
      Document document,
      List<String> own,
      Function<Answer, Collection<? extends @Nullable Object>> cells) {
    CsvAnswers rows = new CsvAnswers(out, document, own, List.of());
    return answer -> {
      if (answer.hasGroupRow()) {
        rows.write(answer.by(), answer.askingValues(), cells.apply(answer), Map.of());
      }
    };
  }

  private void write(
      Map<String, String> by,
      List<? extends @Nullable Object> asking,
      Collection<? extends @Nullable Object> own,
      Map<String, String> values) {
    List<@Nullable Object> cells = new ArrayList<>(Document.spelling(by, values));
    cells.addAll(asking);
    cells.addAll(own);
    attributes.forEach(name -> cells.add(values.get(name)));
    table.write(cells);
  }
}
