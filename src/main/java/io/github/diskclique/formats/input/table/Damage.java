package io.github.diskclique.formats.input.table;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.value.InputLimits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Libraries and byte buffers meet a damaged file with whatever unchecked exception comes first. */
final class Damage {
  private Damage() {}

  /** Runs a step of decoding, and reports such an exception as damage to the named part. */
  static <T> T guard(String part, Opener<T> step) throws IOException {
    try {
      return step.open();
    } catch (LimitExceededException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (e instanceof IOException plain && e.getCause() == null) {
        throw plain;
      }
      throw new IOException("the " + part + " is damaged", e);
    }
  }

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
