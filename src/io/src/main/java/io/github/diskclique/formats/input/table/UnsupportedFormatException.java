package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.table.UnsupportedFormatException.Advice;
import java.io.IOException;
import java.util.regex.Pattern;

/** Content that is none of the formats: an error by itself, and passed over in an archive. */
public final class UnsupportedFormatException extends IOException {
  private static final long serialVersionUID = 1L;
  private static final String SUPPORTED =
      "delimited text, GeoJSON, JSON, Parquet, Shapefile, GeoPackage, FlatGeobuf, KML, GPX or xlsx, plain or in gz or zip";

  /** What to do with such a file. FILE stands for it, as its name could hold a shell's syntax. */
  enum Advice {
    NONE(""),
    SAVE("save it as xlsx or CSV"),
    UNPACK("unpack it"),
    UNFENCE("delete the lines of backticks, and all that is outside them"),
    OGR("convert it with GDAL: ogr2ogr converted.gpkg FILE"),
    OGR_POINTS("convert it with GDAL: ogr2ogr converted.gpkg FILE points");

    private final String text;

    Advice(String text) {
      this.text = text;
    }
  }

  private final String content;
  private final Advice advice;

  UnsupportedFormatException(String content, Advice advice) {
    this(content, advice, "");
  }

  private UnsupportedFormatException(String content, Advice advice, String firstStep) {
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
  UnsupportedFormatException packed() {
    return new UnsupportedFormatException(
        content, advice, advice == Advice.UNPACK ? "" : "unpack it, and ");
  }

  /** The formats that people try and that are not read, and what to do with each. */
  enum Format {
    OSM_XML("OpenStreetMap XML", Advice.OGR_POINTS, Format.XML_PROLOG, "<osm", "[\\s>]"),
    OSM_PBF("an OpenStreetMap PBF file", Advice.OGR_POINTS, ".{6}", "OSMHeader", ""),
    GML(
        "GML",
        Advice.OGR,
        Format.XML_PROLOG + "<(?!(\\w+:)?(kml|gpx|Document)\\b)\\w[^>]*",
        "opengis.net/",
        "(gml|wfs)"),
    MAPINFO_TAB("a MapInfo file", Advice.OGR, "", "!table", "\\s"),
    MAPINFO_MIF("a MapInfo file", Advice.OGR, "(?i:version) \\d+\\s++", "Charset ", ""),
    DXF("a DXF drawing", Advice.OGR, " *+0\\r?\\n", "SECTION", "\\r?\\n"),
    FENCED_JSON(
        "JSON in a Markdown fence",
        Advice.UNFENCE,
        "(\\xEF\\xBB\\xBF|[^\"<]*\\n)? *+",
        "```",
        "\\w*+\\s*+[\\[{]"),
    ARROW("an Arrow or Feather file", Advice.OGR, "", "ARROW1\0\0", ""),
    ACCESS("an Access database", Advice.OGR, "", "\0\1\0\0Standard ", ""),
    OLD_EXCEL(
        "an old or password-protected Excel workbook", Advice.SAVE, "", "\320\317\021\340", ""),
    ENCRYPTED_PARQUET("an encrypted Parquet file", Advice.NONE, "", "PARE", "(\\x15|..\\x00\\x00)"),
    PDF("a PDF document", Advice.NONE, "", "%PDF", ""),
    SEVEN_ZIP("a 7z archive", Advice.UNPACK, "", "7z\274\257", ""),
    RAR("a RAR archive", Advice.UNPACK, "", "Rar!", ""),
    XZ("an xz archive", Advice.UNPACK, "", "\3757zX", ""),
    ZSTANDARD("a Zstandard archive", Advice.UNPACK, "", "(\265/\375", ""),
    BZIP2("a bzip2 archive", Advice.UNPACK, "BZh[1-9]", "1AY&SY", ""),
    TAR("a tar archive", Advice.UNPACK, ".{257}", "ustar", "[ \\x00][ 0]");

    private static final String XML_PROLOG = "(\\xEF\\xBB\\xBF)?\\s*+(<[?!][^>]*+>\\s*+){0,9}";

    private final String description;
    private final Advice advice;
    private final String before;
    private final String mark;
    private final String after;

    /** A file starts with a pattern, a literal mark and another pattern. */
    Format(String description, Advice advice, String before, String mark, String after) {
      this.description = description;
      this.advice = advice;
      this.before = before;
      this.mark = mark;
      this.after = after;
    }

    /** Refuses a file by its first bytes, each given as one character. */
    static void refuse(String head) throws UnsupportedFormatException {
      for (Format format : values()) {
        // The mark comes first, since compiling every pattern would add 15 ms to each run.
        if (head.contains(format.mark) && format.pattern().matcher(head).lookingAt()) {
          throw new UnsupportedFormatException(format.description, format.advice);
        }
      }
    }

    private Pattern pattern() {
      return Pattern.compile(before + Pattern.quote(mark) + after, Pattern.DOTALL);
    }
  }
}
