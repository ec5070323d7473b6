package io.github.diskclique.formats.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.diskclique.formats.Text;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV whose cells neither run as formulas in a spreadsheet nor steer a terminal. */
final class CsvTable {
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\t\r]");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

  private final CsvWriter csv;

  CsvTable(Writer out, List<String> header) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    write(header);
  }

  void write(List<? extends @Nullable Object> values) {
    List<String> cells = new ArrayList<>(values.size());
    for (Object value : values) {
      cells.add(value instanceof Number ? Text.of(value) : inert(Text.of(value)));
    }
    csv.writeRecord(cells);
  }

  /** A leading apostrophe makes a spreadsheet take the cell as text. */
  private static String inert(String text) {
    boolean formula = FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
    StringBuilder cell = new StringBuilder(formula ? "'" : "");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean layout = c == '\t' || c == '\n' || text.startsWith("\r\n", i);
      if (Text.isControl(c) && !layout) {
        cell.append(Text.escape(c));
      } else {
        cell.append(c);
      }
    }
    return cell.toString();
  }
}
