package io.github.diskclique.cli;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.formats.output.BackgroundEncoder;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Encoder;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.GeoPackageEncoder;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.view.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where {@code query}, {@code solve} and {@code channels} write, and how long they search. */
final class OutputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json, csv, geojson, gpkg or svg. Default: by FILE's extension, or text.")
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
      description = "Fail if a search takes longer, such as 500ms, 30s or 2m. Default: none.")
  private @Nullable Duration timeout;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Quantities.Threads.class,
      description = "How many threads a long search uses. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  private @Nullable OutputFile output;

  boolean isFile() {
    return file != null;
  }

  int threads() {
    return threads;
  }

  /** Returns a view that keeps to the threads and the time-out. */
  CliqueFinder limit(CliqueFinder finder) {
    return (timeout == null ? finder : finder.withTimeout(timeout)).withThreads(threads);
  }

  /** Refuses a destination that exists or is one of the inputs. Call it before any long work. */
  void check(List<@Nullable Path> points, @Nullable Path regions) throws IOException {
    if (Path.of("-").equals(file)) {
      file = null;
    }
    if (file != null) {
      Path[] inputs =
          Stream.concat(points.stream(), Stream.ofNullable(regions)).toArray(Path[]::new);
      output = new OutputFile(spec.commandLine(), "-o", file, force, inputs);
    }
    if (format() == Format.GPKG) {
      if (output == null) {
        throw new UsageException("a GeoPackage needs a file; add -o NAME.gpkg");
      }
      output.requireRegular();
    }
  }

  /** The same for a second file that the command writes, which some other flag names. */
  OutputFile checkSecond(String flag, Path name, @Nullable Path... inputs) throws IOException {
    OutputFile second = new OutputFile(spec.commandLine(), flag, name, force, inputs);
    if (output != null && output.isSameAs(second)) {
      throw new UsageException("-o and " + flag + " name the same file");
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
    String path = String.valueOf(file);
    String converted = shellWord(path.substring(0, path.length() - extension.length()) + "gpkg");
    return Format.ofExtension(extension)
        .orElseThrow(
            () ->
                new UsageException(
                    "cannot tell a format from the name %s; add --format, or write -o %s and convert a layer with: ogr2ogr %s %2$s LAYER"
                        .formatted(path, converted, shellWord(path))));
  }

  private static String shellWord(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /**
   * Sends a document to the file, whole or not at all, or else to standard output.
   *
   * @param awaited whether a person or a program is waiting for each row
   * @param rows hands each row to the sink that it is given
   */
  void write(Document document, boolean awaited, Consumer<Consumer<Row>> rows) throws IOException {
    OutputFile.Content text =
        out -> {
          Encoder encoder = format().open(out, document);
          boolean isBatch =
              document.regions() != null && document.content() != Document.Content.PLANS;
          if (isBatch && !awaited && threads > 1) {
            encoder = new BackgroundEncoder(encoder);
          }
          encode(encoder, rows, awaited ? out::flush : () -> {});
          out.flush();
        };
    if (output == null) {
      text.writeTo(spec.commandLine().getOut());
    } else if (format() == Format.GPKG) {
      output.make(
          path ->
              encode(new GeoPackageEncoder(path, String.valueOf(file), document), rows, () -> {}));
    } else {
      output.write(text);
    }
    format()
        .warning(document.backdrop().points().space())
        .ifPresent(Failures.warnings(spec.commandLine()));
  }

  private static void encode(Encoder encoder, Consumer<Consumer<Row>> rows, Runnable afterEach) {
    try (encoder) {
      rows.accept(
          row -> {
            encoder.write(row);
            afterEach.run();
          });
      encoder.finish();
    }
  }
}
