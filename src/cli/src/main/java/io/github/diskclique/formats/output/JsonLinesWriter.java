package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line of JSON for each answer, member or point. */
final class JsonLinesWriter implements AnswerWriter, PointWriter {
  private static final String ATTRIBUTES = "attributes";

  private final Writer out;
  private final Document document;

  JsonLinesWriter(Writer out, Document document) {
    this.out = out;
    this.document = document;
  }

  @Override
  public void write(Answer answer) throws IOException {
    if (document.rows() == Document.Rows.MEMBERS) {
      writeMembers(answer);
      return;
    }
    Clique clique = answer.clique();
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    if (document.rows() == Document.Rows.GROUPS) {
      line.putAll(GroupRow.of(answer));
    }
    line.put("size", clique.size());
    line.put("weight", clique.weight());
    line.put("ids", clique.ids());
    line.put("group", answer.group());
    line.putAll(answer.fields());
    addCategory(answer.by(), line);
    addAskingRow(answer.row(), ATTRIBUTES, line);
    if (document.rows() == null && (document.radii() || !document.kept().isEmpty())) {
      line.put("members", clique.members().stream().map(this::member).toList());
    }
    Json.writeLine(out, line);
  }

  @Override
  public void write(Map<String, String> by, Member point, long cliqueWeight) throws IOException {
    Map<String, @Nullable Object> line =
        Headings.named(
            PointWriter.columns(document), PointWriter.values(document, point, cliqueWeight));
    addCategory(by, line);
    if (!document.kept().isEmpty()) {
      line.put(ATTRIBUTES, document.attributesOf(point));
    }
    Json.writeLine(out, line);
  }

  @Override
  public void finish() {}

  private void writeMembers(Answer answer) throws IOException {
    for (Member member : answer.clique().members()) {
      Map<String, @Nullable Object> line = new LinkedHashMap<>();
      line.put("group", answer.group());
      line.putAll(member(member));
      addCategory(answer.by(), line);
      addAskingRow(answer.row(), "region_attributes", line);
      Json.writeLine(out, line);
    }
  }

  private Map<String, Object> member(Member member) {
    Map<String, Object> object = member.toMap();
    object.put(ATTRIBUTES, document.attributesOf(member));
    return object;
  }

  private static void addCategory(Map<String, String> by, Map<String, @Nullable Object> line) {
    if (!by.isEmpty()) {
      line.put("by", by);
    }
  }

  private static void addAskingRow(
      Answer.@Nullable Row row, String key, Map<String, @Nullable Object> line) {
    if (row != null) {
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      row.copyTo(values);
      line.put(row.kind(), row.number());
      line.put(key, values);
    }
  }
}
