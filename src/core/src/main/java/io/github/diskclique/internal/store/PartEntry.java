package io.github.diskclique.internal.store;

import static java.nio.file.StandardOpenOption.READ;

import io.github.diskclique.internal.geometry.Box;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * What a {@link Manifest} says of one part. The part <em>owns</em> the points in its core, which
 * are the first in its file. The rest are its margin: copies of points that other parts own.
 *
 * @param core the bounds of the points that it owns
 * @param bestWeight that of the file's best clique, or a bound on it
 * @param bestBox the bounds of that clique, or {@link CliqueTree#UNSOLVED} for a bound
 * @param headerBytes the file's header, which holds the hash of all the rest
 */
public record PartEntry(
    Box core,
    int ownPoints,
    int ownSites,
    long ownWeight,
    long bestWeight,
    Box bestBox,
    byte[] headerBytes) {
  private static final int FIXED_LENGTH = 2 * Bytes.BOX + 2 * Integer.BYTES + 2 * Long.BYTES;
  private static final int HEADER_LENGTH_AT = 12;
  private static final int NAME_HASH_BYTES = 12;
  private static final Pattern FILE_NAME = Pattern.compile("part-\\d{5}-[0-9a-f]{24}\\.dcq");

  /** Returns the header of a sound index file. */
  public static byte[] headerOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file, READ)) {
      return headerAt(littleEndian(in.readNBytes(IndexHeader.MAX_LENGTH)));
    }
  }

  /** Returns whether a name is that of some index's part. */
  public static boolean isFileName(String name) {
    return FILE_NAME.matcher(name).matches();
  }

  /** The name follows from the bytes, so no build ever writes different ones over a part. */
  public String fileName(int part) {
    byte[] hash = BlockWriter.sha256().digest(headerBytes);
    return String.format(
        Locale.ROOT, "part-%05d-%s.dcq", part, HexFormat.of().formatHex(hash, 0, NAME_HASH_BYTES));
  }

  public byte[] encode() {
    byte[] entry = new byte[FIXED_LENGTH + headerBytes.length];
    ByteBuffer out = littleEndian(entry);
    Bytes.putBox(out, core);
    out.putInt(ownPoints).putInt(ownSites).putLong(ownWeight).putLong(bestWeight);
    Bytes.putBox(out, bestBox);
    out.put(headerBytes);
    return entry;
  }

  public static PartEntry decode(byte[] entry) {
    return read(littleEndian(entry));
  }

  static PartEntry read(ByteBuffer in) {
    return new PartEntry(
        box(in), in.getInt(), in.getInt(), in.getLong(), in.getLong(), box(in), headerAt(in));
  }

  IndexHeader header(String name) {
    return IndexHeader.decode(littleEndian(headerBytes), name);
  }

  private static Box box(ByteBuffer in) {
    return new Box(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
  }

  private static byte[] headerAt(ByteBuffer in) {
    int length = in.getInt(in.position() + HEADER_LENGTH_AT);
    Objects.checkFromIndexSize(in.position(), length, in.limit());
    byte[] header = new byte[length];
    in.get(header);
    return header;
  }

  static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
