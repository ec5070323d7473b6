package io.github.diskclique.formats.input.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.formats.input.value.IsoDates;
import io.github.diskclique.formats.input.value.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/**
 * Turns a column's stored values into cells: numbers into {@link Literal}s, and all else into text.
 * Dates and times take their ISO form, and bytes that are no text, such as WKB, become hex.
 */
final class ParquetCells {
  private static final int JULIAN_DAY_OF_1970 = 2_440_588;
  private static final int MAX_DECIMAL_BYTES = 64;
  private static final int MAX_DECIMAL_SCALE = 200;

  private final SchemaElement column;
  private final LogicalType logical;

  private ParquetCells(SchemaElement column) {
    this.column = column;
    this.logical = column.isSetLogicalType() ? column.getLogicalType() : new LogicalType();
  }

  static UnaryOperator<Object> of(SchemaElement column) {
    return new ParquetCells(column).conversion();
  }

  /** Returns a cell, or lists of them, as JSON. */
  static String json(@Nullable Object cell) {
    if (cell instanceof List<?> items) {
      return items.stream().map(ParquetCells::json).collect(Collectors.joining(",", "[", "]"));
    }
    return cell instanceof String text
        ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
        : String.valueOf(cell);
  }

  private UnaryOperator<Object> conversion() {
    return switch (column.getType()) {
      case BOOLEAN -> truth -> new Literal(truth.toString());
      case FLOAT -> number -> Literal.ofFloat((Float) number);
      case DOUBLE -> number -> Literal.of((Double) number);
      case INT96 -> bytes -> nanosAndDay((byte[]) bytes);
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> bytes -> binary((byte[]) bytes);
      case INT32, INT64 -> {
        if (isUnsigned()) {
          yield number ->
              new Literal(
                  Long.toUnsignedString(
                      number instanceof Integer half
                          ? Integer.toUnsignedLong(half)
                          : (Long) number));
        }
        LongFunction<Object> whole = whole();
        yield number -> whole.apply(((Number) number).longValue());
      }
    };
  }

  private LongFunction<Object> whole() {
    if (isDecimal()) {
      return digits -> decimal(BigInteger.valueOf(digits));
    }
    if (column.getType() == Type.INT32 && (logical.isSetDATE() || is(ConvertedType.DATE))) {
      return days -> LocalDate.ofEpochDay(days).toString();
    }
    if (logical.isSetTIME()) {
      ChronoUnit unit = unit(logical.getTIME().getUnit());
      return count -> DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(count, unit));
    }
    if (logical.isSetTIMESTAMP()) {
      return moments(
          unit(logical.getTIMESTAMP().getUnit()), logical.getTIMESTAMP().isAdjustedToUTC);
    }
    if (is(ConvertedType.TIMESTAMP_MILLIS) || is(ConvertedType.TIMESTAMP_MICROS)) {
      return moments(
          is(ConvertedType.TIMESTAMP_MILLIS) ? ChronoUnit.MILLIS : ChronoUnit.MICROS, true);
    }
    return number -> new Literal(Long.toString(number));
  }

  private Object binary(byte[] bytes) {
    InputLimits.checkFieldLength(bytes.length);
    if (isDecimal()) {
      PageBytes.require(bytes.length > 0 && bytes.length <= MAX_DECIMAL_BYTES);
      return decimal(new BigInteger(bytes));
    }
    if (logical.isSetFLOAT16()) {
      return Literal.of(half(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getShort()));
    }
    if (logical.isSetUUID()) {
      ByteBuffer halves = ByteBuffer.wrap(bytes);
      return new UUID(halves.getLong(), halves.getLong()).toString();
    }
    String text = new String(bytes, UTF_8);
    // Older writers do not mark their text.
    boolean isText =
        column.isSetConverted_type()
            || logical.isSetSTRING()
            || (!column.isSetLogicalType()
                && text.chars().noneMatch(character -> character < '\t' || character == 0xFFFD));
    return isText ? text : HexFormat.of().formatHex(bytes);
  }

  private Literal decimal(BigInteger digits) {
    int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : column.getScale();
    PageBytes.require(scale >= 0 && scale <= MAX_DECIMAL_SCALE);
    return Literal.of(new BigDecimal(digits, scale));
  }

  private static LongFunction<Object> moments(ChronoUnit unit, boolean isUtc) {
    return count -> {
      Instant moment = Instant.EPOCH.plus(count, unit);
      return isUtc
          ? moment.toString()
          : IsoDates.of(LocalDateTime.ofInstant(moment, ZoneOffset.UTC));
    };
  }

  /** Reads a float of 16 bits: a sign, five of exponent and ten of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    double size = Math.scalb(exponent == 0 ? 2.0 * fraction : 0x400 + fraction, exponent - 25);
    double special = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    return Math.copySign(exponent == 0x1F ? special : size, bits);
  }

  /** Reads the timestamp of Spark and Hive. */
  private static String nanosAndDay(byte[] bytes) {
    ByteBuffer parts = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long nanos = parts.getLong();
    LocalDate day = LocalDate.ofEpochDay((long) parts.getInt() - JULIAN_DAY_OF_1970);
    return IsoDates.of(day.atStartOfDay().plusNanos(nanos));
  }

  private static ChronoUnit unit(TimeUnit unit) {
    if (unit.isSetMILLIS()) {
      return ChronoUnit.MILLIS;
    }
    return unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
  }

  private boolean isDecimal() {
    return logical.isSetDECIMAL() || is(ConvertedType.DECIMAL);
  }

  private boolean isUnsigned() {
    return (logical.isSetINTEGER() && !logical.getINTEGER().isSigned)
        || is(ConvertedType.UINT_32)
        || is(ConvertedType.UINT_64);
  }

  private boolean is(ConvertedType type) {
    return column.getConverted_type() == type;
  }
}
