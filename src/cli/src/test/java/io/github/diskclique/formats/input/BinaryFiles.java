package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.flatbuffers.FlatBufferBuilder;
import io.github.diskclique.formats.input.value.Geometries;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.WKBWriter;
import org.wololo.flatgeobuf.ColumnMeta;
import org.wololo.flatgeobuf.Constants;
import org.wololo.flatgeobuf.GeometryConversions;
import org.wololo.flatgeobuf.HeaderMeta;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.GeometryType;

/** Writes small files in the binary formats. Geometry number i has the attributes of site i. */
final class BinaryFiles {
  static final String SHEET_NAMESPACE =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  static final List<Geometry> POINTS = Site.ALL.stream().<Geometry>map(Site::point).toList();
  static final String WGS84_PRJ =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

  private BinaryFiles() {}

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Packs contents, each of which is a byte array or a string. */
  static byte[] zip(Map<String, ?> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, ?> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(
            file.getValue() instanceof byte[] content
                ? content
                : file.getValue().toString().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns the parts of a workbook. Cells are split at "|", and those that parse are numbers. */
  static Map<String, String> workbook(Map<String, String> sheets) {
    String relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new TreeMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (Map.Entry<String, String> sheet : new TreeMap<>(sheets).entrySet()) {
      int id = parts.size() + 1;
      names.append(
          "<sheet name='%s' sheetId='%d' r:id='rId%d'/>".formatted(sheet.getKey(), id, id));
      links.append(
          "<Relationship Id='rId%d' Type='%s/worksheet' Target='worksheets/sheet%d.xml'/>"
              .formatted(id, relationships, id));
      parts.put("xl/worksheets/sheet" + id + ".xml", sheet(sheet.getValue().lines().toList()));
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook "
            + SHEET_NAMESPACE
            + " xmlns:r='"
            + relationships
            + "'><sheets>"
            + names
            + "</sheets></workbook>");
    String linkList =
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>%s</Relationships>";
    parts.put("xl/_rels/workbook.xml.rels", linkList.formatted(links));
    parts.put(
        "_rels/.rels",
        linkList.formatted(
            "<Relationship Id='main' Type='"
                + relationships
                + "/officeDocument' Target='xl/workbook.xml'/>"));
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + ("<Default Extension='xml' ContentType='" + type + "worksheet+xml'/>")
            + ("<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/>")
            + ("<Override PartName='/xl/sharedStrings.xml' ContentType='"
                + type
                + "sharedStrings+xml'/>")
            + ("<Override PartName='/xl/workbook.xml' ContentType='"
                + type
                + "sheet.main+xml'/></Types>"));
    return parts;
  }

  private static String sheet(List<String> lines) {
    StringBuilder xml = new StringBuilder("<worksheet " + SHEET_NAMESPACE + "><sheetData>");
    for (int row = 1; row <= lines.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : lines.get(row - 1).split("\\|", -1)) {
        String template =
            cell.matches("-?[\\d.]+")
                ? "<c r='%c%d'><v>%s</v></c>"
                : "<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>";
        xml.append(cell.isEmpty() ? "" : String.format(Locale.ROOT, template, column, row, cell));
        column++;
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  /** Returns the files of a Shapefile of points, multipoints or polygons, whose rings it keeps. */
  static Map<String, byte[]> shapefile(String stem, List<Geometry> shapes, String prj) {
    ByteBuffer shp = ByteBuffer.allocate(1 << 12).putInt(9994).position(100);
    for (int i = 0; i < shapes.size(); i++) {
      byte[] shape = shape(shapes.get(i));
      shp.putInt(i + 1).putInt(shape.length / 2).put(shape);
    }
    shp.putInt(24, shp.position() / 2);
    return new TreeMap<>(
        Map.of(
            stem + ".shp",
            written(shp),
            stem + ".dbf",
            dbase(shapes.size()),
            stem + ".prj",
            prj.getBytes(UTF_8)));
  }

  private static byte[] shape(Geometry geometry) {
    ByteBuffer shape = littleEndian();
    if (geometry instanceof Point) {
      shape.putInt(geometry.isEmpty() ? 0 : 1);
    } else if (geometry instanceof MultiPoint) {
      shape.putInt(8).position(36).putInt(geometry.getNumPoints());
    } else {
      Geometry rings = geometry.getBoundary();
      shape.putInt(5).position(36).putInt(rings.getNumGeometries()).putInt(geometry.getNumPoints());
      for (int ring = 0, start = 0; ring < rings.getNumGeometries(); ring++) {
        shape.putInt(start);
        start += rings.getGeometryN(ring).getNumPoints();
      }
    }
    Stream.of(geometry.getCoordinates()).forEach(at -> shape.putDouble(at.x).putDouble(at.y));
    return written(shape);
  }

  private static byte[] dbase(int records) {
    ByteBuffer dbf =
        littleEndian()
            .putInt(3)
            .putInt(records)
            .putShort((short) 129)
            .putShort((short) 61)
            .position(32);
    for (String field : List.of("NAME       C", "LOAD       N", "KIND       C")) {
      dbf.put(field.replace(' ', '\0').getBytes(US_ASCII))
          .putInt(0)
          .put((byte) 20)
          .put(new byte[15]);
    }
    dbf.put((byte) 0x0D);
    for (Site site : Site.ALL.subList(0, records)) {
      dbf.put(
          " %-20s%16s.000%-20s"
              .formatted(site.name(), site.load(), site.kind())
              .getBytes(ISO_8859_1));
    }
    return written(dbf);
  }

  static byte[] flatGeobuf(List<Geometry> geometries) throws IOException {
    HeaderMeta header = new HeaderMeta();
    header.geometryType = GeometryType.Unknown;
    header.srid = 4326;
    header.featuresCount = geometries.size();
    header.columns =
        List.of(
            column("name", ColumnType.String),
            column("load", ColumnType.Int),
            column("kind", ColumnType.String));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(Constants.MAGIC_BYTES);
    HeaderMeta.write(header, out, new FlatBufferBuilder());
    for (int i = 0; i < geometries.size(); i++) {
      Site site = Site.ALL.get(i);
      byte[] name = site.name().getBytes(UTF_8);
      ByteBuffer values =
          littleEndian()
              .putShort((short) 0)
              .putInt(name.length)
              .put(name)
              .putShort((short) 1)
              .putInt(site.load())
              .putShort((short) 2)
              .putInt(site.kind().length())
              .put(site.kind().getBytes(UTF_8));
      FlatBufferBuilder builder = new FlatBufferBuilder();
      int properties = Feature.createPropertiesVector(builder, written(values));
      int geometry = flatGeometry(builder, geometries.get(i));
      builder.finishSizePrefixed(Feature.createFeature(builder, geometry, properties, 0));
      out.write(builder.sizedByteArray());
    }
    return out.toByteArray();
  }

  /** The library writes no collections. */
  private static int flatGeometry(FlatBufferBuilder builder, Geometry geometry) throws IOException {
    if (!geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      return GeometryConversions.serialize(builder, geometry, (byte) GeometryType.Unknown);
    }
    int[] parts = new int[geometry.getNumGeometries()];
    for (int part = 0; part < parts.length; part++) {
      parts[part] = flatGeometry(builder, geometry.getGeometryN(part));
    }
    int list = org.wololo.flatgeobuf.generated.Geometry.createPartsVector(builder, parts);
    return org.wololo.flatgeobuf.generated.Geometry.createGeometry(
        builder, 0, 0, 0, 0, 0, 0, GeometryType.GeometryCollection, list);
  }

  private static ColumnMeta column(String name, int type) {
    ColumnMeta column = new ColumnMeta();
    column.name = name;
    column.type = (byte) type;
    return column;
  }

  static byte[] geoPackage(int epsg, Map<String, List<Geometry>> layers) throws IOException {
    Path file = Files.createTempFile("sites", ".gpkg");
    try {
      try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
          Statement sql = database.createStatement()) {
        sql.executeUpdate(
            """
            PRAGMA page_size = 512; PRAGMA synchronous = OFF;
            CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
            CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
            INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', %s, 'undefined');
            """
                .formatted(epsg));
        for (String layer : new TreeSet<>(layers.keySet())) {
          sql.executeUpdate(
              "INSERT INTO gpkg_geometry_columns VALUES ('" + layer + "', 'geom', 7)");
          sql.executeUpdate(
              "CREATE TABLE " + layer + " (geom BLOB, name TEXT, load REAL, kind TEXT)");
          for (int i = 0; i < layers.get(layer).size(); i++) {
            String blob =
                "4750000107000000"
                    + WKBWriter.toHex(new WKBWriter().write(layers.get(layer).get(i)));
            sql.executeUpdate(
                Site.ALL
                    .get(i)
                    .fill(
                        "INSERT INTO "
                            + layer
                            + " VALUES (x'"
                            + blob
                            + "', '{name}', {load}, '{kind}')"));
          }
        }
      }
      return Files.readAllBytes(file);
    } catch (SQLException e) {
      throw new IOException(e);
    } finally {
      Files.delete(file);
    }
  }

  static List<Geometry> geometries(String... wkt) {
    return Stream.of(wkt).map(Geometries::parse).toList();
  }

  private static ByteBuffer littleEndian() {
    return ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] written(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    return bytes;
  }
}
