package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The data files of a folder, to any depth. It goes by paths alone, so any file system serves. */
public final class DataFolder {
  private static final String HIVE_NULL = "__HIVE_DEFAULT_PARTITION__";
  private static final Pattern HIDDEN = Pattern.compile("(^|/)[._]");

  /** The paths that give away a table whose folder also holds rows that were deleted. */
  private static final Map<String, Pattern> TABLE_FORMATS =
      Map.of(
          "a Delta", Pattern.compile("(^|/)_delta_log/"),
          "an Iceberg", Pattern.compile("(^|/)metadata/[^/]*\\.metadata\\.json(\\.gz)?$"),
          "a Hudi", Pattern.compile("(^|/)\\.hoodie/"));

  /**
   * A data file.
   *
   * @param path its path within the folder, with / between the names
   * @param partition its value for the key of every key=value folder; empty where it is under none
   */
  public record Entry(String path, Map<String, String> partition) {}

  private DataFolder() {}

  /** Returns the data files of a local folder, in the order of their paths. */
  public static List<Entry> list(Path folder) throws IOException {
    String separator = folder.getFileSystem().getSeparator();
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return select(
          all.filter(path -> !Files.isDirectory(path))
              .map(file -> folder.relativize(file).toString().replace(separator, "/"))
              .toList());
    } catch (UncheckedIOException e) {
      throw new IOException("cannot list " + requireNonNull(e.getCause()).getMessage(), e);
    }
  }

  /**
   * Picks the data from the paths of all the files in a folder, hidden ones included.
   *
   * @throws IOException if there is none, or the folder is more than the sum of its files
   */
  public static List<Entry> select(Collection<String> paths) throws IOException {
    refuseOtherKinds(paths);
    Map<String, String> blank = new LinkedHashMap<>();
    List<String> data =
        paths.stream()
            .filter(path -> !HIDDEN.matcher(path).find() && !DataFile.isCompanion(path))
            .sorted()
            .toList();
    if (data.isEmpty()) {
      throw new IOException("this folder holds no data files");
    }
    data.forEach(path -> partitionOf(path).keySet().forEach(key -> blank.put(key, "")));
    List<Entry> entries = new ArrayList<>();
    for (String path : data) {
      Map<String, String> partition = new LinkedHashMap<>(blank);
      partition.putAll(partitionOf(path));
      entries.add(new Entry(path, partition));
    }
    return entries;
  }

  private static void refuseOtherKinds(Collection<String> paths) throws IOException {
    if (paths.contains("gdb")) {
      throw DataFile.geodatabase();
    }
    if (paths.contains("manifest")) {
      throw new IOException("this folder has a manifest, so it is an index; query reads those");
    }
    for (Map.Entry<String, Pattern> format : TABLE_FORMATS.entrySet()) {
      if (paths.stream().anyMatch(format.getValue().asPredicate())) {
        throw new IOException(
            "this is "
                + format.getKey()
                + " table, whose files may hold deleted rows; export it as plain Parquet");
      }
    }
  }

  private static Map<String, String> partitionOf(String path) {
    Map<String, String> partition = new LinkedHashMap<>();
    for (String name : path.substring(0, path.lastIndexOf('/') + 1).split("/", -1)) {
      int equals = name.indexOf('=');
      if (equals > 0) {
        String value = name.substring(equals + 1);
        partition.put(
            unescaped(name.substring(0, equals)), value.equals(HIVE_NULL) ? "" : unescaped(value));
      }
    }
    return partition;
  }

  /** Hive escapes as URLs do, but a plus sign, and a percent sign with no code, are themselves. */
  private static String unescaped(String name) {
    return URLDecoder.decode(
        name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
