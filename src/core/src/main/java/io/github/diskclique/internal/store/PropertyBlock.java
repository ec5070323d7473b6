package io.github.diskclique.internal.store;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An index's properties: each name and then its value, in order of the names. */
public final class PropertyBlock {
  private PropertyBlock() {}

  public static ByteBuffer encode(Map<String, String> properties) {
    return AttributeBlock.encodeNames(
        new TreeMap<>(properties)
            .entrySet().stream().flatMap(it -> Stream.of(it.getKey(), it.getValue())).toList());
  }

  static Map<String, String> decode(ByteBuffer in) {
    List<String> texts = AttributeBlock.decodeNames(in);
    Map<String, String> properties = new TreeMap<>();
    for (int at = 1; at < texts.size(); at += 2) {
      properties.put(texts.get(at - 1), texts.get(at));
    }
    return Collections.unmodifiableMap(properties);
  }
}
