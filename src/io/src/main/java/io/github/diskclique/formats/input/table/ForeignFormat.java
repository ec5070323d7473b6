package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.table.ForeignContentException.Advice;
import java.util.regex.Pattern;

/** The formats that people try and that are not read, and what to do with each. */
enum ForeignFormat {
  OSM_XML("OpenStreetMap XML", Advice.OGR_POINTS, ForeignFormat.XML_PROLOG, "<osm", "[\\s>]"),
  OSM_PBF("an OpenStreetMap PBF file", Advice.OGR_POINTS, ".{6}", "OSMHeader", ""),
  GML(
      "GML",
      Advice.OGR,
      ForeignFormat.XML_PROLOG + "<(?!(\\w+:)?(kml|gpx|Document)\\b)\\w[^>]*",
      "opengis.net/",
      "(gml|wfs)"),
  MAPINFO_TAB("a MapInfo file", Advice.OGR, "", "!table", "\\s"),
  MAPINFO_MIF("a MapInfo file", Advice.OGR, "(?i:version) \\d+\\s++", "Charset ", ""),
  DXF("a DXF drawing", Advice.OGR, " *+0\\r?\\n", "SECTION", "\\r?\\n"),
  ARROW("an Arrow or Feather file", Advice.OGR, "", "ARROW1\0\0", ""),
  ACCESS("an Access database", Advice.OGR, "", "\0\1\0\0Standard ", ""),
  OLD_EXCEL("an old or password-protected Excel workbook", Advice.SAVE, "", "\320\317\021\340", ""),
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
  ForeignFormat(String description, Advice advice, String before, String mark, String after) {
    this.description = description;
    this.advice = advice;
    this.before = before;
    this.mark = mark;
    this.after = after;
  }

  /** Refuses a file by its first bytes, each given as one character. */
  static void refuse(String head) throws ForeignContentException {
    for (ForeignFormat format : values()) {
      // The mark comes first, since compiling every pattern would add 15 ms to each run.
      if (head.contains(format.mark) && format.pattern().matcher(head).lookingAt()) {
        throw new ForeignContentException(format.description, format.advice);
      }
    }
  }

  private Pattern pattern() {
    return Pattern.compile(before + Pattern.quote(mark) + after, Pattern.DOTALL);
  }
}
