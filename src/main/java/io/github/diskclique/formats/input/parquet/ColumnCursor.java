package io.github.diskclique.formats.input.parquet;

import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.formats.input.value.Messages;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column of one row group, a row at a time. Each entry has two levels: its repetition
 * says which of the lists around it goes on, 0 being a new row, and its definition says how many of
 * the optional fields and lists around it are there.
 */
final class ColumnCursor {
  /** What an item of a list takes on the heap, at the least. */
  private static final int ITEM_BYTES = 32;

  private final ParquetColumn column;
  private final ChunkPages pages;
  private final UnaryOperator<Object> conversion;
  private final List<Object> dictionary = new ArrayList<>();
  private long leftInChunk;
  private int leftInPage;
  private RunDecoder repetitions = new RunDecoder(ByteBuffer.allocate(0), 0);
  private RunDecoder definitions = repetitions;
  private Supplier<Object> values = List.of().iterator()::next;

  /** The repetition of an entry that has been looked at and not yet read, or else -1. */
  private int pending = -1;

  ColumnCursor(
      ParquetColumn column, ChunkPages pages, long entries, UnaryOperator<Object> conversion) {
    this.column = column;
    this.pages = pages;
    this.leftInChunk = entries;
    this.conversion = conversion;
  }

  /** Returns the next row's value, which in a repeated column is lists within lists. */
  @Nullable Object next() throws IOException {
    try {
      PageBytes.require(nextRepetition() == 0);
      return column.lists().isEmpty() ? valueAt(nextDefinition()) : lists();
    } catch (BufferUnderflowException e) {
      throw damaged();
    }
  }

  /** Checks, after the last row, that no value is left over. */
  void finish() throws IOException {
    if (leftInChunk != 0 || leftInPage != 0) {
      throw damaged();
    }
  }

  private @Nullable Object lists() throws IOException {
    List<List<@Nullable Object>> open = new ArrayList<>(List.of(new ArrayList<>()));
    long items = 0;
    do {
      InputLimits.checkFeatureBytes(++items * ITEM_BYTES);
      int depth = Math.max(pending, 1);
      PageBytes.require(depth <= open.size());
      open.subList(depth, open.size()).clear();
      int definition = nextDefinition();
      for (; definition >= column.lists().get(depth - 1); depth++) {
        if (depth == column.lists().size()) {
          open.get(depth - 1).add(valueAt(definition));
          break;
        }
        open.add(new ArrayList<>());
        open.get(depth - 1).add(open.get(depth));
      }
    } while (leftInChunk > 0 && nextRepetition() != 0);
    return open.get(0).isEmpty() ? null : open.get(0);
  }

  private int nextRepetition() throws IOException {
    if (pending < 0) {
      PageBytes.require(leftInChunk > 0);
      while (leftInPage == 0) {
        start(pages.next());
      }
      pending = repetitions.next();
    }
    return pending;
  }

  private int nextDefinition() {
    pending = -1;
    leftInPage--;
    leftInChunk--;
    int definition = definitions.next();
    PageBytes.require(definition <= column.maxDefinition());
    return definition;
  }

  private @Nullable Object valueAt(int definition) {
    return definition == column.maxDefinition() ? values.get() : null;
  }

  private void start(ChunkPages.Page page) throws IOException {
    PageHeader header = page.header();
    ByteBuffer body = page.body();
    if (header.isSetDictionary_page_header()) {
      Supplier<Object> entries = PageValues.plain(column.element(), body);
      for (int i = header.getDictionary_page_header().getNum_values(); i > 0; i--) {
        dictionary.add(conversion.apply(entries.get()));
      }
    } else if (header.isSetData_page_header()) {
      DataPageHeader first = header.getData_page_header();
      repetitions = sizedLevels(body, first.getRepetition_level_encoding(), column.lists().size());
      definitions = sizedLevels(body, first.getDefinition_level_encoding(), column.maxDefinition());
      startValues(first.getNum_values(), first.getEncoding(), body);
    } else if (header.isSetData_page_header_v2()) {
      DataPageHeaderV2 second = header.getData_page_header_v2();
      ByteBuffer before = PageBytes.take(page.levels(), second.getRepetition_levels_byte_length());
      repetitions = levels(before, column.lists().size());
      definitions = levels(page.levels(), column.maxDefinition());
      startValues(second.getNum_values(), second.getEncoding(), body);
    }
  }

  private void startValues(int count, Encoding encoding, ByteBuffer body) throws IOException {
    PageBytes.require(count >= 0);
    leftInPage = count;
    if (!body.hasRemaining()) {
      // A page of nulls may lack even its encoding's header.
      values = body::get;
    } else if (encoding == Encoding.RLE_DICTIONARY || encoding == Encoding.PLAIN_DICTIONARY) {
      RunDecoder indexes = new RunDecoder(body, body.get());
      values = () -> entry(indexes.next());
    } else {
      Supplier<Object> stored = PageValues.of(encoding, column.element(), body);
      values = () -> conversion.apply(stored.get());
    }
  }

  private Object entry(int index) {
    PageBytes.require(index >= 0 && index < dictionary.size());
    return dictionary.get(index);
  }

  private static RunDecoder sizedLevels(ByteBuffer body, Encoding encoding, int max)
      throws IOException {
    if (max > 0 && encoding != Encoding.RLE) {
      throw ParquetFile.unsupported("levels in the encoding " + encoding);
    }
    return levels(PageBytes.take(body, max == 0 ? 0 : body.getInt()), max);
  }

  private static RunDecoder levels(ByteBuffer bytes, int max) {
    return new RunDecoder(bytes, Integer.SIZE - Integer.numberOfLeadingZeros(max));
  }

  private IOException damaged() {
    return new IOException("the column " + Messages.quote(column.name()) + " is damaged");
  }
}
