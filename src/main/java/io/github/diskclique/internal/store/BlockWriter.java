package io.github.diskclique.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Writes an index's blocks in order, then their directory, then the header. See {@link Blocks}. */
public final class BlockWriter {
  private static final int BUFFER_LENGTH = 1 << 18;

  private final FileChannel channel;
  private final Contents contents;
  private final ByteBuffer directory;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_LENGTH);
  private final MessageDigest hash = sha256();
  private long offset;
  private int blockCount;
  private int longestBlock;

  public BlockWriter(FileChannel channel, Contents contents) throws IOException {
    this.channel = channel;
    this.contents = contents;
    this.directory = Bytes.allocate(contents.blockCount() * Blocks.ENTRY);
    this.offset = Header.length(contents);
    channel.position(offset);
  }

  /** Returns the bytes that the header and the directory add to the blocks. */
  public static long overhead(Contents contents) {
    return Header.length(contents) + contents.blockCount() * Blocks.ENTRY;
  }

  /** Returns the length that the file would have if it were finished now. */
  public long length() {
    return offset + directory.position();
  }

  /** Appends the next block. */
  public void write(ByteBuffer block) throws IOException {
    int length = block.remaining();
    directory.putLong(offset).putInt(length).putInt(Blocks.checksum(blockCount++, block.slice()));
    hash.update(block.slice());
    longestBlock = Math.max(longestBlock, length);
    append(block);
  }

  /** Completes the file, once all blocks are written. */
  public void finish(Coverage coverage) throws IOException {
    if (blockCount != contents.blockCount()) {
      throw new IllegalStateException(blockCount + " blocks of " + contents.blockCount());
    }
    longestBlock = Math.max(longestBlock, directory.position());
    append(directory.flip());
    flush();
    String contentHash = HexFormat.of().formatHex(hash.digest());
    channel.position(0);
    append(new Header(contents, coverage, offset, blockCount, longestBlock, contentHash).encode());
    flush();
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  private void append(ByteBuffer bytes) throws IOException {
    offset += bytes.remaining();
    while (bytes.hasRemaining()) {
      int length = Math.min(bytes.remaining(), buffer.remaining());
      buffer.put(bytes.slice(bytes.position(), length));
      bytes.position(bytes.position() + length);
      if (!buffer.hasRemaining()) {
        flush();
      }
    }
  }

  private void flush() throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
    buffer.clear();
  }
}
