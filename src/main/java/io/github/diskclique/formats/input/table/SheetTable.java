package io.github.diskclique.formats.input.table;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.internal.geometry.AsTyped;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. A formula gives the value that was saved with it. */
final class SheetTable implements Table {
  private final Stream<Row> stream;
  private final Iterator<Row> rows;

  private SheetTable(Sheet sheet) throws IOException {
    stream =
        sheet
            .openStream()
            .map(row -> new Row(row.getRowNum(), row.stream().map(SheetTable::value).toArray()));
    rows = stream.iterator();
  }

  static List<Layer> layers(Path file, Scratch scratch) throws IOException {
    return Damage.guard(
        "workbook",
        () -> {
          ReadableWorkbook workbook =
              scratch.keep(new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true)));
          List<Layer> layers =
              workbook
                  .getSheets()
                  .map(
                      sheet ->
                          new Layer(
                              requireNonNull(sheet.getName()),
                              () -> Damage.guard("workbook", () -> new SheetTable(sheet))))
                  .toList();
          InputLimits.checkLayers(layers.size());
          return layers;
        });
  }

  @Override
  public Schema schema() {
    return Schema.grid("row");
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (Damage.guard("workbook", rows::hasNext)) {
      Row row = rows.next();
      InputLimits.checkColumns(row.width());
      if (row.filledWidth() > 0) {
        return row;
      }
    }
    return null;
  }

  @Override
  public void close() {
    stream.close();
  }

  private static @Nullable Object value(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (value instanceof BigDecimal number) {
      // Excel saves 0.1 as 0.10000000000000001; a whole number keeps every digit.
      return number.scale() == 0
          ? new Literal(number.toString())
          : Literal.of(AsTyped.toDouble(number));
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = value != null ? value.toString() : cell == null ? null : cell.getRawValue();
    InputLimits.checkFieldLength(text == null ? 0 : text.length());
    return text;
  }
}
