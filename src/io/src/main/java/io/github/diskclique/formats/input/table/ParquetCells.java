package io.github.diskclique.formats.input.table;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Times;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/**
 * Turns a column's stored values into cells: numbers into {@link Literal}s, and all else into text.
 * Dates and times take their ISO form, and bytes that are not marked as text become hex.
 */
final class ParquetCells {
  private static final int MAX_DECIMAL_DIGITS = 200;
  private static final List<LogicalTypeAnnotation> TEXTS =
      List.of(
          LogicalTypeAnnotation.stringType(),
          LogicalTypeAnnotation.enumType(),
          LogicalTypeAnnotation.jsonType());

  private ParquetCells() {}

  static Function<ColumnReader, Object> of(PrimitiveType type) {
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    boolean isUnsigned = logical instanceof IntLogicalTypeAnnotation integer && !integer.isSigned();
    LongFunction<Object> whole =
        isUnsigned ? number -> new Literal(Long.toUnsignedString(number)) : whole(logical);
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> entry -> new Literal(Boolean.toString(entry.getBoolean()));
      case FLOAT -> entry -> Literal.ofFloat(entry.getFloat());
      case DOUBLE -> entry -> Literal.of(entry.getDouble());
      case INT32 ->
          entry ->
              whole.apply(
                  isUnsigned ? Integer.toUnsignedLong(entry.getInteger()) : entry.getInteger());
      case INT64 -> entry -> whole.apply(entry.getLong());
      case INT96 -> entry -> moment(NanoTime.fromBinary(entry.getBinary()));
      case BINARY, FIXED_LEN_BYTE_ARRAY -> entry -> binary(entry.getBinary(), type);
    };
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

  private static LongFunction<Object> whole(@Nullable LogicalTypeAnnotation logical) {
    if (logical instanceof DecimalLogicalTypeAnnotation decimal) {
      return digits -> decimal(BigInteger.valueOf(digits), decimal);
    }
    if (logical instanceof DateLogicalTypeAnnotation) {
      return days -> LocalDate.ofEpochDay(days).toString();
    }
    if (logical instanceof TimeLogicalTypeAnnotation time) {
      ChronoUnit unit = ChronoUnit.valueOf(time.getUnit().name());
      return count -> DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(count, unit));
    }
    if (logical instanceof TimestampLogicalTypeAnnotation stamp) {
      ChronoUnit unit = ChronoUnit.valueOf(stamp.getUnit().name());
      return stamp.isAdjustedToUTC()
          ? count -> Instant.EPOCH.plus(count, unit).toString()
          : count -> Times.iso(LocalDate.EPOCH.atStartOfDay().plus(count, unit));
    }
    return number -> new Literal(Long.toString(number));
  }

  private static Object binary(Binary bytes, PrimitiveType type) {
    InputLimit.FIELD_LENGTH.check(bytes.length());
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    if (logical instanceof DecimalLogicalTypeAnnotation decimal) {
      return decimal(new BigInteger(bytes.getBytes()), decimal);
    }
    if (logical instanceof Float16LogicalTypeAnnotation) {
      return Literal.ofFloat(Float.parseFloat(type.stringifier().stringify(bytes)));
    }
    if (LogicalTypeAnnotation.uuidType().equals(logical)) {
      return type.stringifier().stringify(bytes);
    }
    return logical != null && TEXTS.contains(logical)
        ? bytes.toStringUsingUTF8()
        : HexFormat.of().formatHex(bytes.getBytes());
  }

  private static Literal decimal(BigInteger digits, DecimalLogicalTypeAnnotation type) {
    if (Math.max(digits.bitLength() / 4, type.getScale()) > MAX_DECIMAL_DIGITS) {
      throw ParquetTable.unsupported("a decimal of over " + MAX_DECIMAL_DIGITS + " digits");
    }
    return Literal.of(new BigDecimal(digits, type.getScale()));
  }

  /** Reads the timestamp of Spark and Hive. */
  private static String moment(NanoTime time) {
    LocalDate day = LocalDate.EPOCH.with(JulianFields.JULIAN_DAY, time.getJulianDay());
    return Times.iso(day.atStartOfDay().plusNanos(time.getTimeOfDayNanos()));
  }
}
