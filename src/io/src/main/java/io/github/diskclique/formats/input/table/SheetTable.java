package io.github.diskclique.formats.input.table;

import com.github.pjfanning.xlsx.StreamingReader;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Times;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. A formula gives the value that was saved with it. */
final class SheetTable implements Table {
  private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h++|m++|s++)]");

  private final Iterator<org.apache.poi.ss.usermodel.Row> rows;

  private SheetTable(Sheet sheet) {
    rows = sheet.rowIterator();
  }

  static List<Layer> layers(Source source, TempFiles tempFiles) throws IOException {
    Path copy;
    // The library opens a workbook for writing, and may save one that it fails to read.
    try (InputStream bytes = source.open()) {
      copy = tempFiles.copy(bytes);
    }
    StreamingReader.Builder reader =
        StreamingReader.builder().setFullFormatRichText(true).setIncludePhoneticRuns(false);
    return explaining(
        () -> {
          Workbook workbook = tempFiles.keep(reader.open(copy.toFile()));
          InputLimit.LAYERS.check(workbook.getNumberOfSheets());
          List<Layer> layers = new ArrayList<>();
          for (Sheet sheet : workbook) {
            layers.add(
                new Layer(sheet.getSheetName(), () -> explaining(() -> new SheetTable(sheet))));
          }
          return layers;
        });
  }

  @Override
  public Schema schema() {
    return Schema.grid("row");
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (explaining(rows::hasNext)) {
      Row row = explaining(() -> row(rows.next()));
      if (row.filledWidth() > 0 || row.hasUnsavedFormula(column -> true)) {
        return row;
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    ((Closeable) rows).close();
  }

  private static Row row(org.apache.poi.ss.usermodel.Row row) {
    int width = Math.max(row.getLastCellNum(), 0);
    InputLimit.COLUMNS.check(width);
    @Nullable Object[] cells = new Object[width];
    for (Cell cell : row) {
      cells[cell.getColumnIndex()] = value(cell);
    }
    return new Row(row.getRowNum() + 1L, cells);
  }

  private static @Nullable Object value(Cell cell) {
    boolean isFormula = cell.getCellType() == CellType.FORMULA;
    CellType type = isFormula ? cell.getCachedFormulaResultType() : cell.getCellType();
    String shown = cell.getStringCellValue();
    InputLimit.FIELD_LENGTH.check(shown.length());
    Object nothing = isFormula ? Row.UNSAVED_FORMULA : null;
    return switch (type) {
      case BLANK -> nothing;
      case NUMERIC -> {
        try {
          yield number(cell);
        } catch (NumberFormatException | IllegalStateException noNumber) {
          // The value is empty, or an ISO time with an offset.
          yield shown.isEmpty() ? nothing : shown;
        }
      }
      case BOOLEAN -> shown.isEmpty() ? nothing : cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> shown.replaceFirst("^ERROR: +", "");
      // Only rich text undoes escapes such as _x000D_, and it is slow.
      default -> shown.contains("_x") ? cell.getRichStringCellValue().getString() : shown;
    };
  }

  private static Object number(Cell cell) {
    double value = cell.getNumericCellValue();
    if (!DateUtil.isCellDateFormatted(cell)
        || ELAPSED.matcher(cell.getCellStyle().getDataFormatString()).find()) {
      return Literal.of(value);
    }
    LocalDateTime moment = cell.getLocalDateTimeCellValue();
    return value < 1 ? DateTimeFormatter.ISO_LOCAL_TIME.format(moment) : Times.iso(moment);
  }

  /** The library meets damage with any unchecked exception. */
  private static <T> T explaining(Opener<T> step) throws IOException {
    try {
      return step.open();
    } catch (LimitExceededException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new IOException("the workbook is damaged; open it in a spreadsheet, and save it", e);
    }
  }
}
