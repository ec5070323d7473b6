package io.github.diskclique.internal.build;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.store.IdBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The points given to a builder, checked and in input order. It holds a bounded amount of heap. */
public final class Points {
  private static final long DEFAULT_HEAP_LIMIT = 32 << 20;
  private static final int POSITION_LENGTH = 2 * Double.BYTES + Long.BYTES;
  private static final int POSITIONS_PER_RECORD = 1024;

  /** Takes one point, without its id. */
  interface PositionReader {
    void read(double x, double y, long weight);
  }

  private final Space space;
  private final Spill idBlocks;
  private final Spill positions;
  private final List<String> recentIds = new ArrayList<>();
  private ByteBuffer recentPositions = newRecord();
  private int count;
  private long totalWeight;

  public Points(Space space) {
    this(space, DEFAULT_HEAP_LIMIT);
  }

  /** Keeps at most so many bytes of ids on the heap, and as many of positions. */
  public Points(Space space, long heapLimit) {
    this.space = space;
    this.idBlocks = new Spill(heapLimit);
    this.positions = new Spill(heapLimit);
  }

  /** Adds a point. If it throws, nothing was added. */
  public void add(String id, double x, double y, long weight) throws IOException {
    Limits.checkId(id);
    Limits.checkRoom(count, totalWeight, weight);
    double checkedX = Limits.checkX(space, x);
    double checkedY = Limits.checkY(space, y);
    if (recentIds.size() == IdBlock.CAPACITY) {
      idBlocks.append(IdBlock.encode(recentIds));
      recentIds.clear();
    }
    if (!recentPositions.hasRemaining()) {
      positions.append(recentPositions.duplicate().flip());
      recentPositions = newRecord();
    }
    recentIds.add(id);
    recentPositions.putDouble(checkedX).putDouble(checkedY).putLong(weight);
    count++;
    totalWeight += weight;
  }

  Space space() {
    return space;
  }

  int count() {
    return count;
  }

  long totalWeight() {
    return totalWeight;
  }

  long idBlocksLength() {
    return idBlocks.length() + IdBlock.encode(recentIds).remaining();
  }

  void forEachIdBlock(Spill.Reader reader) throws IOException {
    idBlocks.forEach(reader);
    if (!recentIds.isEmpty()) {
      reader.read(IdBlock.encode(recentIds));
    }
  }

  void forEachPosition(PositionReader reader) throws IOException {
    Spill.Reader eachInRecord =
        record -> {
          while (record.hasRemaining()) {
            reader.read(record.getDouble(), record.getDouble(), record.getLong());
          }
        };
    positions.forEach(eachInRecord);
    eachInRecord.read(recentPositions.duplicate().flip());
  }

  private static ByteBuffer newRecord() {
    return ByteBuffer.allocate(POSITIONS_PER_RECORD * POSITION_LENGTH);
  }
}
