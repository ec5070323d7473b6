package io.github.diskclique.formats.output;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line of JSON for each answer. */
final class JsonLinesWriter implements AnswerWriter {
  private final Writer out;

  JsonLinesWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(Answer answer) throws IOException {
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("size", answer.clique().size());
    line.put("weight", answer.clique().weight());
    line.put("ids", answer.clique().ids());
    line.put("group", answer.group());
    line.putAll(answer.fields());
    Answer.Row row = answer.row();
    if (row != null) {
      Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
      row.copyTo(attributes);
      line.put(row.kind(), row.number());
      line.put("attributes", attributes);
    }
    Json.writeLine(out, line);
  }
}
