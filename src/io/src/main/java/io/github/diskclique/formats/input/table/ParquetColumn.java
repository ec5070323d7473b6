package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.InputLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.io.ParquetDecodingException;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * A leaf of a Parquet schema.
 *
 * @param path the names from the top-level field down, less those that only spell out a list
 * @param lists for each list on the way, the definition level from which it has an item
 */
record ParquetColumn(ColumnDescriptor descriptor, List<String> path, List<Integer> lists) {
  static ParquetColumn of(ColumnDescriptor leaf, MessageType schema) {
    InputLimit.NESTING.check(leaf.getPath().length);
    List<String> path = new ArrayList<>();
    List<Integer> lists = new ArrayList<>();
    Type field = schema;
    int definition = 0;
    boolean isInList = false;
    for (String name : leaf.getPath()) {
      LogicalTypeAnnotation kind = field.getLogicalTypeAnnotation();
      boolean isList =
          LogicalTypeAnnotation.listType().equals(kind)
              || LogicalTypeAnnotation.mapType().equals(kind);
      if (!isList && !(isInList && field.asGroupType().getFieldCount() == 1)) {
        path.add(name);
      }
      isInList = isList;
      field = field.asGroupType().getType(name);
      definition += field.isRepetition(Type.Repetition.REQUIRED) ? 0 : 1;
      if (field.isRepetition(Type.Repetition.REPEATED)) {
        lists.add(definition);
      }
    }
    return new ParquetColumn(leaf, path, lists);
  }

  /** Returns the path with dots between, as for the nested members of JSON. */
  String name() {
    return String.join(".", path);
  }

  PrimitiveType type() {
    return descriptor.getPrimitiveType();
  }

  /**
   * Reads one column of one row group, a row at a time. Each entry has two levels: its repetition
   * says which of the lists around it goes on, 0 being a new row, and its definition says how many
   * of the optional fields and lists around it are there.
   */
  static final class Cursor {
    /** What an item of a list takes on the heap, at the least. */
    private static final int ITEM_BYTES = 32;

    private final ParquetColumn column;
    private final ColumnReader entries;
    private final Function<ColumnReader, Object> conversion;
    private long left;

    Cursor(ParquetColumn column, PageReadStore group, Function<ColumnReader, Object> conversion) {
      PageReader pages = group.getPageReader(column.descriptor());
      this.column = column;
      this.entries =
          new ColumnReaderImpl(column.descriptor(), pages, new PrimitiveConverter() {}, null);
      this.conversion = conversion;
      this.left = pages.getTotalValueCount();
    }

    /** Returns the next row's value, which in a repeated column is lists within lists. */
    @Nullable Object next(boolean isLast) {
      Object value = column.lists().isEmpty() ? take() : lists();
      if (left < 0 || isLast != (left == 0)) {
        throw new ParquetDecodingException("a column is not as long as its row group");
      }
      return value;
    }

    private @Nullable Object lists() {
      List<List<@Nullable Object>> open = new ArrayList<>(List.of(new ArrayList<>()));
      long items = 0;
      do {
        InputLimit.FEATURE_BYTES.check(++items * ITEM_BYTES);
        int depth = Math.max(entries.getCurrentRepetitionLevel(), 1);
        int definition = entries.getCurrentDefinitionLevel();
        Object value = take();
        open.subList(depth, open.size()).clear();
        for (; definition >= column.lists().get(depth - 1); depth++) {
          if (depth == column.lists().size()) {
            open.get(depth - 1).add(value);
            break;
          }
          open.add(new ArrayList<>());
          open.get(depth - 1).add(open.get(depth));
        }
      } while (left > 0 && entries.getCurrentRepetitionLevel() != 0);
      return open.get(0).isEmpty() ? null : open.get(0);
    }

    private @Nullable Object take() {
      boolean isThere =
          entries.getCurrentDefinitionLevel() == column.descriptor().getMaxDefinitionLevel();
      Object value = isThere ? conversion.apply(entries) : null;
      entries.consume();
      left--;
      return value;
    }
  }
}
