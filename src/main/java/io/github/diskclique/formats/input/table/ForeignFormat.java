package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.table.ForeignContentException.Advice;
import java.util.regex.Pattern;

/** The formats that people try and that are not read, and what to do with each. */
enum ForeignFormat {
  OSM_XML(
      "OpenStreetMap XML",
      "(?s)(\\xEF\\xBB\\xBF)?\\s*+(<[?!][^>]*+>\\s*+){0,9}<osm[\\s>]",
      Advice.OGR_POINTS),
  OSM_PBF("an OpenStreetMap PBF file", "(?s).{6}OSMHeader", Advice.OGR_POINTS),
  GML(
      "GML",
      "(?s)(\\xEF\\xBB\\xBF)?\\s*+(<[?!][^>]*+>\\s*+){0,9}<(?!(\\w+:)?(kml|gpx|Document)\\b)\\w[^>]*opengis\\.net/(gml|wfs)",
      Advice.OGR),
  MAPINFO("a MapInfo file", "(?i)!table\\s|version \\d+\\s++charset ", Advice.OGR),
  DXF("a DXF drawing", " *+0\\r?\\nSECTION\\r?\\n|AutoCAD Binary DXF", Advice.OGR),
  ARROW("an Arrow or Feather file", "ARROW1\\x00\\x00", Advice.OGR),
  ACCESS("an Access database", "\\x00\\x01\\x00\\x00Standard (Jet|ACE) DB", Advice.OGR),
  OLD_EXCEL("an old or password-protected Excel workbook", "\\xD0\\xCF\\x11\\xE0", Advice.SAVE),
  ENCRYPTED_PARQUET("an encrypted Parquet file", "(?s)PARE(\\x15|..\\x00\\x00)", Advice.NONE),
  PDF("a PDF document", "%PDF", Advice.NONE),
  SEVEN_ZIP("a 7z archive", "7z\\xBC\\xAF", Advice.UNPACK),
  RAR("a RAR archive", "Rar!", Advice.UNPACK),
  XZ("an xz archive", "\\xFD7zX", Advice.UNPACK),
  ZSTANDARD("a Zstandard archive", "\\x28\\xB5\\x2F\\xFD", Advice.UNPACK),
  BZIP2("a bzip2 archive", "BZh[1-9]1AY&SY", Advice.UNPACK),
  TAR("a tar archive", "(?s).{257}ustar[ \\x00][ 0]", Advice.UNPACK);

  private final String description;
  private final String start;
  private final Advice advice;

  ForeignFormat(String description, String start, Advice advice) {
    this.description = description;
    this.start = start;
    this.advice = advice;
  }

  /** Refuses a file by its first bytes, each given as one character. */
  static void refuse(String head) throws ForeignContentException {
    for (ForeignFormat format : values()) {
      if (Pattern.compile(format.start).matcher(head).lookingAt()) {
        throw new ForeignContentException(format.description, format.advice);
      }
    }
  }
}
