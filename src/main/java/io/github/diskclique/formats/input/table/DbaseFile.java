package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Literal;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attributes of a Shapefile, in the dBASE format. */
final class DbaseFile implements Closeable {
  private static final int HEADER_BYTES = 32;
  private static final int FIELD_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int END_OF_FIELDS = 0x0D;
  private static final int CODE_PAGE_BYTES = 64;
  private static final Pattern TRAILING_ZEROS = Pattern.compile("(\\.\\d*[1-9])0+$|\\.0*$");

  /** The language drivers whose text is not UTF-8 or Windows-1252. */
  private static final Map<Integer, String> CODE_PAGES =
      Map.of(
          0x01, "437", 0x02, "850", 0x13, "932", 0x4D, "936", 0x64, "852", 0x65, "866", 0xC8,
          "1250", 0xC9, "1251", 0xCA, "1254", 0xCB, "1253");

  private record Field(String name, boolean isNumber, int offset, int length) {}

  private final InputStream in;
  private final Optional<Charset> charset;
  private final List<Field> fields = new ArrayList<>();
  private final int recordBytes;
  private long remaining;

  private DbaseFile(InputStream in, Optional<Charset> declared) throws IOException {
    this.in = in;
    ByteBuffer header = Damage.read(in, HEADER_BYTES);
    remaining = Integer.toUnsignedLong(header.getInt(4));
    recordBytes = header.getChar(10);
    charset = declared.or(() -> charset(CODE_PAGES.getOrDefault(header.get(29) & 0xFF, "")));
    ByteBuffer list = Damage.read(in, header.getChar(8) - HEADER_BYTES);
    int offset = 1;
    for (int at = 0;
        at + FIELD_BYTES <= list.limit() && list.get(at) != END_OF_FIELDS;
        at += FIELD_BYTES) {
      int length = list.get(at + 16) & 0xFF;
      fields.add(
          new Field(
              text(list, at, NAME_BYTES),
              list.get(at + 11) == 'N' || list.get(at + 11) == 'F',
              offset,
              length));
      offset += length;
    }
    if (offset > recordBytes) {
      throw new IOException("the header of its .dbf file is damaged");
    }
  }

  static DbaseFile open(Source table) throws IOException {
    Optional<Source> codePage = table.sibling(".cpg");
    Optional<Charset> declared =
        codePage.isEmpty()
            ? Optional.empty()
            : charset(new String(codePage.get().head(CODE_PAGE_BYTES), US_ASCII).strip());
    Optional<Charset> charset = Optional.ofNullable(table.encoding()).or(() -> declared);
    return Opener.owning(table.open(), in -> new DbaseFile(in, charset));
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
    ByteBuffer record = Damage.read(in, recordBytes);
    return record.get(0) == '*'
        ? null
        : fields.stream().map(field -> value(record, field)).toArray();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private @Nullable Object value(ByteBuffer record, Field field) {
    String text = text(record, field.offset, field.length);
    if (text.isEmpty() || (field.isNumber && text.startsWith("*"))) {
      return null;
    }
    return field.isNumber && !Double.isNaN(DecimalMark.parsePlain(text))
        ? new Literal(TRAILING_ZEROS.matcher(text).replaceFirst("$1"))
        : text;
  }

  private String text(ByteBuffer bytes, int offset, int maxLength) {
    int length = 0;
    while (length < maxLength && bytes.get(offset + length) != 0) {
      length++;
    }
    ByteBuffer value = bytes.slice(offset, length);
    return (charset.isPresent() ? charset.get().decode(value).toString() : TextReader.decode(value))
        .strip();
  }

  /** Reads a code page as GIS programs name it: "UTF-8", "1251", "ANSI 1251" or "88592". */
  private static Optional<Charset> charset(String name) {
    String bare = name.replaceFirst("(?i)^(ANSI|OEM) ", "");
    return Stream.of(bare.replaceFirst("^8859-?", "ISO-8859-"), "windows-" + bare, "cp" + bare)
        .filter(candidate -> candidate.matches("[A-Za-z][\\w-]*") && Charset.isSupported(candidate))
        .findFirst()
        .map(Charset::forName);
  }
}
