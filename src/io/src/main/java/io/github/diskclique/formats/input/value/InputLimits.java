package io.github.diskclique.formats.input.value;

import io.github.diskclique.LimitExceededException;

/** Limits on a file's structure. They lie far above real use, and keep memory and time bounded. */
public final class InputLimits {
  /** The most characters in a field, and in a row of delimited text. */
  public static final int MAX_FIELD_LENGTH = 16 << 20;

  /** The most bytes in a feature of a binary format. */
  public static final int MAX_FEATURE_BYTES = 128 << 20;

  /** The most values in a JSON feature or record; a vertex is three. */
  public static final int MAX_JSON_VALUES = 6_000_000;

  /** The most values in JSON that describes a file, such as its coordinate system. */
  public static final int MAX_METADATA_VALUES = 500_000;

  /** The most elements and attributes in an XML feature, or in a row of a workbook. */
  public static final int MAX_XML_NODES = 1_000_000;

  /** The most vertices in WKT, which JTS reads at over 100 bytes each. */
  public static final int MAX_WKT_VERTICES = 1_000_000;

  /** As many as a spreadsheet has. */
  public static final int MAX_COLUMNS = 16_384;

  /** The deepest nesting of JSON, XML and WKT. */
  public static final int MAX_NESTING = 100;

  /** The most files in an archive, and layers in a file. */
  public static final int MAX_LAYERS = 1000;

  /** Packed data may unpack to this many times its size, or to {@link #FREE_UNPACKED_BYTES}. */
  public static final int MAX_PACKING_RATIO = 200;

  public static final long FREE_UNPACKED_BYTES = 128L << 20;

  private InputLimits() {}

  public static void checkFieldLength(long length) {
    check(length, MAX_FIELD_LENGTH, "characters in a field or row");
  }

  public static void checkFeatureBytes(long bytes) {
    check(bytes, MAX_FEATURE_BYTES, "bytes in a feature");
  }

  public static void checkJsonValues(int values) {
    check(values, MAX_JSON_VALUES, "values in a JSON feature or record");
  }

  static void checkMetadataValues(int values) {
    check(values, MAX_METADATA_VALUES, "values in JSON metadata");
  }

  public static void checkXmlNodes(int nodes) {
    check(nodes, MAX_XML_NODES, "elements and attributes in an XML feature");
  }

  static void checkWktVertices(long vertices) {
    check(vertices, MAX_WKT_VERTICES, "vertices in WKT");
  }

  public static void checkColumns(int columns) {
    check(columns, MAX_COLUMNS, "columns");
  }

  public static void checkNesting(int depth) {
    check(depth, MAX_NESTING, "levels of nesting");
  }

  public static void checkLayers(int layers) {
    check(layers, MAX_LAYERS, "files or layers");
  }

  public static void checkUnpacked(long unpackedBytes, long packedBytes) {
    check(
        unpackedBytes,
        Math.max(FREE_UNPACKED_BYTES, packedBytes * MAX_PACKING_RATIO),
        "unpacked bytes for a file of this size");
  }

  private static void check(long amount, long limit, String what) {
    if (amount > limit) {
      throw new LimitExceededException("past the limit of " + limit + " " + what);
    }
  }
}
