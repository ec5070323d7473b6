package io.github.diskclique.internal.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes an index's sections block by block, then the directory, then the header. */
public final class BlockWriter {
  private static final int BUFFER_LENGTH = 1 << 18;

  private final FileChannel channel;
  private final Contents contents;
  private final Map<Section, SectionTable.BlockRun> runs = new EnumMap<>(Section.class);
  private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_LENGTH);
  private final MessageDigest hash = sha256();
  private long offset;
  private int blockCount;
  private int longestBlock;

  /** Leaves room for the header of a file that has these sections. Any may stay empty. */
  public BlockWriter(FileChannel channel, Contents contents, List<Section> sections)
      throws IOException {
    this.channel = channel;
    this.contents = contents;
    this.offset = IndexHeader.length(contents, sections);
    sections.forEach(section -> runs.put(section, SectionTable.BlockRun.NONE));
    channel.position(offset);
  }

  /** Returns the bytes that the header and the directory add, for the blocks that must be there. */
  public static long overhead(Contents contents, List<Section> sections) {
    return IndexHeader.length(contents, sections)
        + sections.stream().mapToLong(contents::blockCount).sum() * Blocks.ENTRY;
  }

  /** Returns the bytes that one more block of this length adds to a file. */
  public static long cost(long blockLength) {
    return blockLength + Blocks.ENTRY;
  }

  /** Returns the length that the file would have if it were finished now. */
  public long length() {
    return offset + directory.size();
  }

  /** Appends the next block of a section. The blocks of one section must come one after another. */
  public void write(Section section, ByteBuffer block) throws IOException {
    SectionTable.BlockRun run = Objects.requireNonNull(runs.get(section));
    int first = run.count() == 0 ? blockCount : run.first();
    assert first + run.count() == blockCount : section + " is split";
    runs.put(section, new SectionTable.BlockRun(first, run.count() + 1, 1));

    ByteBuffer entry = Bytes.allocate(Blocks.ENTRY).putLong(offset).putInt(block.remaining());
    entry.putInt(Blocks.checksum(blockCount++, block.slice()));
    directory.write(entry.array(), entry.arrayOffset(), Blocks.ENTRY);
    hash.update(block.slice());
    append(block.slice());
  }

  /** Completes the file, once all blocks are written. */
  public void finish(Coverage coverage) throws IOException {
    SectionTable sections = new SectionTable(runs);
    assert sections.fits(contents, blockCount);
    append(ByteBuffer.wrap(directory.toByteArray()));
    flush();
    IndexHeader header =
        new IndexHeader(
            IndexHeader.FORMAT_VERSION,
            contents,
            sections,
            coverage,
            offset,
            blockCount,
            longestBlock,
            HexFormat.of().formatHex(hash.digest()));
    channel.position(0);
    append(header.encode());
    flush();
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  private void append(ByteBuffer bytes) throws IOException {
    longestBlock = Math.max(longestBlock, bytes.remaining());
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
