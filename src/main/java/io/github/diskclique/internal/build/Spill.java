package io.github.diskclique.internal.build;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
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
  private @Nullable FileChannel file;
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
        file =
            FileChannel.open(
                Files.createTempFile("diskclique-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
      }
      while (record.hasRemaining()) {
        file.write(record, fileLength + recordLength - record.remaining());
      }
      fileLength += recordLength;
      spilledLengths.add(recordLength);
    }
    length += recordLength;
  }

  void forEach(Reader reader) throws IOException {
    for (ByteBuffer record : onHeap) {
      reader.read(record.duplicate());
    }
    long offset = 0;
    for (int i = 0; file != null && i < spilledLengths.size(); i++) {
      ByteBuffer record = ByteBuffer.allocate(spilledLengths.getInt(i));
      while (record.hasRemaining()) {
        if (file.read(record, offset + record.position()) < 0) {
          throw new EOFException("a temporary file was cut short");
        }
      }
      offset += record.position();
      reader.read(record.flip());
    }
  }
}
