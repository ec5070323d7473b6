package io.github.diskclique.formats.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

  /** Returns a writer of one row for each member. */
  static AnswerWriter ofMembers(Writer out) {
    CsvTable table = new CsvTable(out, List.of("group", "id", "x", "y", "weight"));
    return answer -> {
      for (Member member : answer.clique().members()) {
        table.write(List.of(answer.group(), member.id(), member.x(), member.y(), member.weight()));
      }
    };
  }

  /** Returns a writer of one row for each answer, which begins with the row that asked. */
  static AnswerWriter ofAnswers(Writer out, List<String> columns) {
    List<String> own = List.of("size", "weight");
    Set<String> taken = new HashSet<>(own);
    List<String> header = new ArrayList<>();
    for (String column : columns) {
      String name = column;
      while (!taken.add(name)) {
        name += "_";
      }
      header.add(name);
    }
    header.addAll(own);
    CsvTable table = new CsvTable(out, header);
    return answer -> {
      List<@Nullable Object> cells = new ArrayList<>(Objects.requireNonNull(answer.row()).values());
      cells.addAll(List.of(answer.clique().size(), answer.clique().weight()));
      table.write(cells);
    };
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
