package io.github.diskclique.formats.output;

import io.github.diskclique.Member;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans as one row, or one feature, for each point. */
final class PlanRows {
  private PlanRows() {}

  static PlanWriter csv(Writer out, Document document) {
    List<String> own = List.of("id", "x", "y", "channel");
    List<String> header = inputNames(document, own);
    List<String> trailing = document.trailing();
    int leading = header.size() - trailing.size();
    header.addAll(leading, own);
    CsvTable table = new CsvTable(out, header);
    return answer ->
        answer.forEach(
            (point, channel) -> {
              List<@Nullable Object> cells = inputValues(answer, point, trailing);
              cells.addAll(leading, List.of(point.id(), point.x(), point.y(), channel));
              table.write(cells);
            });
  }

  static PlanWriter geoJson(Writer out, Document document) throws IOException {
    GeoJsonWriter features = new GeoJsonWriter(out, document.space());
    List<String> names = inputNames(document, List.of("channel", "id", "weight", "radius", "z"));
    List<String> trailing = document.trailing();
    return new PlanWriter() {
      @Override
      public void write(PlanAnswer answer) {
        answer.forEach(
            (point, channel) -> {
              Map<String, @Nullable Object> properties = new LinkedHashMap<>();
              properties.put("channel", channel);
              List<@Nullable Object> values = inputValues(answer, point, trailing);
              for (int i = 0; i < names.size(); i++) {
                properties.put(names.get(i), values.get(i));
              }
              features.writeMember(point, properties);
            });
      }

      @Override
      public void finish() throws IOException {
        features.finish();
      }
    };
  }

  /** Returns the columns that come from the inputs. A name that is taken gains underscores. */
  private static List<String> inputNames(Document document, List<String> own) {
    return new Headings(own)
        .claim(
            Stream.of(document.by(), document.askingColumns(), document.trailing())
                .flatMap(List::stream)
                .toList());
  }

  private static List<@Nullable Object> inputValues(
      PlanAnswer answer, Member point, List<String> trailing) {
    List<@Nullable Object> values =
        new ArrayList<>(Document.spelling(answer.by(), point.attributes()));
    Answer.Row row = answer.row();
    if (row != null) {
      values.addAll(row.values());
    }
    trailing.forEach(name -> values.add(point.attributes().getOrDefault(name, "")));
    return values;
  }
}
