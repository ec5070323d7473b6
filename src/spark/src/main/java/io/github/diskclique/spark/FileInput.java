package io.github.diskclique.spark;

import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.ColumnNames;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.input.value.Notation;
import io.github.diskclique.spark.SplitReader.Batch;
import io.github.diskclique.spark.SplitReader.Failure;
import io.github.diskclique.spark.SplitReader.Output;
import io.github.diskclique.spark.SplitReader.Report;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The points of the command line's files, kept on the executors' disks until this is closed. It is
 * not part of the API.
 *
 * <p>Spark's own readers would give other points than the plain build's, so tasks run those. A
 * large file is split, but if its splits are not all read alike, one task reads it whole.
 */
public final class FileInput implements AutoCloseable {
  private static final int MAX_NOTES = 10;

  /** Each file costs a task as much as reading so many bytes. */
  private static final long OPENING_BYTES = 1 << 20;

  private static final Pattern ROW_NUMBERS =
      Pattern.compile("\\b(line|row)s? \\d{1,18}(, \\d{1,18})*");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** The command's flags, as they reach a task. */
  public interface Flags extends Serializable {
    InputRequest request();

    /** Returns the distance in a space's unit, unless the two do not fit. */
    OptionalDouble distanceIn(Space space);
  }

  private final JavaRDD<Output> outputs;

  /** The reports on each file's splits, in order. */
  private final List<List<Report>> files;

  private final Set<InputFile> rejoined = new HashSet<>();

  private FileInput(JavaRDD<Output> outputs, List<List<Report>> files) {
    this.outputs = outputs;
    this.files = files;
  }

