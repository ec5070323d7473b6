package io.github.diskclique.formats.input.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.GeoJsonShape;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.JsonTokens;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Wkb;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.GeographyLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.GeometryLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A field of geometries, as GeoParquet's metadata or Parquet's own types declare it.
 *
 * @param encoding {@code wkb}, or the kind of geometry whose x and y are stored as numbers
 * @param crs the code or definition of its system, if that is known
 * @param isSpherical whether its edges follow the globe
 * @param leaves the column of WKB, or those of x and y
 */
record GeoColumn(
    String name,
    String encoding,
    @Nullable String crs,
    boolean isSpherical,
    List<ParquetColumn> leaves) {
  private static final String WKB = "wkb";
  private static final String DEFAULT_SYSTEM = "EPSG:4326";

  /** How many lists lie round a position in each native encoding. */
  private static final Map<String, Integer> DEPTHS =
      Map.of(
          "point",
          0,
          "multipoint",
          1,
          "linestring",
          1,
          "multilinestring",
          2,
          "polygon",
          2,
          "multipolygon",
          3);

  /** Returns a file's fields of geometries, the primary one first. */
  static List<GeoColumn> allOf(List<ParquetColumn> columns, Map<String, String> metadata) {
    List<GeoColumn> found = new ArrayList<>();
    Map<?, ?> geo = object(metadata.getOrDefault("geo", "{}"));
    if (geo.get("columns") instanceof Map<?, ?> declared) {
      for (Map.Entry<?, ?> field : declared.entrySet()) {
        // A program that drops a column may leave its metadata behind.
        if (field.getValue() instanceof Map<?, ?> about
            && columns.stream().anyMatch(leaf -> leaf.path().get(0).equals(field.getKey()))) {
          found.add(declared(field.getKey().toString(), about, columns));
        }
      }
      found.sort(Comparator.comparing(field -> !field.name.equals(geo.get("primary_column"))));
    }
    for (ParquetColumn leaf : columns) {
      LogicalTypeAnnotation type = leaf.type().getLogicalTypeAnnotation();
      if ((type instanceof GeometryLogicalTypeAnnotation
              || type instanceof GeographyLogicalTypeAnnotation)
          && isWkb(leaf)
          && found.stream().noneMatch(field -> field.holds(leaf))) {
        String crs =
            type instanceof GeographyLogicalTypeAnnotation round
                ? round.getCrs()
                : ((GeometryLogicalTypeAnnotation) type).getCrs();
        found.add(
            new GeoColumn(
                leaf.name(),
                WKB,
                systemOfType(crs, metadata),
                type instanceof GeographyLogicalTypeAnnotation,
                List.of(leaf)));
      }
    }
    return found;
  }

  /** Returns whether the leaf is part of this field, as its heights are. */
  boolean holds(ParquetColumn leaf) {
    return leaves.contains(leaf) || leaf.path().get(0).equals(name);
  }

  /** Reads the value of one of the leaves. */
  static Object stored(ColumnReader entry) {
    return entry.getDescriptor().getPrimitiveType().getPrimitiveTypeName()
            == PrimitiveTypeName.DOUBLE
        ? entry.getDouble()
        : entry.getBinary().getBytes();
  }

  /** Builds a row's geometry from the values of the leaves. */
  Geometry geometry(@Nullable Object[] values) {
    Object x = values[0];
    Object y = values[values.length - 1];
    if (x == null && y == null) {
      return Geometries.none();
    }
    if (x instanceof byte[] wkb) {
      return Wkb.read(wkb);
    }
    Object coordinates = paired(x, y);
    if (coordinates instanceof Coordinate at && Double.isNaN(at.x) && Double.isNaN(at.y)) {
      return Geometries.none();
    }
    Geometry whole = GeoJsonShape.build(encoding, coordinates);
    return whole.getDimension() > 0 && whole.getNumGeometries() == 1
        ? whole.getGeometryN(0)
        : whole;
  }

  private static GeoColumn declared(String name, Map<?, ?> about, List<ParquetColumn> columns) {
    String encoding = String.valueOf(about.get("encoding")).toLowerCase(Locale.ROOT);
    List<ParquetColumn> leaves =
        (encoding.equals(WKB) ? Stream.of(name) : Stream.of(name + ".x", name + ".y"))
            .flatMap(wanted -> columns.stream().filter(leaf -> leaf.name().equals(wanted)).limit(1))
            .filter(leaf -> encoding.equals(WKB) ? isWkb(leaf) : isOrdinate(leaf, encoding))
            .toList();
    if (leaves.size() != (encoding.equals(WKB) ? 1 : 2)) {
      throw ParquetTable.unsupported(
          "a column "
              + Messages.quote(name)
              + " that is not laid out as GeoParquet's WKB or points are");
    }
    return new GeoColumn(
        name,
        encoding,
        about.containsKey("crs") ? system(about.get("crs")) : DEFAULT_SYSTEM,
        about.get("edges") instanceof String edges && !edges.equals("planar"),
        leaves);
  }

  private static boolean isWkb(ParquetColumn leaf) {
    return leaf.type().getPrimitiveTypeName() == PrimitiveTypeName.BINARY && leaf.lists().isEmpty();
  }

  private static boolean isOrdinate(ParquetColumn leaf, String encoding) {
    return leaf.type().getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE
        && leaf.lists().size() == DEPTHS.getOrDefault(encoding, -1);
  }

  private static @Nullable String system(@Nullable Object crs) {
    if (crs instanceof Map<?, ?> definition) {
      return ProjJson.toWkt(definition);
    }
    return crs == null ? null : crs.toString();
  }

  /** Reads a code, {@code srid:n}, PROJJSON, or {@code projjson:key} for that in the metadata. */
  private static @Nullable String systemOfType(@Nullable String crs, Map<String, String> metadata) {
    if (crs == null || crs.isEmpty() || crs.equals(LogicalTypeAnnotation.DEFAULT_CRS)) {
      return DEFAULT_SYSTEM;
    }
    if (crs.startsWith("srid:")) {
      return crs.equals("srid:0") ? null : crs.replace("srid", "EPSG");
    }
    String text = metadata.getOrDefault(crs.replaceFirst("^projjson:", ""), crs).strip();
    return text.startsWith("{") ? system(object(text)) : text;
  }

  private static Map<?, ?> object(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      return parser.nextToken() != null && JsonTokens.tree(parser) instanceof Map<?, ?> members
          ? members
          : Map.of();
    } catch (IOException e) {
      throw new InvalidInputException("the GeoParquet metadata is malformed", e);
    }
  }

  /** Joins x and y, or equal lists of them to any depth, into coordinates as GeoJSON nests them. */
  private static Object paired(@Nullable Object x, @Nullable Object y) {
    if (x instanceof Double east && y instanceof Double north) {
      return new Coordinate(east, north);
    }
    if (x instanceof List<?> xs && y instanceof List<?> ys && xs.size() == ys.size()) {
      return IntStream.range(0, xs.size()).mapToObj(i -> paired(xs.get(i), ys.get(i))).toArray();
    }
    throw new InvalidInputException("a position of the geometry lacks its x or its y");
  }
}
