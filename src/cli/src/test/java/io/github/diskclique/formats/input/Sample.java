package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/**
 * The sites as one file.
 *
 * @param flags what it needs besides {@code --id name --weight load}
 * @param showsTruncation whether its format can tell that its end is missing
 */
record Sample(String name, byte[] bytes, String flags, boolean showsTruncation) {
  static final String CSV =
      "name,lon,lat,load,kind\n" + Site.each("\"{name}\",{lon},{lat},{load},{kind}\n", "");

  private static final String POINT = "{'type':'Point','coordinates':[{lon},{lat}]}";
  private static final String FEATURE =
      "{'type':'Feature','geometry':"
          + POINT
          + ",'properties':{'name':'{name}','load':{load},'kind':'{kind}','lon':0,'lat':0}}";
  private static final String RECORD =
      "{'name':'{name}','longitude':{lon},'latitude':'{lat}','load':{load},'kind':'{kind}'}";
  private static final String KML =
      "<?xml version='1.0'?>\n<kml xmlns='http://www.opengis.net/kml/2.2'><Document><Folder><name>All</name>"
          + Site.each(
              "<Placemark><name><![CDATA[{name}]]></name><ExtendedData><Data name='load'><value>{load}</value></Data><SchemaData><SimpleData name='kind'>{kind}</SimpleData></SchemaData></ExtendedData><Point><coordinates> {lon}, {lat},12 </coordinates></Point></Placemark>",
              "\n")
          + "</Folder></Document></kml>";

  static List<Sample> formats() throws IOException {
    String collection =
        json("{'type':'FeatureCollection','features':[" + Site.each(FEATURE, ",\n") + "]}");
    String gpx =
        "<gpx version='1.1'>"
            + Site.each(
                "<wpt lat='{lat}' lon='{lon}'><name>{name}</name><extensions><ogr:load>{load}</ogr:load><ogr:kind>{kind}</ogr:kind></extensions></wpt>",
                "\n")
            + "</gpx>";
    String sheet =
        "Sites in town\n\n|"
            + String.join("|", Site.COLUMNS)
            + "\n"
            + Site.each("|{name}|{lon}|{lat}|{load}|{kind}", "\n");
    List<Geometry> area = BinaryFiles.geometries("POLYGON ((0 0, 0 1, 1 1, 0 0))");
    return List.of(
        text("sites.csv", CSV),
        closed("sites.csv.gz", BinaryFiles.gzip(CSV.getBytes(UTF_8))),
        closed(
            "sites.zip",
            BinaryFiles.zip(
                Map.of(
                    "data/sites.csv",
                    CSV,
                    "README.txt",
                    "\"Sites\" in town",
                    "__MACOSX/._sites.csv",
                    CSV,
                    "notes.txt",
                    "none"))),
        closed("sites.geojson", collection.getBytes(UTF_8)),
        closed("geojson-named.csv", ("\uFEFF" + collection).getBytes(UTF_16LE)),
        closed(
            "sites.json.gz",
            BinaryFiles.gzip(json("[" + Site.each(RECORD, ",") + "]").getBytes(UTF_8))),
        text("sites.geojsonl", json(Site.each(FEATURE, "\n"))),
        text("sites.geojsons", json(Site.each("\036" + FEATURE + "\n", ""))),
        closed(
            "features.json", json("// sites\n[" + Site.each(FEATURE, ",") + "]").getBytes(UTF_8)),
        text(
            "nested.jsonl",
            json(
                Site.each(
                    "{'name':'{name}','at':{'lng':{lon},'lat':{lat}},'load':{load},'kind':'{kind}'}",
                    "\n"))),
        closed(
            "sites.shp.zip",
            BinaryFiles.zip(
                BinaryFiles.shapefile("sites", BinaryFiles.POINTS, BinaryFiles.WGS84_PRJ))),
        closed(
            "sites.gpkg",
            BinaryFiles.geoPackage(4326, Map.of("sites", BinaryFiles.POINTS, "area", area))),
        closed("sites.fgb", BinaryFiles.flatGeobuf(BinaryFiles.POINTS)),
        closed("sites.kml", KML.getBytes(UTF_8)),
        closed(
            "sites.kmz",
            BinaryFiles.zip(
                Map.of(
                    "doc.kml",
                    KML,
                    "files/icon.png",
                    new byte[] {-119, 'P', 'N', 'G', 0, 0, 1, 2}))),
        closed("sites.gpx", gpx.getBytes(UTF_8)),
        closed(
            "sites.xlsx",
            BinaryFiles.zip(
                BinaryFiles.workbook(Map.of("About", "Made in 2024", "Sites", sheet)))));
  }

