package io.github.diskclique.internal.cache;

import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.hash.serialization.SizeMarshaller;

/**
 * Stores a value's length, and refuses to read back one that no value can have. Chronicle Map
 * writes this class's name in the file's header, which is how a cache is told from any other map.
 */
public final class ValueLength implements SizeMarshaller {
  static final int MAX = 1 << 20;

  @Override
  public void writeSize(Bytes<?> out, long length) {
    out.writeInt(Math.toIntExact(length));
  }

  @Override
  public long readSize(Bytes<?> in) {
    int length = in.readInt();
    if (length < 0 || length > Math.min(MAX, in.readRemaining())) {
      throw new IndexOutOfBoundsException("a damaged value claims " + length + " bytes");
    }
    return length;
  }

  @Override
  public int storingLength(long length) {
    return Integer.BYTES;
  }

  @Override
  public int minStoringLengthOfSizesInRange(long min, long max) {
    return Integer.BYTES;
  }

  @Override
  public int maxStoringLengthOfSizesInRange(long min, long max) {
    return Integer.BYTES;
  }

  @Override
  public long minStorableSize() {
    return 0;
  }

  @Override
  public long maxStorableSize() {
    return MAX;
  }
}
