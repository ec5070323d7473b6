package io.github.diskclique.formats.input.table;

import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.value.InputLimits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file of any supported format, as layers. Its content decides the format, never its name. */
public final class DataFile implements Closeable {
  private static final int HEAD_BYTES = 4096;
  private static final int MAX_ARCHIVE_DEPTH = 4;
  private static final String SUPPORTED =
      "delimited text, GeoJSON, JSON, Shapefile, GeoPackage, FlatGeobuf, KML, GPX or xlsx, plain or in gz or zip";
  private static final Pattern JSON =
      Pattern.compile(
          "(?://.*+|/\\*(?s:.*?)\\*/|[\\s\\x1e]++){0,200}+(\\{\\s*+[\"}/]|\\[\\s*+[\\[{\\]/])");
  private static final Pattern XML =
      Pattern.compile("\\s*+<(\\?xml|!|(\\w+:)?(kml|gpx|html|Document)\\b)");

  /** Text that travels with data in an archive, and is no table. */
  private static final Pattern COMPANION =
      Pattern.compile("(?i)(.*/)?(readme|licen[cs]e)[^/]*|.*\\.(md|prj|qpj|cpg|csvt|dbf|shx)");

  /** Formats that people try, by their first bytes. */
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "d0cf11e0", "an old or password-protected Excel workbook",
          "50415231", "a Parquet file",
          "25504446", "a PDF document",
          "377abcaf", "a 7z archive",
          "52617221", "a RAR archive",
          "fd377a58", "an xz archive",
          "28b52ffd", "a Zstandard archive",
          "425a6839", "a bzip2 archive");

  private final Scratch scratch = new Scratch();
  private final @Nullable Charset encoding;

  /** Content that is none of the formats: an error by itself, and passed over in an archive. */
  private static final class UnsupportedException extends IOException {
    private static final long serialVersionUID = 1L;

    UnsupportedException(String content) {
      super("this is " + content + "; the input must be " + SUPPORTED);
    }
  }

  /** Prepares to read text in the given character set, or else in the one that it seems to have. */
  public DataFile(@Nullable Charset encoding) {
    this.encoding = encoding;
  }

  /** Returns the layers of a file, which can be read until this is closed. */
  public List<Layer> layers(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("this is a folder; name a file in it");
    }
    if (Files.isRegularFile(file)) {
      return layers(Source.of(file).encodedAs(encoding), 0);
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return layers(pipe);
    }
  }

  /** Returns the layers of a stream. It is copied, since some decisions need a second pass. */
  public List<Layer> layers(InputStream stream) throws IOException {
    return layers(
        Source.of(scratch.copy(stream), "input", Source.Folder.EMPTY).encodedAs(encoding), 0);
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }

  private List<Layer> layers(Source source, int depth) throws IOException {
    if (depth > MAX_ARCHIVE_DEPTH) {
      throw new LimitExceededException(
          "past the limit of " + MAX_ARCHIVE_DEPTH + " archives within each other");
    }
    byte[] head = source.head(HEAD_BYTES);
    String magic = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
    if (magic.startsWith("1f8b")) {
      return layers(Archives.gunzip(source), depth + 1);
    }
    if (UNSUPPORTED.containsKey(magic)) {
      throw new UnsupportedException(UNSUPPORTED.get(magic));
    }
    if (source.extension().equals(".shx") && magic.equals("0000270a")) {
      throw new IOException("this is a Shapefile's index; name its .shp file");
    }
    return switch (magic) {
      case "504b0304", "504b0506" -> zipped(source, depth);
      case "0000270a" -> whole(source, () -> ShapefileTable.open(source));
      case "66676203" -> whole(source, () -> FlatGeobufTable.open(source));
      default ->
          new String(head, ISO_8859_1).startsWith("SQLite format 3\0")
              ? GeoPackageTable.layers(source.file(scratch), scratch)
              : text(source);
    };
  }

  private List<Layer> zipped(Source archive, int depth) throws IOException {
    Path file = archive.file(scratch);
    List<Source> entries = Archives.unzip(archive, file, scratch);
    Set<String> names = entries.stream().map(Source::name).collect(Collectors.toSet());
    if (names.contains("[Content_Types].xml")
        && names.stream().anyMatch(name -> name.startsWith("xl/"))) {
      Archives.verify(entries);
      return SheetTable.layers(file, scratch);
    }
    if (names.containsAll(List.of("mimetype", "content.xml"))) {
      throw new UnsupportedException("an OpenDocument file");
    }
    List<Layer> layers = new ArrayList<>();
    for (Source entry : entries) {
      layers.addAll(
          COMPANION.matcher(entry.name()).matches() ? List.of() : layersOrNone(entry, depth + 1));
      InputLimits.checkLayers(layers.size());
    }
    return layers;
  }

  private List<Layer> layersOrNone(Source entry, int depth) throws IOException {
    try {
      return layers(entry, depth);
    } catch (UnsupportedException iconOrMetadata) {
      return List.of();
    }
  }

  private static List<Layer> text(Source source) throws IOException {
    String start;
    try (Reader text = source.openText()) {
      start = TextReader.head(text, HEAD_BYTES);
    } catch (TextReader.EncodingException e) {
      throw new UnsupportedException("binary data, or damaged text");
    }
    // A NUL alone may be the padding of a fixed-width export.
    if (start.indexOf('\0') >= 0
        && start.chars().anyMatch(character -> character > 0 && character < '\t')) {
      throw source.extension().equals(".dbf")
          ? new IOException("these are a Shapefile's attributes; name its .shp file")
          : new UnsupportedException("binary data");
    }
    if (JSON.matcher(start).lookingAt()) {
      return whole(source, () -> JsonTable.open(source));
    }
    if (!XML.matcher(start).lookingAt()) {
      return whole(source, () -> DelimitedTable.open(source));
    }
    try (XmlCursor xml = XmlCursor.open(source)) {
      String root = String.valueOf(xml.nextStart());
      return switch (root) {
        case "kml", "Document" -> whole(source, () -> new KmlTable(XmlCursor.open(source)));
        case "gpx" -> whole(source, () -> new GpxTable(XmlCursor.open(source)));
        default -> throw new UnsupportedException("XML with the root " + quote(root));
      };
    }
  }

  private static List<Layer> whole(Source source, Opener<Table> opener) {
    return List.of(new Layer(source.name(), opener));
  }
}
