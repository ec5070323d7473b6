package io.github.diskclique.internal.points;

import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.store.AttributeBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The attributes of a {@link PointList}. It holds nothing until a point has one. */
final class AttributeList {
  private final Set<String> names = new LinkedHashSet<>();
  private final Spill blocks;
  private final List<Map<String, String>> recent = new ArrayList<>();
  private int count;

  AttributeList(long heapLimit) {
    this.blocks = new Spill(heapLimit);
  }

  /** Refuses attributes that are past a limit, alone or beside those so far. */
  void check(Map<String, String> attributes) {
    Limits.checkAttributes(attributes, names);
  }

  /** Makes room for one more point. It changes no point, whether or not it fails. */
  void makeRoom() throws IOException {
    if (recent.size() == AttributeBlock.CAPACITY) {
      blocks.makeRoom();
      blocks.add(AttributeBlock.encode(List.copyOf(names), recent));
      recent.clear();
    }
  }

  /** Takes over a map that nobody will change. */
  void add(Map<String, String> attributes) {
    if (!attributes.isEmpty()) {
      if (names.isEmpty()) {
        catchUp();
      }
      names.addAll(attributes.keySet());
    }
    if (!names.isEmpty()) {
      recent.add(attributes);
    }
    count++;
  }

  /** Returns the blocks of a file's section, of which there are none without attributes. */
  List<ByteBuffer> blocks() {
    if (names.isEmpty()) {
      return List.of();
    }
    List<ByteBuffer> all = blocks.followedBy(AttributeBlock.encode(List.copyOf(names), recent));
    all.add(0, AttributeBlock.encodeNames(List.copyOf(names)));
    return all;
  }

  /** Lists the points that came before the first attribute. */
  private void catchUp() {
    for (int block = 0; block < count / AttributeBlock.CAPACITY; block++) {
      blocks.add(AttributeBlock.encode(List.of(), List.of()));
    }
    recent.addAll(Collections.nCopies(count % AttributeBlock.CAPACITY, Map.of()));
  }
}
