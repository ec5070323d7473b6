package io.github.diskclique.internal.build;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of byte records that overflows from the heap into a temporary file. The file has no name
 * while it is open, so it is gone however the process ends, or when the list is collected.
 */
final class Spill {
  interface Reader {
    void read(ByteBuffer record) throws IOException;
  }

  private final long heapLimit;
  private final List<ByteBuffer> onHeap = new ArrayList<>();
  private final IntList spilledLengths = new IntArrayList();

  // Not a channel, which one interrupt would close for good.
  private @Nullable RandomAccessFile file;

  private long fileLength;
  private long length;

  Spill(long heapLimit) {
    this.heapLimit = heapLimit;
  }

  /** Returns the total length of the records. */
  long length() {
    return length;
  }

  void append(ByteBuffer record) throws IOException {
    int recordLength = record.remaining();
    if (file == null && length + recordLength <= heapLimit) {
      onHeap.add(record);
    } else {
      if (file == null) {
        file = openUnnamed();
      }
      file.seek(fileLength);
      file.write(record.array(), record.arrayOffset() + record.position(), recordLength);
      fileLength += recordLength;
      spilledLengths.add(recordLength);
    }
    length += recordLength;
  }

  void forEach(Reader reader) throws IOException {
    for (ByteBuffer record : onHeap) {
      reader.read(record.duplicate());
    }
    if (file != null) {
      file.seek(0);
      for (int i = 0; i < spilledLengths.size(); i++) {
        byte[] record = new byte[spilledLengths.getInt(i)];
        file.readFully(record);
        reader.read(ByteBuffer.wrap(record));
      }
    }
  }

  private static RandomAccessFile openUnnamed() throws IOException {
    File path = Files.createTempFile("diskclique-", ".tmp").toFile();
    try {
      return new RandomAccessFile(path, "rw");
    } finally {
      // Windows cannot delete an open file.
      if (!path.delete()) {
        path.deleteOnExit();
      }
    }
  }
}
