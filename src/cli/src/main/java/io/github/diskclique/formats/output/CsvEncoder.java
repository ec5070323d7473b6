package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.Field.CHANNEL;
import static io.github.diskclique.formats.output.Field.CLIQUE_WEIGHT;
import static io.github.diskclique.formats.output.Field.CONFLICTS;
import static io.github.diskclique.formats.output.Field.DIAMETER_IN_UNIT;
import static io.github.diskclique.formats.output.Field.END;
import static io.github.diskclique.formats.output.Field.GROUP;
import static io.github.diskclique.formats.output.Field.ID;
import static io.github.diskclique.formats.output.Field.OWN_RADIUS;
import static io.github.diskclique.formats.output.Field.POINTS;
import static io.github.diskclique.formats.output.Field.SIZE;
import static io.github.diskclique.formats.output.Field.START;
import static io.github.diskclique.formats.output.Field.TIME;
import static io.github.diskclique.formats.output.Field.UNIT;
import static io.github.diskclique.formats.output.Field.WAS;
import static io.github.diskclique.formats.output.Field.WEIGHT;
import static io.github.diskclique.formats.output.Field.X;
import static io.github.diskclique.formats.output.Field.Y;
import static io.github.diskclique.formats.output.Field.Z;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.diskclique.PairConsumer;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.output.Document.Content;
import java.io.FilterWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * CSV: the category, the row of the regions, the answer's own cells, and then attributes. No cell
 * runs as a formula in a spreadsheet, or steers a terminal.
 */
public final class CsvEncoder implements Encoder {
  private final CsvWriter csv;
  private final List<Column> columns;
  private final boolean ofGroups;

  CsvEncoder(PrintWriter out, Document document) {
    Content content = document.content();
    ofGroups =
        content == Content.GROUPS || (content == Content.ANSWERS && document.regions() != null);
    List<Column> own =
        switch (content) {
          case ANSWERS, MEMBERS ->
              ofGroups
                  ? document.columns(SIZE, WEIGHT)
                  : document.columns(GROUP, ID, X, Y, WEIGHT, OWN_RADIUS, Z, TIME);
          case GROUPS ->
              document.columns(GROUP, SIZE, WEIGHT, X, Y, DIAMETER_IN_UNIT, UNIT, START, END);
          case POINTS -> document.columns(ID, X, Y, WEIGHT, CLIQUE_WEIGHT, OWN_RADIUS, Z, TIME);
          case PLANS -> document.columns(ID, X, Y, CHANNEL, CONFLICTS, WAS, Z, TIME);
        };
    Set<String> taken = new HashSet<>();
    own.forEach(column -> taken.add(column.name()));
    List<Column> region = Column.claim(document.regionColumns(), taken);
    List<Column> category = Column.claim(document.categoryColumns(), taken);
    List<Column> kept = ofGroups ? List.of() : Column.claim(document.keptColumns(true), taken);
    columns = Column.join(category, region, own, kept);
    csv = open(out, columns.stream().map(Column::name).toList());
  }

  /** Begins a table of the pairs that intersect. */
  public static PairConsumer pairs(PrintWriter out) {
    CsvWriter table = open(out, List.of("a", "b", "distance"));
    return (a, b, distance) ->
        table.writeRecord(cell(a.id()), cell(b.id()), Text.rounded(distance, 9));
  }

  @Override
  public void write(Row row) {
    if (!ofGroups) {
      row.forEachPoint(this::writeRecord);
    } else if (row.isListed()) {
      writeRecord(row);
    }
  }

  private void writeRecord(Row row) {
    String[] cells = new String[columns.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cell(columns.get(i).of(row));
    }
    csv.writeRecord(cells);
  }

  /** Each record reaches the writer in one piece, which is much quicker than cell by cell. */
  private static CsvWriter open(PrintWriter out, List<String> header) {
    Writer unflushed =
        new FilterWriter(out) {
          @Override
          public void flush() {}
        };
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .autoFlush(true)
        .build(unflushed)
        .writeRecord(header.stream().map(CsvEncoder::cell).toList());
  }

  private static String cell(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return Text.of(value);
    }
    // A leading apostrophe makes a spreadsheet take the cell as text.
    return isFormula(text) ? "'" + withoutControls(text) : withoutControls(text);
  }

  private static boolean isFormula(String text) {
    String start = text.stripLeading();
    boolean signed = !start.isEmpty() && "-=+@".indexOf(start.charAt(0)) >= 0;
    return (signed && Double.isNaN(DecimalMark.parsePlain(text)))
        || text.startsWith("\t")
        || text.startsWith("\r");
  }

  /** Spells out the controls, but for tabs and line breaks. */
  private static String withoutControls(String text) {
    StringBuilder safe = null;
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Text.isControl(c) && c != '\t' && c != '\n' && !text.startsWith("\r\n", i)) {
        safe = safe == null ? new StringBuilder() : safe;
        safe.append(text, copied, i).append(Text.escape(c));
        copied = i + 1;
      }
    }
    return safe == null ? text : safe.append(text, copied, text.length()).toString();
  }
}
