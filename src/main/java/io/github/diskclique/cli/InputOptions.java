package io.github.diskclique.cli;

import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.ExtraColumns;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.input.RowFilter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The input files of a command, and the flags that say how to read them. */
final class InputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "The points: delimited text, GeoJSON, JSON, Shapefile, GeoPackage, FlatGeobuf, KML, GPX or xlsx, plain or in gz or zip. - is standard input.")
  private List<String> inputs;

  @Option(
      names = "--x",
      paramLabel = "COL",
      description = "The column of x or longitude: a name in any letter case, or a 1-based number.")
  private @Nullable String x;

  @Option(names = "--y", paramLabel = "COL", description = "The column of y or latitude.")
  private @Nullable String y;

  @Option(
      names = "--geometry",
      paramLabel = "COL",
      description = "A column of WKT or GeoJSON points, in place of --x and --y.")
  private @Nullable String geometry;

  @Option(
      names = "--id",
      paramLabel = "COL",
      description = "The column of ids. Default: the 1-based number of the data row.")
  private @Nullable String id;

  @Option(
      names = "--weight",
      paramLabel = "COL",
      description = "A column of whole weights. Default: each point weighs 1.")
  private @Nullable String weight;

  @Option(
      names = "--crs",
      paramLabel = "planar|wgs84|EPSG:n",
      converter = SystemConverter.class,
      description =
          "The input's coordinate system. Default: the file's own, or what its column names imply.")
  private @Nullable CoordinateSystem crs;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The layer, sheet or file in an archive to read.")
  private @Nullable String layer;

  @Option(
      names = "--where",
      paramLabel = "COND",
      description = "Read only the rows where COL=V, or !=, <, <=, > or >=. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--skip-invalid",
      description = "Skip and count malformed rows, lines and polygons.")
  private boolean skipInvalid;

  @Option(names = "--strict", description = "Refuse rows with no position or of weight 0.")
  private boolean strict;

  /** Returns the paths of the inputs, less standard input. */
  List<Path> files() {
    return inputs.stream().filter(input -> !input.equals("-")).map(Path::of).toList();
  }

  boolean readsStandardInput() {
    return inputs.contains("-");
  }

  /** Opens the input. {@link ExtraColumns#NONE} asks for ids, positions and weights alone. */
  PointInput open(ExtraColumns extras, Consumer<String> warnings) {
    return PointInput.open(request(extras), System.in, warnings);
  }

  private InputRequest request(ExtraColumns extras) {
    if ((x == null) != (y == null)) {
      throw misuse("--x and --y go together");
    }
    if (x != null && geometry != null) {
      throw misuse("give either --x and --y, or --geometry");
    }
    for (String condition : where) {
      if (!RowFilter.isCondition(condition)) {
        throw misuse(
            "--where takes COL=VALUE, or !=, <, <=, > or >= for =, not '" + condition + "'");
      }
    }
    return new InputRequest(
        inputs,
        layer,
        new InputRequest.PositionColumns(x, y, geometry),
        crs,
        id,
        weight,
        extras,
        where,
        skipInvalid,
        strict);
  }

  private ParameterException misuse(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  static final class SystemConverter implements ITypeConverter<CoordinateSystem> {
    @Override
    public CoordinateSystem convert(String text) {
      try {
        return CoordinateSystem.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
