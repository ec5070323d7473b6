package io.github.diskclique.cli;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.InputRequest.Axes;
import io.github.diskclique.formats.input.InputRequest.Unique;
import io.github.diskclique.formats.input.RowFilter;
import io.github.diskclique.formats.view.UsageException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input files of a command, and the flags that say how to read them. */
final class InputOptions {

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "The points: delimited text, GeoJSON, JSON, Parquet, Shapefile, GeoPackage, FlatGeobuf, KML, GPX or xlsx, plain or in gz or zip, or a folder of them. - is standard input.")
  private List<String> inputs;

  @Option(
      names = "--x",
      paramLabel = "COL",
      description =
          "The column of x or longitude: a name in any letter case, or a 1-based number. COL,SIDE or DEG,MIN,SEC[,SIDE] for an angle in several columns.")
  private @Nullable String x;

  @Option(names = "--y", paramLabel = "COL", description = "The column of y or latitude.")
  private @Nullable String y;

  @Option(
      names = "--geometry",
      paramLabel = "COL",
      description = "A column of WKT, GeoJSON, hex WKB or two numbers, in place of --x and --y.")
  private @Nullable String geometry;

  @Option(
      names = "--axes",
      paramLabel = "xy|yx",
      description = "The order of the numbers within a geometry, or within a cell of two.")
  private @Nullable Axes axes;

  @Option(
      names = "--xy-scale",
      paramLabel = "F",
      description = "Multiply both coordinates by F, such as 1e-7 for degrees in whole numbers.")
  private @Nullable BigDecimal xyScale;

  @Option(names = "--centroids", description = "Count a line or polygon as its centroid.")
  private boolean centroids;

  @Option(
      names = "--id",
      paramLabel = "COLS",
      description = "The column of ids, or several to join with /. Default: the data row's number.")
  private @Nullable String id;

  @Option(
      names = "--unique",
      paramLabel = "RULE",
      description = "Keep one row for each id: first, last, max:COL or min:COL.")
  private @Nullable Unique unique;

  @Option(
      names = "--weight",
      paramLabel = "COL",
      description = "A column of whole weights. Default: each point weighs 1.")
  private @Nullable String weight;

  @Option(
      names = "--weight-scale",
      paramLabel = "F",
      description = "Multiply each weight by F, and round it to a whole number.")
  private @Nullable BigDecimal weightScale;

  @Option(
      names = "--time",
      paramLabel = "COL",
      description = "A column of dates or times. With no offset, they are in UTC.")
  private @Nullable String time;

  @Option(
      names = "--within",
      paramLabel = "DURATION",
      converter = Quantities.Span.class,
      description =
          "With --time, two points conflict only if also this near in time: 30s, 10min, 2h, 14d.")
  private @Nullable Duration within;

  @Option(
      names = "--crs",
      paramLabel = "planar|wgs84|EPSG:n",
      description =
          "The input's coordinate system. Default: the file's own, or what its column names imply.")
  private @Nullable CoordinateSystem crs;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The layer, sheet, file in an archive or array of JSON records to read.")
  private @Nullable String layer;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The character set of text or of a .dbf file, such as gbk or windows-1251.")
  private @Nullable Charset encoding;

  @Option(
      names = "--quote",
      paramLabel = "double|none",
      description = "With none, quotation marks in delimited text are part of their cells.")
  private Quote quote = Quote.DOUBLE;

  @Option(names = "--comments", description = "Skip the rows of delimited text that begin with #.")
  private boolean comments;

  @Option(
      names = "--where",
      paramLabel = "COND",
      description = "Read only the rows where COL=V, or !=, <, <=, > or >=. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Mixin private DateOrderOption dates;

  @Option(
      names = "--skip-invalid",
      description = "Skip and count malformed rows, lines and polygons.")
  private boolean skipInvalid;

  @Option(names = "--strict", description = "Refuse rows with no position or of weight 0.")
  private boolean strict;

  @Option(
      names = "--allow",
      paramLabel = "NAME",
      split = ",",
      description = "Take doubtful input as it is. A refusal gives the name. May be repeated.")
  private List<Doubt> allowed = new ArrayList<>();

  /** Returns the paths of the inputs, and of the files in those that are folders. */
  List<Path> files() {
    return InputRequest.paths(inputs);
  }

  @Nullable DateOrder dateOrder() {
    return dates.order();
  }

  boolean readsStandardInput() {
    return inputs.contains("-");
  }

  /** Refuses a {@code --where} that compares nothing. */
  static void checkConditions(List<String> conditions) {
    for (String condition : conditions) {
      if (!RowFilter.isCondition(condition)) {
        throw new UsageException(
            "--where takes COL=VALUE, or !=, <, <=, > or >= for =, not '" + condition + "'");
      }
    }
  }

  /** Returns what these flags ask for, together with whatever a command adds. */
  InputRequest request(Consumer<InputRequest> more) {
    checkConditions(where);
    InputRequest request = new InputRequest(inputs);
    request.layer = layer;
    request.encoding = encoding;
    request.comments = comments;
    request.x = x;
    request.y = y;
    request.geometry = geometry;
    request.axes = axes;
    request.xyScale = xyScale;
    request.crs = crs;
    request.centroids = centroids;
    request.id = id;
    request.weight = weight;
    request.weightScale = weightScale;
    request.time = time;
    request.within = within;
    request.unique = unique;
    request.skipInvalid = skipInvalid;
    request.strict = strict;
    request.quotes = quote == Quote.DOUBLE;
    request.dateOrder = dates.order();
    request.where.addAll(where);
    request.allowed.addAll(allowed);
    more.accept(request);
    try {
      request.check();
      return request;
    } catch (InvalidInputException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  enum Quote {
    DOUBLE,
    NONE
  }
}
