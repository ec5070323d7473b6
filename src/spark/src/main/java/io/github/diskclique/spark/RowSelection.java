package io.github.diskclique.spark;

import static java.util.function.Predicate.not;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.internal.geometry.Limits;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Picks a build's columns out of the user's rows, as a {@link RowDecoder} takes them. */
final class RowSelection {
  /** Where Spark's readers of CSV and JSON put a line that does not fit the schema. */
  private static final String CORRUPT_RECORD = "_corrupt_record";

  private final Dataset<Row> input;
  private final Dataset<Row> selected;
  private final SpatialReference reference;
  private final List<String> keptNames;

  RowSelection(
      Dataset<Row> input,
      SpatialReference reference,
      List<String> position,
      List<String> id,
      @Nullable String weight,
      List<String> kept) {
    this.input = input;
    this.reference = reference;
    this.keptNames = kept.stream().map(name -> field(name).name()).distinct().toList();
    Limits.checkAttributes(
        keptNames.stream().collect(Collectors.toMap(name -> name, name -> "")), Set.of());
    boolean marksCorrupt = List.of(input.columns()).contains(CORRUPT_RECORD);
    this.selected =
        input.select(
            struct(position, position.size() == 1 ? this::geometry : this::number),
            struct(id, this::text),
            struct(keptNames, this::text),
            weight == null ? functions.lit(1L) : number(weight),
            marksCorrupt ? input.col(CORRUPT_RECORD).isNotNull() : functions.lit(false));
  }

  Points points() {
    JavaRDD<Points.Entry> entries =
        selected.toJavaRDD().mapPartitions(RowDecoder.of(reference, keptNames));
    return new Points(reference, keptNames, Map.of(), input.count(), entries);
  }

  private static Column struct(List<String> names, Function<String, Column> cell) {
    return functions.struct(names.stream().map(cell).toArray(Column[]::new));
  }

  private Column number(String name) {
    DataType type = field(name).dataType();
    if (!(type instanceof NumericType || type instanceof StringType)) {
      throw wrongType(name, "numbers");
    }
    return column(name);
  }

  private Column geometry(String name) {
    DataType type = field(name).dataType();
    // Older releases of Spark lack the classes of these types.
    if (type.typeName().startsWith("geometry") || type.typeName().startsWith("geography")) {
      return functions.call_function("st_asbinary", column(name));
    }
    if (!(type instanceof BinaryType || type instanceof StringType)) {
      throw wrongType(name, "points");
    }
    return column(name);
  }

  /** Spark would write a double as its JDK does, so those are left to {@link RowDecoder}. */
  private Column text(String name) {
    DataType type = field(name).dataType();
    if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
      return column(name);
    }
    return type instanceof BinaryType
        ? functions.lower(functions.hex(column(name)))
        : column(name).cast(DataTypes.StringType);
  }

  /** Quoted, since Spark takes a dot for a step into a structure. */
  private Column column(String name) {
    return input.col("`" + field(name).name().replace("`", "``") + "`");
  }

  private StructField field(String name) {
    List<StructField> fields = List.of(input.schema().fields());
    return Stream.concat(
            fields.stream().filter(field -> field.name().equals(name)),
            fields.stream().filter(field -> field.name().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no column "
                        + Messages.quote(name)
                        + "; the columns are "
                        + Messages.list(
                            Stream.of(input.columns())
                                .filter(not(CORRUPT_RECORD::equals))
                                .toList())));
  }

  private InvalidInputException wrongType(String name, String wanted) {
    return new InvalidInputException(
        "the column %s holds %s, not %s"
            .formatted(Messages.quote(name), field(name).dataType().simpleString(), wanted));
  }
}