  static List<Sample> spellings() {
    String semicolons = delimited(";");
    return List.of(
        text("semicolons", semicolons),
        text("tabs", delimited("\t")),
        text("pipes", delimited("|")),
        text("spaces", delimited("   ")),
        text("tabs and spaces", delimited(" \t\t")),
        text("header as a comment", "# " + delimited(" ")),
        text("padded", delimited(" , ")),
        text("decimal commas", semicolons.replace('.', ',')),
        text("decimal commas and spaces", delimited(" ").replace('.', ',')),
        text("quoted decimal commas", CSV.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
        text("grouped thousands", semicolons.replace('.', ',').replace("1200", "1.200,0")),
        text("separator line", "sep=;\n" + semicolons),
        encoded("UTF-8 with a mark", "\uFEFF" + CSV, UTF_8),
        encoded("UTF-16LE", "\uFEFF" + delimited("\t"), UTF_16LE),
        encoded("UTF-16BE", "\uFEFF" + CSV, UTF_16BE),
        new Sample("UTF-16 without a mark", CSV.getBytes(UTF_16LE), "--encoding utf-16le", false),
        encoded("UTF-32", "\uFEFF" + CSV, Charset.forName("UTF-32LE")),
        encoded("Windows-1252", CSV, Charset.forName("windows-1252")),
        text("CRLF", CSV.replace("\n", "\r\n")),
        text("CR", CSV.replace("\n", "\r")),
        text("no last line end", CSV.strip()),
        text("DOS end of file", CSV + "\032"),
        text("quoted newlines", "note," + CSV.replace("\n\"", "\n\"one\r\n1,2,3\",\"")),
        text("blank rows", "\n" + CSV.replace("\n", "\n\n,,,,\n  \n")),
        text("titles", "Sites, by lon, lat\nExported 2024-05-01;;;;\n\n" + semicolons),
        text("repeated header", CSV.replace("\"AP-4", "name,lon,lat,load,kind\n\"AP-4")),
        text("trailing delimiters", CSV.replace("door\n", "door,\n")),
        text("capitals", CSV.replace("name,lon,lat,load,kind", "NAME,LONGITUD,Latitud,Load,KIND")),
        text("units in names", CSV.replace("lon,lat", "Longitude (°E),Latitude (°N)")),
        text("typographic", CSV.replace(",-", ",\u00A0−").replace("40.", "４０．")),
        text(
            "scientific",
            CSV.replaceAll("(\\d)(\\d)\\.(\\d+)", "$1.$2$3E+01").replace("1200", "1.2e3")),
        text("hemispheres", CSV.replaceAll("-(73\\.\\d+),(40\\.\\d+)", "W$1,$2 N")),
        text("degrees, minutes and seconds", angles("%d°%d'%s\"%s")),
        text("spaced angles", angles("%d %d %s %s").replace('.', ',')),
        new Sample(
            "WKT",
            ("name,at,load,kind\n"
                    + Site.each("\"{name}\",POINT ({lon} {lat}),{load},{kind}\n", ""))
                .getBytes(UTF_8),
            "--crs wgs84",
            false),
        text(
            "EWKT",
            "name,at,load,kind\n"
                + Site.each("\"{name}\",SRID=4326;Point Z({lon} {lat} 5),{load},{kind}\n", "")),
        text(
            "hex EWKB",
            "name,at,load,kind\n"
                + Site.ALL.stream()
                    .map(site -> site.fill("\"{name}\"," + hexEwkb(site) + ",{load},{kind}\n"))
                    .collect(joining())),
        new Sample(
            "two numbers in a cell",
            ("name;at;load\n" + Site.each("{name};({lat}, {lon});{load}\n", "")).getBytes(UTF_8),
            "--crs wgs84 --axes yx",
            false),
        text(
            "split degrees",
            angles("%d;%d;%s;%s")
                .replace("lon;lat", "lon_d;lon_m;lon_s;E/W;lat_d;lat_m;lat_s;N/S")),
        text(
            "joined logs",
            Site.ALL.stream()
                .map(
                    site ->
                        site.fill(
                            site.name().length() % 2 == 0
                                ? "Log 1\nname;lon;lat;load\n{name};{lon};{lat};{load}\n"
                                : "Log 2\nload;lat;lon;kind;name\n{load};{lat};{lon};{kind};{name}\n"))
                .collect(joining())),
        text(
            "wrapped records",
            json("{'at':{'lon':1,'lat':2},'all':[" + Site.each(RECORD, ",") + "]}")),
        text("keyed records", json("{" + Site.each("'{name}':" + RECORD, ",") + "}")),
        text("nested records", json("[" + Site.each("{'all':[" + RECORD + "],'n':1}", ",") + "]")),
        text(
            "GeoJSON column",
            "name;at;load;kind\n"
                + Site.each("{name};\"" + POINT.replace("'", "\"\"") + "\";{load};{kind}\n", "")));
  }

  static List<Sample> all() throws IOException {
    return Stream.concat(formats().stream(), spellings().stream()).toList();
  }

  /** Returns JSON written with apostrophes for quotation marks. */
  static String json(String text) {
    return text.replace('\'', '"');
  }

  Path writeTo(Path folder) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  String allFlags() {
    return ("--id name --weight load " + flags).strip();
  }

  @Override
  public String toString() {
    return name;
  }

  private static String delimited(String delimiter) {
    return String.join(delimiter, Site.COLUMNS)
        + "\n"
        + Site.each(
            String.join(delimiter, "\"{name}\"", "{lon}", "{lat}", "{load}", "{kind}\n"), "");
  }

  private static String hexEwkb(Site site) {
    Geometry point = new GeometryFactory().createPoint(new Coordinate(site.lon(), site.lat()));
    point.setSRID(4326);
    return WKBWriter.toHex(new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN, true).write(point));
  }

  private static String angles(String format) {
    return "name;lon;lat;load;kind\n"
        + Site.ALL.stream()
            .map(
                site ->
                    site.fill(
                        "{name};"
                            + angle(format, -site.lon(), "W")
                            + ";"
                            + angle(format, site.lat(), "N")
                            + ";{load};{kind}\n"))
            .collect(joining());
  }

  private static String angle(String format, double degrees, String hemisphere) {
    long hundredths = Math.round(degrees * 360_000);
    return String.format(
        Locale.ROOT,
        format,
        hundredths / 360_000,
        hundredths / 6000 % 60,
        BigDecimal.valueOf(hundredths % 6000, 2),
        hemisphere);
  }

  private static Sample text(String name, String text) {
    return encoded(name, text, UTF_8);
  }

  private static Sample encoded(String name, String text, Charset charset) {
    return new Sample(name, text.getBytes(charset), "", false);
  }

  private static Sample closed(String name, byte[] bytes) {
    return new Sample(name, bytes, "", true);
  }
}
