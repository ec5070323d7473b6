package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Times;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The attributes of a Shapefile, in the dBASE format. */
final class DbaseFile implements Closeable {
  private static final int HEADER_BYTES = 32;
  private static final int FIELD_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int END_OF_FIELDS = 0x0D;
  private static final int CODE_PAGE_BYTES = 64;
  private static final Pattern TRAILING_ZEROS = Pattern.compile("(\\.\\d*[1-9])0+$|\\.0*$");

  private static final Pattern DATE = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
  private static final String NO_DATE = "00000000";
  private static final int CURRENCY_SCALE = 4;
  private static final int FOUR_SPACES = 0x20202020;

  /** A double's exponent has three digits at most. A comma is the mark of the writer's locale. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(?<exponent>[eE][+-]?\\d{1,3})?");

  private record Field(String name, char type, int offset, int length) {}

  private final InputStream in;
  private final Charset charset;

  private final List<Field> fields = new ArrayList<>();
  private final int recordBytes;
  private long remaining;

  private DbaseFile(InputStream in, Source table, Optional<String> declared) throws IOException {
    this.in = in;
    ByteBuffer header = Source.readExactly(in, HEADER_BYTES);
    remaining = Integer.toUnsignedLong(header.getInt(4));
    recordBytes = header.getChar(10);
    Optional<String> driver = CodePages.ofDriver(header.get(29) & 0xFF);
    Optional<Charset> known =
        Optional.ofNullable(table.options().encoding())
            .or(() -> declared.flatMap(CodePages::named))
            .or(() -> driver.flatMap(CodePages::named));
    charset = known.isPresent() ? known.get() : charsetOfRecords(table, header.getChar(8));
    Optional<String> unknown = declared.or(() -> driver).filter(page -> known.isEmpty());
    if (unknown.isPresent() && !charset.equals(US_ASCII) && !charset.equals(UTF_8)) {
      throw new IOException(
          "its code page "
              + Messages.quote(unknown.get())
              + " is unknown; name one with PointFile.encoding");
    }
    ByteBuffer list = Source.readExactly(in, header.getChar(8) - HEADER_BYTES);
    int offset = 1;
    for (int at = 0;
        at + FIELD_BYTES <= list.limit() && list.get(at) != END_OF_FIELDS;
        at += FIELD_BYTES) {
      int length = list.get(at + 16) & 0xFF;
      fields.add(new Field(text(list, at, NAME_BYTES), (char) list.get(at + 11), offset, length));
      offset += length;
    }
    if (offset > recordBytes) {
      throw new IOException("the header of its .dbf file is damaged");
    }
  }

  static DbaseFile open(Source table) throws IOException {
    Optional<Source> codePage = table.sibling(".cpg");
    Optional<String> declared =
        codePage.isEmpty()
            ? Optional.empty()
            : Optional.of(Cells.trim(new String(codePage.get().head(CODE_PAGE_BYTES), UTF_8)))
                .filter(name -> !name.isEmpty());
    return Opener.owning(table.open(), in -> new DbaseFile(in, table, declared));
  }

  Charset charset() {
    return charset;
  }

  List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  boolean hasNext() {
    return remaining > 0;
  }

  /** Returns the next record's values, or null if it is marked as deleted. */
  @Nullable Object @Nullable [] next() throws IOException {
    remaining--;
    ByteBuffer record = Source.readExactly(in, recordBytes);
    return record.get(0) == '*'
        ? null
        : fields.stream().map(field -> value(record, field)).toArray();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private @Nullable Object value(ByteBuffer record, Field field) {
    // FoxPro stores these in binary.
    if (field.type == 'I' && field.length == Integer.BYTES) {
      return new Literal(Integer.toString(record.getInt(field.offset)));
    }
    if (field.type == 'B' && field.length == Double.BYTES) {
      return Literal.of(record.getDouble(field.offset));
    }
    if (field.type == 'Y' && field.length == Long.BYTES) {
      return Literal.of(BigDecimal.valueOf(record.getLong(field.offset), CURRENCY_SCALE));
    }
    if (field.type == 'T' && field.length == Long.BYTES) {
      return moment(record.getInt(field.offset), record.getInt(field.offset + Integer.BYTES));
    }
    String text = text(record, field.offset, field.length);
    if (text.isEmpty()) {
      return null;
    }
    return switch (field.type) {
      case 'N', 'F' -> text.startsWith("*") ? null : number(text);
      case 'D' -> text.equals(NO_DATE) ? null : date(text);
      default -> text;
    };
  }

  /** Drops what the field's fixed format added: trailing zeros, or an exponent. */
  private static Object number(String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      return text;
    }
    String plain = text.replace(',', '.');
    return number.group("exponent") == null
        ? new Literal(TRAILING_ZEROS.matcher(plain).replaceFirst("$1"))
        : Literal.of(new BigDecimal(plain));
  }

  /** An empty field holds zeros or spaces. */
  private static @Nullable String moment(int julianDay, int millis) {
    return julianDay == 0 || julianDay == FOUR_SPACES
        ? null
        : Times.iso(
            LocalDate.EPOCH
                .with(JulianFields.JULIAN_DAY, julianDay)
                .atStartOfDay()
                .plus(Duration.ofMillis(millis)));
  }

  private static Object date(String text) {
    Matcher date = DATE.matcher(text);
    return date.matches() ? date.replaceFirst("$1-$2-$3") : text;
  }

  private String text(ByteBuffer bytes, int offset, int maxLength) {
    int length = 0;
    while (length < maxLength && bytes.get(offset + length) != 0) {
      length++;
    }
    return charset.decode(bytes.slice(offset, length)).toString().strip();
  }

  private static Charset charsetOfRecords(Source table, int headerBytes) throws IOException {
    try (InputStream records = table.open()) {
      records.skipNBytes(headerBytes);
      return Source.charsetOf(records);
    }
  }
}
