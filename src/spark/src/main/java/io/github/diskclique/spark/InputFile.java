package io.github.diskclique.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.input.table.DataFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file of data on a Hadoop file system.
 *
 * @param partition the columns that it has from the key=value folders above it
 */
record InputFile(Path path, long length, Map<String, String> partition) implements Serializable {
  /** Lists the files of some files, folders and patterns, by the plain build's rules. */
  static List<InputFile> list(List<String> inputs, Configuration hadoop) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (String input : inputs) {
      Path pattern = new Path(input);
      FileSystem system = pattern.getFileSystem(hadoop);
      for (FileStatus match : matches(input, system.globStatus(pattern))) {
        Map<String, FileStatus> found = new HashMap<>();
        if (match.isDirectory()) {
          walk(system, match.getPath(), "", found);
          for (DataFolder.Entry data : select(nameOf(match.getPath()), found.keySet())) {
            files.add(of(requireNonNull(found.get(data.path())), data.partition()));
          }
        } else {
          files.add(of(match, Map.of()));
        }
      }
    }
    Set<String> seen = new HashSet<>();
    for (InputFile file : files) {
      java.nio.file.Path local = file.local(hadoop);
      if (!seen.add(local == null ? file.name() : local.toRealPath().toString())) {
        throw Doubt.GIVEN_TWICE.refusal(file.name());
      }
    }
    return files;
  }

  /** Returns its name in messages. */
  String name() {
    return nameOf(path);
  }

  /** Returns where it is on this machine's own disk, if it is there. */
  java.nio.file.@Nullable Path local(Configuration hadoop) throws IOException {
    return path.getFileSystem(hadoop) instanceof LocalFileSystem disk
        ? disk.pathToFile(path).toPath()
        : null;
  }

  FSDataInputStream open(Configuration hadoop) throws IOException {
    return path.getFileSystem(hadoop).open(path);
  }

  /** Returns its first bytes, one to a character. */
  String start(int bytes, Configuration hadoop) throws IOException {
    try (InputStream in = open(hadoop)) {
      return new String(in.readNBytes(bytes), ISO_8859_1);
    }
  }

  private static InputFile of(FileStatus file, Map<String, String> partition) {
    return new InputFile(file.getPath(), file.getLen(), partition);
  }

  /** Of several matches, takes those that a folder would, so that its markers are passed over. */
  private static List<FileStatus> matches(String pattern, FileStatus @Nullable [] all) {
    if (all == null || all.length == 0) {
      throw new InputException(pattern + ": there is no such file");
    }
    if (all.length == 1) {
      return List.of(all);
    }
    Function<FileStatus, String> name =
        match -> match.getPath().getName() + (match.isDirectory() ? "/" : "");
    Set<String> data =
        select(pattern, Stream.of(all).map(name).toList()).stream()
            .map(DataFolder.Entry::path)
            .collect(toSet());
    return Stream.of(all).filter(match -> data.contains(name.apply(match))).toList();
  }

  private static List<DataFolder.Entry> select(String input, Collection<String> paths) {
    try {
      return DataFolder.select(paths);
    } catch (IOException refusal) {
      throw new InputException(input + ": " + refusal.getMessage());
    }
  }

  private static void walk(
      FileSystem system, Path folder, String within, Map<String, FileStatus> files)
      throws IOException {
    for (FileStatus entry : system.listStatus(folder)) {
      String path = within + entry.getPath().getName();
      if (entry.isDirectory()) {
        walk(system, entry.getPath(), path + "/", files);
      } else {
        files.put(path, entry);
      }
    }
  }

  private static String nameOf(Path path) {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
  }
}
