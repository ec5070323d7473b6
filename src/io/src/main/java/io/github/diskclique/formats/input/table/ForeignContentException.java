package io.github.diskclique.formats.input.table;

import java.io.IOException;

/** Content that is none of the formats: an error by itself, and passed over in an archive. */
public final class ForeignContentException extends IOException {
  private static final long serialVersionUID = 1L;
  private static final String SUPPORTED =
      "delimited text, GeoJSON, JSON, Parquet, Shapefile, GeoPackage, FlatGeobuf, KML, GPX or xlsx, plain or in gz or zip";

  /** What to do with such a file. FILE stands for it, as its name could hold a shell's syntax. */
  enum Advice {
    NONE(""),
    SAVE("save it as xlsx or CSV"),
    UNPACK("unpack it"),
    OGR("convert it with GDAL: ogr2ogr converted.gpkg FILE"),
    OGR_POINTS("convert it with GDAL: ogr2ogr converted.gpkg FILE points");

    private final String text;

    Advice(String text) {
      this.text = text;
    }
  }

  private final String content;
  private final Advice advice;

  ForeignContentException(String content, Advice advice) {
    this(content, advice, "");
  }

  private ForeignContentException(String content, Advice advice, String firstStep) {
    super(
        "this is "
            + content
            + "; the input must be "
            + SUPPORTED
            + (advice == Advice.NONE ? "" : "; " + firstStep + advice.text));
    this.content = content;
    this.advice = advice;
  }

  /** Returns whether the content may well be the data, and not an icon or a description. */
  public boolean mayBeData() {
    return advice != Advice.NONE;
  }

  /** Returns the same refusal, for content that was found in an archive. */
  ForeignContentException packed() {
    return new ForeignContentException(
        content, advice, advice == Advice.UNPACK ? "" : "unpack it, and ");
  }
}
