package io.github.diskclique.spark;

import io.github.diskclique.formats.input.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.LocalOutputFile;
import org.jspecify.annotations.Nullable;

/**
 * A file, or the rows that start in a range of its bytes. A task copies it to a local file that is
 * sound by itself, so that the plain build's readers can read it.
 *
 * @param head for a range of lines, how many bytes of the file's start are put before it. They hold
 *     the header, and the first rows by which a reader decides how to read the rest
 */
record Split(InputFile file, Kind kind, long head, long start, long end) implements Serializable {
  private static final int HEAD_LINES = 2000;
  private static final int MAX_HEAD_BYTES = 16 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Zip, SQLite, Shapefile and FlatGeobuf, whose readers or side files executors do not have. */
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("PK[\3\5]|SQLite format 3\0|\0\0'\n|fgb\3");

  /** Text of one byte a line feed, and neither JSON nor XML, perhaps after a byte order mark. */
  private static final Pattern DELIMITED =
      Pattern.compile("(\u00ef\u00bb\u00bf)?+\\s*+[^\\[{<\\x1f][^\\x00]*+");

  enum Kind {
    WHOLE,
    ROW_GROUPS,
    LINES
  }

  /**
   * What a copy holds.
   *
   * @param before the lines of the head, which belong to another split
   * @param length its own lines, or rows of Parquet
   * @param rows how many of those must be rows of data, or {@link #UNKNOWN}
   */
  record Copy(long before, long length, long rows) implements Serializable {
    static final long UNKNOWN = -1;
    static final Copy WHOLE = new Copy(0, 0, UNKNOWN);
  }

  static Split whole(InputFile file) {
    return new Split(file, Kind.WHOLE, 0, 0, file.length());
  }

  /** Cuts a file into splits of about this many bytes, if its format allows. */
  static List<Split> cut(InputFile file, long bytes, Configuration hadoop) throws IOException {
    if (file.length() <= bytes || codecOf(file, hadoop) != null) {
      return List.of(whole(file));
    }
    String start = file.start(MAX_HEAD_BYTES, hadoop);
    List<Split> splits =
        start.startsWith("PAR1") ? rowGroups(file, bytes, hadoop) : lines(file, start, bytes);
    return splits.size() > 1 ? splits : List.of(whole(file));
  }

  Copy copyTo(Path copy, Configuration hadoop) throws IOException {
    return switch (kind) {
      case WHOLE -> copyWhole(copy, hadoop);
      case ROW_GROUPS -> copyRowGroups(copy, hadoop);
      case LINES -> copyLines(copy, hadoop);
    };
  }

  private static List<Split> rowGroups(InputFile file, long bytes, Configuration hadoop) {
    List<Split> splits = new ArrayList<>();
    try (ParquetFileReader parquet = openParquet(file, hadoop)) {
      long start = 0;
      for (BlockMetaData group : parquet.getRowGroups()) {
        if (group.getStartingPos() - start >= bytes) {
          splits.add(new Split(file, Kind.ROW_GROUPS, 0, start, group.getStartingPos()));
          start = group.getStartingPos();
        }
      }
      splits.add(new Split(file, Kind.ROW_GROUPS, 0, start, file.length()));
      return splits;
    } catch (IOException | RuntimeException explainedWhenRead) {
      return List.of();
    }
  }

  private static List<Split> lines(InputFile file, String start, long bytes) {
    int head = 0;
    for (int line = 0; line < HEAD_LINES; line++) {
      head = start.indexOf('\n', head) + 1;
      if (head == 0) {
        return List.of();
      }
    }
    if (!DELIMITED.matcher(start).region(0, head).matches()) {
      return List.of();
    }
    List<Split> splits = new ArrayList<>(List.of(new Split(file, Kind.LINES, 0, 0, head)));
    for (long from = head; from < file.length(); from += bytes) {
      splits.add(new Split(file, Kind.LINES, head, from, Math.min(from + bytes, file.length())));
    }
    return splits;
  }

  private Copy copyWhole(Path copy, Configuration hadoop) throws IOException {
    if (OTHER_FORMAT.matcher(file.start(16, hadoop)).lookingAt()) {
      throw new InputException(
          file.name() + ": Spark reads only Parquet and text; convert it, or use diskclique build");
    }
    CompressionCodec codec = codecOf(file, hadoop);
    Path local = file.local(hadoop);
    if (codec == null && local != null) {
      Files.createSymbolicLink(copy, local);
      return Copy.WHOLE;
    }
    try (InputStream packed = file.open(hadoop);
        InputStream in = codec == null ? packed : codec.createInputStream(packed)) {
      Files.copy(in, copy);
    }
    return Copy.WHOLE;
  }

  private Copy copyRowGroups(Path copy, Configuration hadoop) throws IOException {
    try (ParquetFileReader parquet = openParquet(file, hadoop);
        var in = HadoopInputFile.fromPath(file.path(), hadoop).newStream();
        ParquetFileWriter out =
            new ParquetFileWriter(
                new LocalOutputFile(copy),
                parquet.getFileMetaData().getSchema(),
                ParquetFileWriter.Mode.CREATE,
                end - start,
                0,
                null,
                ParquetProperties.builder().build())) {
      List<BlockMetaData> groups =
          parquet.getRowGroups().stream()
              .filter(group -> group.getStartingPos() >= start && group.getStartingPos() < end)
              .toList();
      out.start();
      out.appendRowGroups(in, groups, false);
      out.end(parquet.getFileMetaData().getKeyValueMetaData());
      long rows = groups.stream().mapToLong(BlockMetaData::getRowCount).sum();
      return new Copy(0, rows, rows);
    }
  }

  private Copy copyLines(Path copy, Configuration hadoop) throws IOException {
    try (FSDataInputStream in = file.open(hadoop);
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
      long before = copyLines(in, 0, head, out).length();
      Copy own = copyLines(in, start, end, out);
      return new Copy(before, own.length(), head == 0 ? Copy.UNKNOWN : own.rows());
    }
  }

  /** Copies the lines that start in a range, and counts them and those that are not blank. */
  private static Copy copyLines(FSDataInputStream in, long from, long to, OutputStream out)
      throws IOException {
    long first = lineStart(in, from);
    long left = lineStart(in, to) - first;
    long lines = 0;
    long rows = 0;
    boolean blank = true;
    in.seek(first);
    for (byte[] bytes = new byte[BUFFER_BYTES]; left > 0; ) {
      int count = (int) Math.min(left, bytes.length);
      in.readFully(bytes, 0, count);
      for (int at = 0; at < count; at++) {
        if (bytes[at] == '\n') {
          lines++;
          blank = true;
        } else if (blank && bytes[at] != '\r') {
          rows++;
          blank = false;
        }
      }
      out.write(bytes, 0, count);
      left -= count;
    }
    return new Copy(0, lines, rows);
  }

  /** Returns where the first line starts that is not before a position, or the file's end. */
  private static long lineStart(FSDataInputStream in, long position) throws IOException {
    if (position == 0) {
      return 0;
    }
    in.seek(position - 1);
    int next = in.read();
    while (next >= 0 && next != '\n') {
      next = in.read();
    }
    return in.getPos();
  }

  /** Returns Hadoop's codec for the file's extension, but for gzip, which our readers unpack. */
  private static @Nullable CompressionCodec codecOf(InputFile file, Configuration hadoop) {
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file.path());
    return codec instanceof GzipCodec ? null : codec;
  }

  private static ParquetFileReader openParquet(InputFile file, Configuration hadoop)
      throws IOException {
    return ParquetFileReader.open(HadoopInputFile.fromPath(file.path(), hadoop));
  }
}
