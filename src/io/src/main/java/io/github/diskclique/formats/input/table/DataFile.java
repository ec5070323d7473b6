package io.github.diskclique.formats.input.table;

import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.input.table.UnsupportedFormatException.Advice;
import io.github.diskclique.formats.input.table.UnsupportedFormatException.Format;
import io.github.diskclique.formats.input.value.InputLimit;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file of any supported format, as layers. Its content decides the format, never its name. */
public final class DataFile implements Closeable {
  private static final int HEAD_BYTES = 4096;
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int MAX_ARCHIVE_DEPTH = 4;
  private static final Pattern JSON =
      Pattern.compile(
          "(?://.*+|/\\*(?s:.*?)\\*/|[\\s\\x1e]++){0,200}+(\\{\\s*+[\"}/]|\\[\\s*+[\\[{\\]/])");
  private static final Pattern XML =
      Pattern.compile("\\s*+<(\\?xml|!|(\\w+:)?(kml|gpx|html|Document)\\b)");

  /** A control character, or UTF-16 with no mark. NULs alone may pad a fixed-width export. */
  private static final Pattern NOT_TEXT = Pattern.compile("[\\x01-\\x08]|([^\\x00]\\x00){3}");

  /** What travels with data in an archive or folder, and is no table of its own. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i)(.*/)?(readme[^/]*|licen[cs]e(\\.\\w+)?)"
              + "|.*\\.(md|prj|qpj|cpg|cst|csvt|dbf|shx|sbn|sbx|fbn|fbx|ain|aih|atx|ixs|mxs|qix|fix)"
              + "|.*\\.(qml|qmd|sld|xsd|lyrx?|shp\\.xml)|.*-(wal|shm|journal)");

  private final TempFiles tempFiles = new TempFiles();
  private final ReadOptions options;

  public DataFile(ReadOptions options) {
    this.options = options;
  }

  /** Returns the layers of a file, which can be read until this is closed. */
  public List<Layer> layers(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw Files.exists(file.resolve("gdb"))
          ? geodatabase()
          : new IOException("this is a folder; name a file in it");
    }
    if (Files.isRegularFile(file)) {
      return layers(Source.of(file).with(options), 0);
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return layers(pipe);
    }
  }

  /** Returns the layers of a stream. It is copied, since some decisions need a second pass. */
  public List<Layer> layers(InputStream stream) throws IOException {
    return layers(Source.of(tempFiles.copy(stream), "input", Source.Folder.EMPTY).with(options), 0);
  }

  @Override
  public void close() throws IOException {
    tempFiles.close();
  }

  private List<Layer> layers(Source source, int depth) throws IOException {
    if (depth > MAX_ARCHIVE_DEPTH) {
      throw new LimitExceededException(
          "past the limit of " + MAX_ARCHIVE_DEPTH + " archives within each other");
    }
    byte[] head = source.head(HEAD_BYTES);
    String magic = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
    if (magic.startsWith("1f8b")) {
      try {
        return layers(Archives.gunzip(source), depth + 1);
      } catch (UnsupportedFormatException content) {
        throw content.packed();
      }
    }
    String start = new String(head, ISO_8859_1);
    Format.refuse(start);
    if (source.extension().matches("\\.(shx|sbn|sbx)") && magic.startsWith("000027")) {
      throw new IOException("this is a Shapefile's index; name its .shp file");
    }
    return switch (magic) {
      case "504b0304", "504b0506" -> zipped(source, depth);
      case "0000270a" ->
          List.of(
              new Layer(
                  source.name(),
                  () -> ShapefileTable.open(source),
                  () -> ShapefileTable.charset(source)));
      case "66676203" -> whole(source, () -> FlatGeobufTable.open(source));
      // Text may begin with PAR1 too, but does not go on with a control character.
      case "50415231" ->
          start.matches("(?s)PAR1[^\\x00-\\x08\\x15]+") ? text(source) : parquet(source);
      default ->
          start.startsWith("SQLite format 3\0")
              ? GeoPackageTable.layers(source, tempFiles)
              : text(source);
    };
  }

  private List<Layer> parquet(Source source) throws IOException {
    try {
      for (String type : List.of("parquet.hadoop.ParquetFileReader", "hadoop.conf.Configuration")) {
        Class<?> found =
            Class.forName("org.apache." + type, false, DataFile.class.getClassLoader());
        DataFile.class.getModule().addReads(found.getModule());
      }
    } catch (ClassNotFoundException e) {
      throw new IOException(
          "reading Parquet needs org.apache.parquet:parquet-hadoop, and Hadoop or blue.strategic.parquet:parquet-floor, on the class path",
          e);
    }
    Path file = source.file(tempFiles);
    return whole(source, () -> ParquetTable.open(file, options.geometry()));
  }

  private List<Layer> zipped(Source archive, int depth) throws IOException {
    List<Source> entries = Archives.unzip(archive, archive.file(tempFiles), tempFiles);
    Set<String> names = entries.stream().map(Source::name).collect(Collectors.toSet());
    if (names.contains("xl/workbook.bin")) {
      throw new UnsupportedFormatException("a binary Excel workbook", Advice.SAVE);
    }
    if (names.contains("[Content_Types].xml")
        && names.stream().anyMatch(name -> name.startsWith("xl/"))) {
      return SheetTable.layers(archive, tempFiles);
    }
    if (names.containsAll(List.of("mimetype", "content.xml"))) {
      throw new UnsupportedFormatException("an OpenDocument file", Advice.SAVE);
    }
    List<Layer> layers = new ArrayList<>();
    List<UnsupportedFormatException> foreign = new ArrayList<>();
    for (Source entry : entries) {
      try {
        if (entry.name().toLowerCase(Locale.ROOT).contains(".gdb/")) {
          throw geodatabase();
        }
        if (!isCompanion(entry.name())) {
          layers.addAll(layers(entry, depth + 1));
        }
      } catch (UnsupportedFormatException content) {
        foreign.add(content);
      } catch (IOException damage) {
        // Like a layer that fails when it is read, this is for the choice of layer to weigh.
        layers.addAll(
            whole(
                entry,
                () -> {
                  throw damage;
                }));
      }
      InputLimit.LAYERS.check(layers.size());
    }
    foreign.removeIf(content -> !content.mayBeData());
    if (layers.isEmpty() && !foreign.isEmpty()) {
      throw foreign.get(0).packed();
    }
    return layers;
  }

  static boolean isCompanion(String path) {
    return COMPANION.matcher(path).matches();
  }

  static UnsupportedFormatException geodatabase() {
    return new UnsupportedFormatException("a file geodatabase", Advice.OGR);
  }

  private List<Layer> text(Source bytes) throws IOException {
    Source source;
    String start;
    try {
      // Detected once, for all the passes.
      source = bytes.encodedAs(XmlCursor.asDeclared(bytes).charset());
      start = source.start(SAMPLE_CHARS);
    } catch (CharacterCodingException | UnsupportedCharsetException e) {
      throw notText(bytes);
    }
    if (start.indexOf('\0') >= 0 && NOT_TEXT.matcher(start).find()) {
      throw notText(source);
    }
    if (JSON.matcher(start).lookingAt()) {
      return List.of(JsonLayer.of(source));
    }
    if (!XML.matcher(start).lookingAt()) {
      Delimiter delimiter = Delimiter.detect(wholeLines(start), options);
      return wholeText(
          source, () -> new DelimitedTable(source.openText(), start, delimiter, options));
    }
    try (XmlCursor xml = XmlCursor.open(source)) {
      String root = String.valueOf(xml.nextStart());
      return switch (root) {
        case "kml", "Document" ->
            wholeText(
                source, () -> new KmlTable(XmlCursor.open(source), source.options().allowed()));
        case "gpx" -> wholeText(source, () -> new GpxTable(XmlCursor.open(source)));
        default ->
            throw new UnsupportedFormatException("XML with the root " + quote(root), Advice.NONE);
      };
    }
  }

  /** A line that the sample cuts within quotation marks would vote for the wrong delimiter. */
  private static String wholeLines(String start) {
    int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
    boolean isCut = start.length() == SAMPLE_CHARS && start.indexOf('"', lastBreak) > 0;
    return isCut && lastBreak > 0 ? start.substring(0, lastBreak + 1) : start;
  }

  private static IOException notText(Source source) {
    return source.extension().equals(".dbf")
        ? new IOException("these are a Shapefile's attributes; name its .shp file")
        : new UnsupportedFormatException(
            "binary data, or text whose encoding PointFile.encoding must name", Advice.NONE);
  }

  /** Opens a file as text. */
  public static BufferedReader openText(Path file) throws IOException {
    return Source.of(file).openText();
  }

  private static List<Layer> whole(Source source, Opener<Table> opener) {
    return List.of(new Layer(source.name(), opener));
  }

  private static List<Layer> wholeText(Source source, Opener<Table> opener) {
    return List.of(new Layer(source.name(), opener, source::charset));
  }
}
