package io.github.diskclique.cli;

import io.github.diskclique.Space;
import io.github.diskclique.formats.output.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The output flags of {@code query}, {@code solve} and {@code channels}. */
final class OutputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json, csv, geojson or svg. Default: by FILE's extension, or else text.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file and not to standard output.")
  private @Nullable Path file;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  private boolean force;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      converter = Quantities.Time.class,
      description = "Fail if a search takes longer, such as 500ms, 30s or 2m. Default: none.")
  private @Nullable Duration timeout;

  private @Nullable OutputFile output;

  boolean isFile() {
    return file != null;
  }

  Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  /** Refuses a destination that exists or is one of the inputs. Call it before any long work. */
  void check(@Nullable Path... inputs) throws IOException {
    if (Path.of("-").equals(file)) {
      file = null;
    }
    if (file != null) {
      output = new OutputFile(spec.commandLine(), "-o", file, force, inputs);
    }
    format = format();
  }

  /** The same for a second file that the command writes, which some other flag names. */
  OutputFile checkSecond(String flag, Path name, @Nullable Path... inputs) throws IOException {
    OutputFile second = new OutputFile(spec.commandLine(), flag, name, force, inputs);
    if (output != null && output.isSameAs(second)) {
      throw new ParameterException(spec.commandLine(), "-o and " + flag + " name the same file");
    }
    return second;
  }

  Format format() {
    if (format != null) {
      return format;
    }
    String name = file == null ? "" : String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    if (dot <= 0) {
      return Format.TEXT;
    }
    String extension = name.substring(dot + 1);
    return Format.ofExtension(extension)
        .orElseThrow(
            () ->
                new ParameterException(
                    spec.commandLine(), refusal(String.valueOf(file), extension)));
  }

  private static String refusal(String name, String extension) {
    String geoJson = name.substring(0, name.length() - extension.length()) + "geojson";
    return "cannot tell a format from the name "
        + name
        + "; add --format, or write -o "
        + shellWord(geoJson)
        + " and convert it with: ogr2ogr "
        + shellWord(name)
        + " "
        + shellWord(geoJson);
  }

  private static String shellWord(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Warns if the format cannot give true positions in this space. */
  void warnAbout(Space space) {
    format().warning(space).ifPresent(Failures.warnings(spec.commandLine()));
  }

  /** Sends a document to the file, whole or not at all, or else to standard output. */
  void write(OutputFile.Content content) throws IOException {
    if (output == null) {
      content.writeTo(spec.commandLine().getOut());
    } else {
      output.write(content);
    }
  }
}
