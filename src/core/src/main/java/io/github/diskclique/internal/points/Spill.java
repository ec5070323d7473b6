package io.github.diskclique.internal.points;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;

import io.github.diskclique.internal.store.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A list of byte records that overflows from the heap into mapped temporary files. Each file is
 * closed and has lost its name as soon as it is written, so a list holds no descriptor, and its
 * room on disk comes back when it is collected or the process ends. Not thread-safe.
 */
final class Spill {
  private final long heapLimit;
  private final List<ByteBuffer> records = new ArrayList<>();
  private int firstOnHeap;
  private long onHeap;

  Spill(long heapLimit) {
    this.heapLimit = heapLimit;
  }

  /** Makes room for a record. It changes no record, whether or not it fails. */
  void makeRoom() throws IOException {
    if (onHeap <= heapLimit) {
      return;
    }
    ByteBuffer mapped = map(records.subList(firstOnHeap, records.size()));
    for (int at = 0; firstOnHeap < records.size(); firstOnHeap++) {
      int length = records.get(firstOnHeap).remaining();
      records.set(firstOnHeap, mapped.slice(at, length).order(ByteOrder.LITTLE_ENDIAN));
      at += length;
    }
    onHeap = 0;
  }

  /** Takes over a little-endian record. */
  void add(ByteBuffer record) {
    records.add(record);
    onHeap += record.remaining();
  }

  /** Returns the records so far and one more, for absolute reads only. */
  List<ByteBuffer> followedBy(ByteBuffer last) {
    List<ByteBuffer> all = new ArrayList<>(records);
    if (last.hasRemaining()) {
      all.add(last);
    }
    return all;
  }

  private static ByteBuffer map(List<ByteBuffer> records) throws IOException {
    Path path = Files.createTempFile("diskclique-", ".tmp");
    // An interrupt would close the channel, and it is meant for a search or a build.
    boolean interrupted = Thread.interrupted();
    try (OutputStream out = Files.newOutputStream(path);
        FileChannel file = FileChannel.open(path, READ, DELETE_ON_CLOSE)) {
      for (ByteBuffer record : records) {
        out.write(record.array(), record.arrayOffset(), record.remaining());
      }
      return file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
    } catch (IOException e) {
      throw AtomicFile.naming(path, e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
