package io.github.diskclique.internal.store;

import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.InvalidIndexException.Reason;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.zip.CRC32C;

/**
 * The blocks of a mapped file, each checked against its checksum on first use. Thread-safe.
 *
 * <p>One mapping stops at 2 GiB, so the file is mapped in chunks. Each runs on into the next by the
 * length of the longest block, so that a block is whole in the chunk where it starts.
 */
final class Blocks {
  /** The length of a directory entry: offset, length and checksum. */
  static final int ENTRY = 16;

  static final int MAX_CHUNK_BITS = 29;
  static final int MAX_BLOCK_LENGTH = Integer.MAX_VALUE - (1 << MAX_CHUNK_BITS) - Bytes.OVERRUN;

  private final String name;
  private final IndexHeader header;
  private final int chunkBits;
  private final ByteBuffer[] chunks;
  private final ByteBuffer lastChunk;
  private final long directory;
  private final long openedFirstWord;
  private final long openedLastWord;

  /** The offset of each block that has passed its check, and 0 for the others. */
  private final AtomicLongArray checked;

  Blocks(FileChannel channel, String name, IndexHeader header, int chunkBits) throws IOException {
    this.name = name;
    this.header = header;
    this.chunkBits = chunkBits;
    this.directory = header.fileBytes() - (long) header.blockCount() * ENTRY;
    this.checked = new AtomicLongArray(header.blockCount());
    this.chunks = new ByteBuffer[(int) (directory >>> chunkBits) + 1];
    long chunkLength =
        (1L << chunkBits) + Math.max(header.longestBlock(), IndexHeader.HASH_AT) + Bytes.OVERRUN;
    for (int chunk = 0; chunk < chunks.length; chunk++) {
      long start = (long) chunk << chunkBits;
      long length = Math.min(chunkLength, header.fileBytes() - start);
      chunks[chunk] = Mappings.map(channel, start, length);
    }
    this.lastChunk = chunks[chunks.length - 1];
    this.openedFirstWord = firstWord();
    this.openedLastWord = lastWord();
  }

  static InvalidIndexException damaged(String name, String section, String cause) {
    return new InvalidIndexException(
        Reason.DAMAGED, name + " is damaged (" + section + "): " + cause + "; build it again");
  }

  /** The block's number is summed too, so that an entry vouches for its own block alone. */
  static int checksum(int block, ByteBuffer content) {
    CRC32C crc = new CRC32C();
    crc.update(Bytes.allocate(Integer.BYTES).putInt(block).flip());
    crc.update(content);
    return (int) crc.getValue();
  }

  /** Returns the file offset of a sound block, to pass to {@link #buffer} and {@link #position}. */
  long locate(int block) {
    long offset = checked.getOpaque(block);
    return offset != 0 ? offset : check(block);
  }

  /** Returns the chunk that holds the block at an offset. Use absolute reads only. */
  ByteBuffer buffer(long offset) {
    return chunks[(int) (offset >>> chunkBits)];
  }

  int position(long offset) {
    return (int) offset & ((1 << chunkBits) - 1);
  }

  /** Returns a view that starts at a sound block, and runs a word past its end. */
  ByteBuffer view(int block) {
    long offset = locate(block);
    return slice(offset, length(block) + Bytes.OVERRUN).order(ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * Checks that the mapping still shows the file that was opened: not one copied over it, which has
   * another hash, nor one cut short, whose last word is gone.
   */
  void checkUnchanged() {
    try {
      if (firstWord() != openedFirstWord || lastWord() != openedLastWord) {
        throw changed();
      }
    } catch (InternalError pageIsGone) {
      throw changed();
    }
  }

  private long firstWord() {
    return chunks[0].getLong(IndexHeader.HASH_AT);
  }

  private long lastWord() {
    return lastChunk.getLong(lastChunk.limit() - Long.BYTES);
  }

  private InvalidIndexException changed() {
    // Compiled code reports a missing page only when it next enters the JVM's runtime. A native
    // call
    // does not count, but making an array of arrays does, in the interpreter and both compilers.
    byte[][] unused = new byte[chunks.length][0];
    return new InvalidIndexException(
        Reason.DAMAGED,
        name + " was cut short or overwritten in place; replace an index by renaming");
  }

  /** Checks every byte after the header. */
  void verify() {
    MessageDigest hash = BlockWriter.sha256();
    for (int block = 0; block < header.blockCount(); block++) {
      hash.update(slice(check(block), length(block)));
    }
    if (!HexFormat.of().formatHex(hash.digest()).equals(header.contentHash())) {
      throw damaged(name, "header", "the blocks do not have its content hash");
    }
  }

  private long check(int block) {
    ByteBuffer entries = buffer(directory);
    long offset = entries.getLong(entry(block));
    int length = length(block);
    long end = block + 1 < header.blockCount() ? entries.getLong(entry(block + 1)) : directory;
    if (offset <= 0
        || length < 0
        || length > header.longestBlock()
        || end > directory
        || end < offset
        || end - offset != length) {
      throw damaged(name, "directory", "the entry for " + section(block) + " is out of place");
    }
    if (checksum(block, slice(offset, length)) != entries.getInt(entry(block) + 12)) {
      throw damaged(name, section(block), "it differs from its checksum in the directory");
    }
    checked.setOpaque(block, offset);
    return offset;
  }

  private String section(int block) {
    return header.sections().describe(block);
  }

  private int entry(int block) {
    return position(directory) + block * ENTRY;
  }

  int length(int block) {
    return buffer(directory).getInt(entry(block) + 8);
  }

  private ByteBuffer slice(long offset, int length) {
    return buffer(offset).slice(position(offset), length);
  }
}
