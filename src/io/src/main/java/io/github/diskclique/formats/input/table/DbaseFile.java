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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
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

  private static final Pattern DATE = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
  private static final String NO_DATE = "00000000";
  private static final int CURRENCY_SCALE = 4;
  private static final int FOUR_SPACES = 0x20202020;

  /** A double's exponent has three digits at most. A comma is the mark of the writer's locale. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(?<exponent>[eE][+-]?\\d{1,3})?");

  /**
   * The language drivers of each code page. Those of Windows-1252 are left out: programs write them
   * by default, even over UTF-8, and undeclared text is read as whichever of the two it is.
   */
  private static final Map<String, Set<Integer>> DRIVERS =
      Map.ofEntries(
          Map.entry("437", Set.of(0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B)),
          Map.entry("737", Set.of(0x6A, 0x86)),
          Map.entry(
              "850", Set.of(0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37)),
          Map.entry("852", Set.of(0x1F, 0x22, 0x23, 0x40, 0x64, 0x87)),
          Map.entry("857", Set.of(0x6B, 0x88)),
          Map.entry("860", Set.of(0x24)),
          Map.entry("861", Set.of(0x67)),
          Map.entry("863", Set.of(0x1C, 0x6C)),
          Map.entry("865", Set.of(0x08, 0x17, 0x66)),
          Map.entry("866", Set.of(0x26, 0x65)),
          Map.entry("874", Set.of(0x50, 0x7C)),
          Map.entry("932", Set.of(0x13, 0x7B)),
          Map.entry("936", Set.of(0x4D, 0x7A)),
          Map.entry("949", Set.of(0x4E, 0x79)),
          Map.entry("950", Set.of(0x4F, 0x78)),
          Map.entry("1250", Set.of(0xC8)),
          Map.entry("1251", Set.of(0xC9)),
          Map.entry("1253", Set.of(0xCB)),
          Map.entry("1254", Set.of(0xCA)),
          Map.entry("1255", Set.of(0x7D)),
          Map.entry("1256", Set.of(0x7E)),
          Map.entry("1257", Set.of(0xCC)),
          Map.entry("x-MacRoman", Set.of(0x04)),
          Map.entry("x-MacCyrillic", Set.of(0x96)),
          Map.entry("x-MacCentralEurope", Set.of(0x97)),
          Map.entry("x-MacGreek", Set.of(0x98)),
          Map.entry("Kamenicky", Set.of(0x68)),
          Map.entry("Mazovia", Set.of(0x69)));

  /** Windows's numbers that Java does not know, and a name that Windows gives to a wider set. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "65001", "UTF-8",
          "28591", "ISO-8859-1",
          "28592", "ISO-8859-2",
          "28595", "ISO-8859-5",
          "28605", "ISO-8859-15",
          "20866", "KOI8-R",
          "54936", "GB18030",
          "GB2312", "GBK");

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
    Optional<String> driver = ofDriver(header.get(29) & 0xFF);
    Optional<Charset> known =
        Optional.ofNullable(table.options().encoding())
            .or(() -> declared.flatMap(DbaseFile::codePage))
            .or(() -> driver.flatMap(DbaseFile::codePage));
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

  /** Returns the name of the code page for the byte in the header of a .dbf file. */
  private static Optional<String> ofDriver(int driver) {
    return DRIVERS.entrySet().stream()
        .filter(page -> page.getValue().contains(driver))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * Reads a name as GIS programs write it: "UTF-8", "1251", "ANSI 1251", "ISO 88592", "LDID/78".
   */
  private static Optional<Charset> codePage(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    if (upper.matches("LDID/\\d{1,3}")) {
      return ofDriver(Integer.parseInt(upper.substring("LDID/".length())))
          .flatMap(DbaseFile::codePage);
    }
    String bare =
        upper
            .replaceFirst("^(ANSI|OEM|CP|WINDOWS)[ _-]?(?=\\d)", "")
            .replaceFirst("^(ISO)?[ _-]?8859[ _-]?", "ISO-8859-")
            .replace(' ', '-');
    return Stream.of(ALIASES.getOrDefault(bare, bare), "windows-" + bare, "cp" + bare)
        .filter(candidate -> candidate.matches("[A-Za-z][\\w-]*") && Charset.isSupported(candidate))
        .findFirst()
        .map(Charset::forName);
  }
}
