package io.github.diskclique.formats.input.value;

import io.github.diskclique.LimitExceededException;

/**
 * A limit on a file's structure. Each lies far above real use, and keeps memory and time bounded.
 */
public enum InputLimit {
  FIELD_LENGTH(16 << 20, "characters in a field or row"),
  FEATURE_BYTES(128 << 20, "bytes in a feature"),
  /** A vertex is three. */
  JSON_VALUES(6_000_000, "values in a JSON feature or record"),
  /** For JSON that describes a file, such as its coordinate system. */
  METADATA_VALUES(500_000, "values in JSON metadata"),
  XML_NODES(1_000_000, "elements and attributes in an XML feature"),
  /** JTS reads them at over 100 bytes each. */
  WKT_VERTICES(1_000_000, "vertices in WKT"),
  /** As many as a spreadsheet has. */
  COLUMNS(16_384, "columns"),
  /** Of JSON, XML and WKT. */
  NESTING(100, "levels of nesting"),
  LAYERS(1000, "files or layers"),
  /** A large file may unpack to more: see {@link #checkUnpacked}. */
  UNPACKED_BYTES(128 << 20, "unpacked bytes for a file of this size");

  private static final int MAX_PACKING_RATIO = 200;

  public final int max;
  private final String what;

  InputLimit(int max, String what) {
    this.max = max;
    this.what = what;
  }

  public static void checkUnpacked(long unpackedBytes, long packedBytes) {
    UNPACKED_BYTES.check(
        unpackedBytes, Math.max(UNPACKED_BYTES.max, packedBytes * MAX_PACKING_RATIO));
  }

  public void check(long amount) {
    check(amount, max);
  }

  private void check(long amount, long limit) {
    if (amount > limit) {
      throw new LimitExceededException("past the limit of " + limit + " " + what);
    }
  }
}
