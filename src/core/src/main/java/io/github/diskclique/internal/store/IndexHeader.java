package io.github.diskclique.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.InvalidIndexException.Reason;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Axes;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Period;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Set;

/**
 * The start of an index file, and all that opening it reads.
 *
 * @param longestBlock the length of the longest block, or of the directory if that is longer
 * @param contentHash the SHA-256 of all blocks, in hexadecimal
 */
public record IndexHeader(
    int version,
    Contents contents,
    SectionTable sections,
    Coverage coverage,
    long fileBytes,
    int blockCount,
    int longestBlock,
    String contentHash) {

  /** The version that this release writes. It reads all earlier ones. */
  public static final int FORMAT_VERSION = 2;

  static final int MAX_LENGTH = 1 << 16;

  private static final byte[] MAGIC = {(byte) 0x89, 'D', 'C', 'Q', '\r', '\n', 0x1a, '\n'};
  private static final int PREFIX_LENGTH = 16;
  private static final int FIXED_LENGTH = 164;
  private static final int TIMES_LENGTH = 3 * Double.BYTES;
  static final int HASH_AT = 32;
  private static final int HASH_LENGTH = 32;

  /** Returns the length of the header of a file with these contents and sections. */
  static int length(Contents contents, Collection<Section> sections) {
    return FIXED_LENGTH
        + SectionTable.length(sections.size())
        + distanceText(contents).length
        + crsText(contents).length
        + (sections.contains(Section.UNSOLVED) ? 5 : 4) * Integer.BYTES
        + (contents.axes().times() ? TIMES_LENGTH : 0);
  }

  ByteBuffer encode() {
    int length = length(contents, sections.listed());
    ByteBuffer out = Bytes.allocate(length);
    out.put(MAGIC).putInt(version).putInt(length);
    out.putLong(fileBytes).putInt(blockCount).putInt(longestBlock);
    out.put(HexFormat.of().parseHex(contentHash));
    Bytes.putBox(out, contents.bounds());
    out.putInt(contents.pointCount()).putInt(contents.siteCount());
    out.putLong(contents.totalWeight()).putLong(contents.maxSiteWeight());
    out.putInt(contents.tileSize()).putInt(contents.hasTable() ? 1 : 0);
    out.putInt(contents.columns()).putInt(contents.rows());
    out.putInt(coverage.liveSites()).putInt(coverage.indexableSites());
    out.putLong(coverage.fullBytes());
    out.putDouble(contents.space().metresPerUnit().orElse(0));
    out.putInt(contents.space().isGeographic() ? 1 : 0);
    out.putInt(distanceText(contents).length).put(distanceText(contents));
    out.putInt(crsText(contents).length).put(crsText(contents));
    sections.encode(out);
    out.putInt(coverage.squaredSites());
    if (sections.listed().contains(Section.UNSOLVED)) {
      out.putInt(coverage.unsolvedSites());
    }
    if (contents.axes().times()) {
      out.putDouble(contents.times().first()).putDouble(contents.times().last());
      out.putDouble(contents.axes().haveSpan() ? contents.axes().within() : 0);
    }
    return out.putInt(Bytes.checksum(out, out.position())).flip();
  }

  /** Reads the first bytes of a file, which are all of it or at least {@link #MAX_LENGTH}. */
  static IndexHeader decode(ByteBuffer in, String name) {
    checkMagic(in, name);
    if (in.limit() < PREFIX_LENGTH) {
      throw Blocks.damaged(name, "header", "the file is cut short");
    }
    long version = Integer.toUnsignedLong(in.getInt(8));
    int length = in.getInt(12);
    boolean whole = length > PREFIX_LENGTH && length <= in.limit();
    boolean sound = whole && in.getInt(length - 4) == Bytes.checksum(in, length - 4);
    if (version > FORMAT_VERSION) {
      throw new InvalidIndexException(
          Reason.TOO_NEW,
          "%s has format version %s, and this release reads up to %s; use a newer diskclique%s"
              .formatted(
                  name, version, FORMAT_VERSION, sound ? "" : " (or its header is damaged)"));
    }
    if (!sound) {
      throw Blocks.damaged(name, "header", whole ? "wrong checksum" : "the file is cut short");
    }
    try {
      return decodeFields(in.position(PREFIX_LENGTH).limit(length), (int) version, name);
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw Blocks.damaged(name, "header", "a field is out of range");
    }
  }

  /** Returns the error for something in a sound header that only a later release can have put. */
  static InvalidIndexException unknown(String name, String what) {
    return new InvalidIndexException(
        Reason.TOO_NEW,
        name + " has " + what + ", which this release does not know; use a newer diskclique");
  }

  private static void checkMagic(ByteBuffer in, String name) {
    int compared = Math.min(MAGIC.length, in.limit());
    int wrong = 0;
    for (int i = 0; i < compared; i++) {
      wrong += in.get(i) == MAGIC[i] ? 0 : 1;
    }
    if (wrong == 1 && compared == MAGIC.length) {
      throw Blocks.damaged(name, "header", "wrong signature");
    }
    if (wrong > 0 || compared == 0) {
      throw new InvalidIndexException(
          Reason.NOT_AN_INDEX,
          name
              + " is not a diskclique index: "
              + (compared == 0 ? "it is empty, with" : "it has")
              + " no index header");
    }
  }

  private static IndexHeader decodeFields(ByteBuffer in, int version, String name) {
    long fileBytes = in.getLong();
    int blockCount = in.getInt();
    int longestBlock = in.getInt();
    byte[] hash = new byte[HASH_LENGTH];
    in.get(hash);
    Box bounds = new Box(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
    int points = in.getInt();
    int sites = in.getInt();
    long totalWeight = in.getLong();
    long maxSiteWeight = in.getLong();
    int tileSize = in.getInt();
    boolean hasTable = flag(in, name, "layout");
    int columns = in.getInt();
    int rows = in.getInt();
    int liveSites = in.getInt();
    int indexableSites = in.getInt();
    long fullBytes = in.getLong();
    double metresPerUnit = in.getDouble();
    boolean geographic = flag(in, name, "space");
    BigDecimal distance = new BigDecimal(text(in));
    String crs = text(in);
    Space space =
        geographic
            ? Space.geographic(crs)
            : crs.isEmpty() ? Space.PLANAR : Space.projected(crs, metresPerUnit);
    SectionTable listed = version > 1 ? SectionTable.decode(in, name) : null;
    Set<Section> known = listed == null ? Set.of() : listed.listed();
    int squaredSites = listed == null ? 0 : in.getInt();
    int unsolvedSites =
        listed != null && listed.run(Section.UNSOLVED).count() > 0 ? in.getInt() : 0;
    boolean spanned = known.contains(Section.TIMES);
    boolean timed = spanned || known.contains(Section.POINT_TIMES);
    Period times = timed ? new Period(in.getDouble(), in.getDouble()) : Period.ALWAYS;
    Axes axes =
        new Axes(known.contains(Section.HEIGHTS), timed, spanned ? in.getDouble() : Double.NaN);
    Contents contents =
        new Contents(
            space,
            distance,
            bounds,
            points,
            sites,
            totalWeight,
            maxSiteWeight,
            tileSize,
            hasTable,
            columns,
            rows,
            listed != null && listed.run(Section.RADII).count() > 0,
            axes,
            times);
    check(version >= 1 && tileSize >= 1 && tileSize <= Contents.MAX_TILE_SIZE);
    check(sites >= 0 && points >= sites && columns >= 0 && rows >= 0 && distance.signum() >= 0);
    check(longestBlock <= Blocks.MAX_BLOCK_LENGTH);
    check((long) blockCount * Blocks.ENTRY <= Math.min(longestBlock, fileBytes));
    SectionTable sections = listed != null ? listed : SectionTable.ofFormatOne(contents);
    check(sections.fits(contents, blockCount));

    check(squaredSites == 0 || sections.run(Section.SHEET_TREE).count() >= 2);

    Coverage coverage =
        new Coverage(liveSites, squaredSites, unsolvedSites, indexableSites, fullBytes);
    String contentHash = HexFormat.of().formatHex(hash);
    return new IndexHeader(
        version, contents, sections, coverage, fileBytes, blockCount, longestBlock, contentHash);
  }

  private static void check(boolean inRange) {
    if (!inRange) {
      throw new IllegalArgumentException();
    }
  }

  /** Reads a field that is 0 or 1 in every file that this release knows. */
  private static boolean flag(ByteBuffer in, String name, String field) {
    int value = in.getInt();
    if (value != 0 && value != 1) {
      throw unknown(name, field + " " + Integer.toUnsignedString(value));
    }
    return value == 1;
  }

  private static String text(ByteBuffer in) {
    int length = in.getInt();
    ByteBuffer text = in.slice(in.position(), length);
    in.position(in.position() + length);
    return UTF_8.decode(text).toString();
  }

  private static byte[] distanceText(Contents contents) {
    return contents.distance().stripTrailingZeros().toPlainString().getBytes(UTF_8);
  }

  private static byte[] crsText(Contents contents) {
    return contents.space().crs().orElse("").getBytes(UTF_8);
  }
}