  /** Reads files, folders and patterns on any Hadoop file system. */
  public static FileInput read(SparkSession spark, List<String> inputs, Flags flags)
      throws IOException {
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    long splitBytes = spark.sessionState().conf().filesMaxPartitionBytes();
    List<Split> splits = new ArrayList<>();
    for (InputFile file : InputFile.list(inputs, hadoop)) {
      splits.addAll(Split.cut(file, splitBytes, hadoop));
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    long bytes = splits.stream().mapToLong(s -> s.end() - s.start() + OPENING_BYTES).sum();
    long tasks = Math.max(context.defaultParallelism(), bytes / splitBytes);
    return read(context, splits, (int) Math.min(tasks, splits.size()), flags);
  }

  private static FileInput read(
      JavaSparkContext context, List<Split> splits, int tasks, Flags flags) {
    Broadcast<SerializableConfiguration> hadoop =
        context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
    JavaRDD<Output> outputs =
        context
            .parallelize(splits, tasks)
            .flatMap(split -> SplitReader.read(split, flags, hadoop.value().value()))
            .persist(StorageLevel.DISK_ONLY());
    Map<InputFile, List<Report>> reports = new LinkedHashMap<>();
    Set<InputFile> unsplit = new HashSet<>();
    for (Output output : outputs.filter(each -> !(each instanceof Batch)).collect()) {
      if (output instanceof Report report) {
        reports.computeIfAbsent(report.split().file(), file -> new ArrayList<>()).add(report);
      } else if (output instanceof Failure failure) {
        if (failure.split().kind() == Split.Kind.WHOLE) {
          outputs.unpersist(false);
          throw failure.exception();
        }
        // The cut may be at fault, as within a quoted cell.
        unsplit.add(failure.split().file());
      }
    }
    reports.values().stream()
        .filter(file -> !agree(file))
        .forEach(file -> unsplit.add(file.get(0).split().file()));
    if (unsplit.isEmpty()) {
      return new FileInput(outputs, List.copyOf(reports.values()));
    }
    outputs.unpersist(false);
    List<Split> fewer =
        splits.stream()
            .map(split -> unsplit.contains(split.file()) ? Split.whole(split.file()) : split)
            .distinct()
            .toList();
    FileInput input = read(context, fewer, Math.min(tasks, fewer.size()), flags);
    input.rejoined.addAll(unsplit);
    return input;
  }

  /** Returns the space of the points, and refuses files that differ in it. */
  public Space space() {
    Report first = files.get(0).get(0);
    for (Report report : reports()) {
      if (!report.reference().equals(first.reference())) {
        throw new InputException(
            "%s: its points are in %s, but those of %s are in %s; convert the files to one system"
                .formatted(
                    nameOf(report),
                    report.reference().space(),
                    nameOf(first),
                    first.reference().space()));
      }
    }
    return first.reference().space();
  }

  /** Returns one line that names the files, and the columns, system and unit in use. */
  public String description() {
    return PointInput.describe(
        files.stream().map(file -> file.get(0)).toList(),
        FileInput::nameOf,
        report -> report.share().reading());
  }

  /** Returns the first of the readers' warnings, with rows numbered as in the whole file. */
  public List<String> notes() {
    Set<String> notes = new LinkedHashSet<>();
    for (List<Report> file : files) {
      if (rejoined.contains(file.get(0).split().file())) {
        notes.add(
            Text.printable(nameOf(file.get(0)))
                + ": its splits could not be read alike, so one task read it whole");
      }
      long rowsBefore = 0;
      for (Report report : file) {
        long shift = rowsBefore - report.copy().before();
        report.notes().forEach(note -> notes.add(renumbered(note, shift)));
        rowsBefore += report.copy().length();
      }
    }
    List<String> shown = new ArrayList<>(notes.stream().limit(MAX_NOTES).toList());
    if (notes.size() > MAX_NOTES) {
      shown.add("there are " + Text.count(notes.size() - MAX_NOTES, "more warning"));
    }
    return shown;
  }

  /** Returns a builder that lacks only the distance. */
  public SparkIndexBuilder builder(InputRequest request) {
    List<PointInput.Share> shares = reports().stream().map(Report::share).toList();
    long rows = shares.stream().mapToLong(PointInput.Share::rows).sum();
    if (rows > 0 && shares.stream().noneMatch(PointInput.Share::hasPosition)) {
      throw Doubt.NO_POSITIONS.refusal(Text.count(rows, "row") + " read");
    }
    Map<String, Integer> columns = new HashMap<>();
    List<String> kept = new ArrayList<>();
    for (Report report : reports()) {
      for (String name : report.keptColumns()) {
        if (columns.putIfAbsent(ColumnNames.fold(name), kept.size()) == null) {
          kept.add(name);
        }
      }
    }
    JavaRDD<Points.Entry> entries = outputs.flatMap(output -> entries(output, columns).iterator());
    long count = shares.stream().mapToLong(PointInput.Share::points).sum();
    return new SparkIndexBuilder(
        new Points(SpatialReference.of(space()), kept, properties(kept, request), count, entries),
        request.strict,
        request.allowed);
  }

  @Override
  public void close() {
    outputs.unpersist(false);
  }

  private Map<String, String> properties(List<String> kept, InputRequest request) {
    Map<String, Notation> notations = new HashMap<>();
    for (Report report : reports()) {
      report
          .share()
          .notations()
          .forEach(
              (name, text) ->
                  notations.merge(ColumnNames.fold(name), Notation.parse(text), Notation::and));
    }
    return Notation.properties(
        kept,
        name -> notations.getOrDefault(ColumnNames.fold(name), Notation.NONE),
        request.dateOrder);
  }

  /**
   * Returns whether a file's splits were read as the whole would be. A line that gave no row of
   * data may be the header of a joined file, under which the later splits belong.
   */
  private static boolean agree(List<Report> splits) {
    Map<String, String> marks = new HashMap<>();
    for (Report split : splits) {
      long rows = split.copy().rows();
      if ((rows != Split.Copy.UNKNOWN && rows != split.share().rows())
          || !split.share().reading().equals(splits.get(0).share().reading())) {
        return false;
      }
      for (Map.Entry<String, String> mark : split.share().marks().entrySet()) {
        if (!marks
            .computeIfAbsent(mark.getKey(), first -> mark.getValue())
            .equals(mark.getValue())) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Points.Entry> entries(Output output, Map<String, Integer> columns) {
    if (!(output instanceof Batch batch)) {
      return List.of();
    }
    int[] places =
        batch.keptColumns().stream().map(ColumnNames::fold).mapToInt(columns::get).toArray();
    return batch.entries(places, columns.size());
  }

  private static String renumbered(String note, long shift) {
    return ROW_NUMBERS
        .matcher(note)
        .replaceAll(
            rows ->
                NUMBER
                    .matcher(rows.group())
                    .replaceAll(number -> Long.toString(Long.parseLong(number.group()) + shift)));
  }

  private List<Report> reports() {
    return files.stream().flatMap(List::stream).toList();
  }

  private static String nameOf(Report report) {
    return report.split().file().name();
  }
}
