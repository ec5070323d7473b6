package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.InputLimits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the parts of a binary file, whose lengths may be damaged. */
final class SizedParts {
  private SizedParts() {}

  /**
   * Reads exactly this many bytes, allocating only as they arrive, since the count may be damaged.
   */
  static ByteBuffer read(InputStream in, long count) throws IOException {
    InputLimits.checkFeatureBytes(count);
    byte[] bytes = in.readNBytes((int) Math.max(count, 0));
    if (bytes.length != count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
