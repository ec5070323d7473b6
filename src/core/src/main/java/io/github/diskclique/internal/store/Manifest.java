package io.github.diskclique.internal.store;

import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.InvalidIndexException.Reason;
import io.github.diskclique.internal.geometry.Axes;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Period;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The list of a folder's parts, and all that opening the folder reads. Immutable. */
public final class Manifest {
  public static final String FILE_NAME = "manifest";

  /** Every point and site of a folder has a number that is an int. */
  public static final int MAX_POINTS = 2_000_000_000;

  /** Each open part takes a mapping, of which Linux allows a process 65,530. */
  public static final int MAX_PARTS = 20_000;

  private static final int VERSION = 1;
  private static final byte[] MAGIC = {(byte) 0x89, 'P', 'R', 'T', '\r', '\n', 0x1a, '\n'};
  private static final int PREFIX_LENGTH = 16;
  private static final int MAX_LENGTH = 1 << 29;

  private final List<PartEntry> parts;
  private final List<IndexHeader> headers;

  /** Lists at least one part. All have the same space and distance. */
  public Manifest(List<PartEntry> parts, String name) {
    this.parts = List.copyOf(parts);
    this.headers = parts.stream().map(part -> part.header(name)).toList();
  }

  public static Manifest read(Path folder) throws IOException {
    Path file = folder.resolve(FILE_NAME);
    if (!Files.isRegularFile(file)) {
      throw new InvalidIndexException(
          Reason.NOT_AN_INDEX,
          folder + " is not a diskclique index: it is not a regular file, and holds no manifest");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  public static Manifest read(InputStream stream, String name) throws IOException {
    byte[] prefix = stream.readNBytes(PREFIX_LENGTH);
    if (prefix.length < PREFIX_LENGTH) {
      throw damaged(name, "it is cut short");
    }
    if (!Arrays.equals(prefix, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw damaged(name, "wrong signature");
    }
    byte[] rest = stream.readNBytes(MAX_LENGTH);
    byte[] bytes = new byte[prefix.length + rest.length];
    ByteBuffer in = PartEntry.littleEndian(bytes).put(prefix).put(rest);
    int end = in.limit() - Integer.BYTES;
    if (end < PREFIX_LENGTH || in.getInt(end) != Bytes.checksum(in, end)) {
      throw damaged(name, "it differs from its checksum, or is cut short");
    }
    int version = in.position(MAGIC.length).limit(end).getInt();
    if (version != VERSION) {
      throw IndexHeader.unknown(name, "version " + Integer.toUnsignedString(version));
    }
    try {
      List<PartEntry> parts = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        parts.add(PartEntry.read(in));
      }
      Manifest manifest = new Manifest(parts, name);
      if (manifest.isConsistent()) {
        return manifest;
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException ignored) {
      // It is refused below.
    }
    throw damaged(name, "a field is out of range");
  }

  public byte[] encode() {
    List<byte[]> entries = parts.stream().map(PartEntry::encode).toList();
    int end = PREFIX_LENGTH + entries.stream().mapToInt(entry -> entry.length).sum();
    byte[] bytes = new byte[end + Integer.BYTES];
    ByteBuffer out = PartEntry.littleEndian(bytes);
    out.put(MAGIC).putInt(VERSION).putInt(parts.size());
    entries.forEach(out::put);
    out.putInt(Bytes.checksum(out, end));
    return bytes;
  }

  public List<PartEntry> parts() {
    return parts;
  }

  public List<String> fileNames() {
    return IntStream.range(0, parts.size()).mapToObj(i -> parts.get(i).fileName(i)).toList();
  }

  /** Returns the header that a part's file must have. */
  public IndexHeader header(int part) {
    return headers.get(part);
  }

  /** Returns a tree over the parts, whose boxes are their cores. */
  public CliqueTree tree() {
    List<LeafSummary> leaves = new ArrayList<>();
    for (PartEntry part : parts) {
      leaves.add(
          new LeafSummary(
              leaves.size(), part.core(), part.ownPoints(), part.bestWeight(), part.bestBox(), 0));
    }
    return new CliqueTree(CliqueTreeWriter.encode(leaves));
  }

  /** Describes the folder as if it were one file, in which each point counts once. */
  public IndexHeader summary() {
    IndexHeader first = headers.get(0);
    int sites = (int) sumOfParts(PartEntry::ownSites);
    Contents contents =
        new Contents(
            first.contents().space(),
            first.contents().distance(),
            parts.stream().map(PartEntry::core).reduce(Box.EMPTY, Box::union),
            (int) sumOfParts(PartEntry::ownPoints),
            sites,
            sumOfParts(PartEntry::ownWeight),
            headers.stream().mapToLong(part -> part.contents().maxSiteWeight()).max().orElse(0),
            first.contents().tileSize(),
            false,
            0,
            0,
            false,
            Axes.NONE,
            Period.ALWAYS);
    byte[] encoded = encode();
    // A header does not say which of its live sites are in the margin, so these go by their share.
    Coverage coverage =
        new Coverage(
            shareOf(sites, part -> part.coverage().liveSites()),
            shareOf(sites, part -> part.coverage().squaredSites()),
            shareOf(sites, part -> part.coverage().unsolvedSites()),
            shareOf(sites, part -> part.coverage().indexableSites()),
            encoded.length + sumOfFiles(part -> part.coverage().fullBytes()));
    return new IndexHeader(
        first.version(),
        contents,
        first.sections(),
        coverage,
        encoded.length + sumOfFiles(IndexHeader::fileBytes),
        0,
        0,
        HexFormat.of().formatHex(BlockWriter.sha256().digest(encoded)));
  }

  private int shareOf(int sites, ToLongFunction<IndexHeader> counted) {
    long stored = Math.max(1, sumOfFiles(part -> part.contents().siteCount()));
    return (int) Math.ceil((double) sumOfFiles(counted) / (double) stored * sites);
  }

  private boolean isConsistent() {
    return !parts.isEmpty()
        && sumOfParts(PartEntry::ownPoints) <= MAX_POINTS
        && sumOfFiles(part -> part.contents().tileCount()) <= Integer.MAX_VALUE
        && IntStream.range(0, parts.size()).allMatch(this::isConsistent);
  }

  private boolean isConsistent(int part) {
    PartEntry entry = parts.get(part);
    Contents contents = headers.get(part).contents();
    return contents.space().equals(headers.get(0).contents().space())
        && contents.distance().compareTo(headers.get(0).contents().distance()) == 0
        && !contents.ownRadii()
        && entry.ownSites() >= 0
        && entry.ownSites() <= entry.ownPoints()
        && entry.ownPoints() <= contents.pointCount();
  }

  private long sumOfParts(ToLongFunction<PartEntry> field) {
    return parts.stream().mapToLong(field).sum();
  }

  private long sumOfFiles(ToLongFunction<IndexHeader> field) {
    return headers.stream().mapToLong(field).sum();
  }

  private static InvalidIndexException damaged(String name, String cause) {
    return Blocks.damaged(name, "list of parts", cause);
  }
}
