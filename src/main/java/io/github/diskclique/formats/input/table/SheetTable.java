package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.value.InputLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. A formula gives the value that was saved with it. */
final class SheetTable implements Table {
  private static final int LETTERS = 26;

  private final XmlCursor xml;
  private final SheetCells values;
  private long number;
  private long unsavedFormulas;

  SheetTable(XmlCursor xml, SheetCells values) {
    this.xml = xml;
    this.values = values;
  }

  @Override
  public Schema schema() {
    return Schema.grid("row");
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (String name; (name = xml.nextStart()) != null; ) {
      if (name.equals("row") && xml.ancestors().contains("sheetData")) {
        Row row = row(xml.read());
        if (row.filledWidth() > 0) {
          return row;
        }
      }
    }
    return null;
  }

  @Override
  public List<String> caveats() {
    return unsavedFormulas == 0
        ? List.of()
        : List.of(
            Text.count(unsavedFormulas, "formula")
                + " with no saved value, taken as empty; open the workbook in a spreadsheet and save it");
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  /** A row or cell that does not say where it is follows the one before. */
  private Row row(XmlElement row) throws IOException {
    int declared = SheetCells.index(row.attribute("r"));
    number = declared > 0 ? declared : number + 1;
    List<@Nullable Object> cells = new ArrayList<>();
    int column = 0;
    for (XmlElement cell : row.children()) {
      if (cell.name().equals("c")) {
        int named = columnOf(cell.attribute("r"));
        column = named > 0 ? named : column + 1;
        InputLimits.checkColumns(column);
        while (cells.size() < column) {
          cells.add(null);
        }
        Object value = values.of(cell);
        cells.set(column - 1, value);
        unsavedFormulas += value == null && cell.child("f").isPresent() ? 1 : 0;
      }
    }
    return new Row(number, cells.toArray());
  }

  /** Returns 28 for AB7, and 0 where there are no letters. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int at = 0; at < reference.length() && column <= InputLimits.MAX_COLUMNS; at++) {
      int letter = Character.toUpperCase(reference.charAt(at)) - 'A';
      if (letter >= 0 && letter < LETTERS) {
        column = column * LETTERS + letter + 1;
      }
    }
    return column;
  }
}
