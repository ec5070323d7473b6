package io.github.diskclique.formats.input.table;

import static io.github.diskclique.formats.input.value.Messages.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.GeoJsonShape;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimit;
import io.github.diskclique.formats.input.value.JsonTokens;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One pass over the GeoJSON features or the plain records of a {@link JsonLayer}. */
final class JsonTable implements Table {
  private final JsonPath path;
  private final Schema schema;
  private final NamedCells cells;
  private final JsonCursor cursor;

  /** Runs ahead, since a parent's own members may come after its records. */
  private final @Nullable JsonCursor parents;

  private final Map<String, @Nullable Object> parent = new LinkedHashMap<>();
  private long parentsRead;
  private Predicate<String> isWanted = name -> true;
  private boolean glimpses;
  private long number;

  JsonTable(Source source, JsonPath path, Schema schema, NamedCells cells) throws IOException {
    this.path = path;
    this.schema = schema;
    this.cells = cells;
    this.cursor = new JsonCursor(source, path);
    this.parents =
        path.hasParents()
            ? Opener.owning(cursor, opened -> new JsonCursor(source, path.parent()))
            : null;
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public void narrowTo(Set<Integer> columns) {
    Stream<String> names = columns.stream().map(cells.names()::get);
    isWanted =
        Stream.concat(names, Stream.of("center.lat", "center.lon")).collect(Collectors.toSet())
            ::contains;
  }

  @Override
  public void abridge() {
    isWanted = name -> false;
    glimpses = true;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (cursor.next()) {
      JsonTokens tokens = new JsonTokens(cursor.parser());
      JsonMembers members = new JsonMembers(tokens, isWanted, glimpses);
      if (!schema.hasGeometry()) {
        put(null, members.read(""));
        return cells.finishRow(++number, Geometries::none);
      }
      Map<String, @Nullable Object> feature = new HashMap<>();
      GeoJsonShape shape =
          GeoJsonShape.read(tokens, name -> readMember(name, tokens, members, feature));
      if (cursor.isAtFeatures()) {
        cursor.enterFeatures(shape.system());
      } else {
        put(feature.get("id"), feature.get("properties"));
        return cells.finishRow(++number, () -> geometry(shape));
      }
    }
    for (String system : cursor.collectionSystems()) {
      if (!system.equals(schema.crs())) {
        throw new IOException(
            "a later collection is in "
                + quote(system)
                + ", unlike the first; convert them to one system");
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    try (cursor) {
      if (parents != null) {
        parents.close();
      }
    }
  }

  private boolean readMember(
      String name, JsonTokens tokens, JsonMembers members, Map<String, @Nullable Object> feature)
      throws IOException {
    if (cursor.isAtFeatures()) {
      return false;
    }
    if (name.equals("id")) {
      feature.put(name, members.read(name));
    } else if (name.equals("properties") && tokens.current() == JsonToken.START_OBJECT) {
      feature.put(name, members.read(""));
    } else {
      tokens.skip();
    }
    return true;
  }

  /** Fills the cells. A feature's id, or else the record's key, yields to a member called id. */
  private void put(@Nullable Object id, @Nullable Object record) throws IOException {
    Map<?, ?> members = record instanceof Map<?, ?> object ? object : Map.of();
    boolean idIsFree =
        (id == null && !path.isKeyed())
            || members.keySet().stream().noneMatch(name -> "id".equalsIgnoreCase(name.toString()));
    if (path.isKeyed()) {
      cells.put(idIsFree && id == null ? "id" : "key", cursor.key());
    }
    if (id != null && idIsFree) {
      JsonMembers.put("id", id, cells);
    }
    JsonMembers.put("", members, cells);
    // Overpass gives a node its position as lat and lon, and a way or relation a center.
    if (members.get("center") instanceof Map<?, ?> center
        && !members.containsKey("lat")
        && ("way".equals(members.get("type")) || "relation".equals(members.get("type")))) {
      JsonMembers.put("lat", center.get("lat"), cells);
      JsonMembers.put("lon", center.get("lon"), cells);
    }
    if (parents != null) {
      for (; parentsRead < cursor.parents() && parents.next(); parentsRead++) {
        readParent(parents);
      }
      parent.forEach(cells::put);
    }
  }

  private void readParent(JsonCursor at) throws IOException {
    parent.clear();
    if (path.parent().isKeyed()) {
      parent.put(Schema.PARENT_PREFIX + "id", at.key());
    }
    JsonParser parser = at.parser();
    JsonMembers members = new JsonMembers(new JsonTokens(parser), isWanted, glimpses);
    for (String name; (name = parser.nextFieldName()) != null; parser.skipChildren()) {
      if (parser.nextToken().isScalarValue()) {
        parent.put(Schema.PARENT_PREFIX + name, members.read(Schema.PARENT_PREFIX + name));
        InputLimit.COLUMNS.check(parent.size());
      }
    }
  }

  private Geometry geometry(GeoJsonShape feature) {
    Optional<String> own = feature.system();
    if (own.isPresent() && !own.get().equals(schema.crs())) {
      throw new InvalidInputException(
          "its coordinate system " + quote(own.get()) + " is not that of the file");
    }
    return feature.geometry();
  }
}
