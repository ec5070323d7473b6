package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads points' attributes from their {@linkplain AttributeBlock blocks}. Thread-safe. */
public final class AttributeColumns {
  /** The columns of points that have no attributes. */
  static final AttributeColumns NONE = of(List.of(AttributeBlock.encodeNames(List.of())), 0);

  private final IntFunction<ByteBuffer> blocks;
  private final int pointCount;
  private final List<String> names;
  private final Map<String, Integer> columnOfName = new HashMap<>();

  AttributeColumns(IntFunction<ByteBuffer> blocks, int pointCount) {
    this.blocks = blocks;
    this.pointCount = pointCount;
    this.names = AttributeBlock.decodeNames(blocks.apply(0));
    names.forEach(name -> columnOfName.put(name, columnOfName.size()));
  }

  /** Reads blocks that are in memory, of which there are none if no point has an attribute. */
  public static AttributeColumns of(List<ByteBuffer> blocks, int pointCount) {
    return blocks.isEmpty() ? NONE : new AttributeColumns(blocks::get, pointCount);
  }

  public List<String> names() {
    return names;
  }

  /** Returns an unmodifiable map that decodes a value only when it is asked for. */
  public Map<String, String> of(int point) {
    return names.isEmpty() ? Map.of() : new PointAttributes(point);
  }

  private @Nullable String value(int point, int column) {
    int place = point % AttributeBlock.CAPACITY;
    int points = Math.min(AttributeBlock.CAPACITY, pointCount - (point - place));
    ByteBuffer block = blocks.apply(1 + point / AttributeBlock.CAPACITY);
    return AttributeBlock.value(block, points, column, place);
  }

  private final class PointAttributes extends AbstractMap<String, String> {
    private final int point;

    PointAttributes(int point) {
      this.point = point;
    }

    @Override
    public @Nullable String get(@Nullable Object name) {
      Integer column = columnOfName.get(name);
      return column == null ? null : value(point, column);
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
      return get(name) != null;
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
      Map<String, String> all = new LinkedHashMap<>();
      for (int column = 0; column < names.size(); column++) {
        String value = value(point, column);
        if (value != null) {
          all.put(names.get(column), value);
        }
      }
      return Collections.unmodifiableMap(all).entrySet();
    }
  }
}
