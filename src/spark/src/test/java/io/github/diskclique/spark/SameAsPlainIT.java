package io.github.diskclique.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import io.github.diskclique.cli.SparkMain;
import io.github.diskclique.testing.Cli;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** The Spark build gives the plain build's points, and refuses what that refuses. */
class SameAsPlainIT {
  private static final int SPLIT_BYTES = 20_000;
  private static final int MANY = 5000;
  private static final String READ_WHOLE = "one task read it whole";
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir Path in;
  @TempDir Path out;

  @Test
  void aFolderGivesEveryFileAndColumnAndItsNamesStayText() throws IOException {
    parquet("zip=01234/a.parquet", "", Map.of(), 0, 2, row -> row);
    parquet(
        "zip=1234/deeper/b.parquet",
        "required int32 late;",
        Map.of(),
        2,
        5,
        row -> row.append("late", 7));
    parquet("top.parquet", "", Map.of(), 5, 6, row -> row);
    parquet("_temporary/c.parquet", "", Map.of(), 6, 9, row -> row);
    write("_SUCCESS", "");
    assertSame(in, "--keep all", 6);
    assertSameAnswer("zip=01234", 2);
    assertSameAnswer("late=7", 3);
  }

  @Test
  void nanosecondTimesAreKept() throws IOException {
    String time = "required int64 t (TIMESTAMP(NANOS,true));";
    parquet(
        "t.parquet",
        time,
        Map.of(),
        0,
        3,
        row -> row.append("t", 1_714_564_800_123_456_788L + row.getInteger("id", 0)));
    assertSame(in.resolve("t.parquet"), "--keep t", 3);
    assertSameAnswer("t>2024-05-01T12:00:00.123456788", 2);
  }

  @Test
  void geoParquetKeepsItsSystemInEverySplitAndTwoSystemsAreRefused() throws IOException {
    geoParquet("utm31.parquet", 32631, 0, MANY);
    assertThat(splitsOf("utm31.parquet")).isGreaterThan(2);
    assertThat(assertSame(in, "", MANY)).doesNotContain(READ_WHOLE);
    assertThat(CliqueIndex.open(out.resolve("spark")).space().crs()).contains("EPSG:32631");
    geoParquet("utm32.parquet", 32632, MANY, MANY + 1);
    assertBothRefuse(in, "", "32631", "32632");
  }

  @Test
  void textIsDecodedUnquotedAndTrimmedAlike() throws IOException {
    String text =
        "id;x;y;name\r\n a ;1000,5;1000; Crème brûlée \r\nb;1001;1000;\"a \"\"b\"\";\r\nc\"\r\nc;;;\r\n";
    Files.writeString(in.resolve("a.csv"), text, WINDOWS);
    assertThat(assertSame(in.resolve("a.csv"), "--keep all", 2)).contains("skipped 1 row");
    assertSameAnswer("name=Crème brûlée", 1);
  }

  @Test
  void sparksOwnEscapedQuotationMarksAreRefused() throws IOException {
    write("a.csv", "id,x,y,name\na,1000,1000,\"say \\\"hi\\\" twice\"\n");
    assertBothRefuse(in, "--keep name", "line 2", "backslash");
  }

  @Test
  void aLargeFileIsSplitAndItsLinesKeepTheirNumbers() throws IOException {
    lines("id;x;y;note", i -> i == 4321 ? i + ";;;" : i + ";" + (1000 + i) + ",5;1000;n" + i);
    assertThat(splitsOf("large.csv")).isGreaterThan(3);
    assertThat(assertSame(in, "--keep all", MANY - 1))
        .contains("line 4323")
        .doesNotContain(READ_WHOLE);
  }

  @Test
  void aSplitFileMayBeOnAnyFileSystem() throws IOException {
    lines("id,x,y", i -> i + "," + (1000 + i) + ",1000");
    write("small.csv", "id,x,y\nsmall,5,5\n");
    plain(in, "").succeeds();
    String setting = "--conf " + FaultyFileSystem.SETTING + "=" + FaultyFileSystem.class.getName();
    spark("faulty:" + in + "/*.csv", setting, 0);
    assertThat(points("spark")).hasSize(MANY + 1).isEqualTo(points("plain"));
  }

  @Test
  void aFileThatHadoopUnpacksIsRead() throws IOException {
    String text = "id,x,y\na,1000,1000\n";
    try (OutputStream packed =
        new BZip2CompressorOutputStream(Files.newOutputStream(in.resolve("a.csv.bz2")))) {
      packed.write(text.getBytes(UTF_8));
    }
    plain(write("a.csv", text), "").succeeds();
    spark(in.resolve("a.csv.bz2"), "", 0);
    assertThat(points("spark")).hasSize(1).isEqualTo(points("plain"));
  }

  @Test
  void joinedFilesWithOtherHeadersAreReadWhole() throws IOException {
    lines("id,x,y", i -> i == 2500 ? "id,y,x" : i + "," + (1000 + i) + ",1000");
    assertThat(assertSame(in, "", MANY - 1)).contains(READ_WHOLE);
  }

  @Test
  void cellsOfSeveralLinesAreReadWhole() throws IOException {
    lines("id,x,y,note", i -> i + "," + (1000 + i) + ",1000,\"one\ntwo\nthree\"");
    assertThat(assertSame(in, "--keep note", MANY)).contains(READ_WHOLE);
  }

  @Test
  void aDecimalMarkThatOneSplitShowsHoldsForAll() throws IOException {
    lines("id;x;y", i -> i + ";" + (i == 2100 ? "1,5" : i == 4900 ? "1.234" : 1000 + i) + ";1000");
    assertThat(assertSame(in, "", MANY)).contains(READ_WHOLE);
  }

  @Test
  void aLateBadRowIsNamedByItsLine() throws IOException {
    lines("id,x,y", i -> i + "," + (i == 4321 ? "east" : 1000 + i) + ",1000");
    assertBothRefuse(in, "", in.resolve("large.csv") + ", line 4323");
    assertSame(in, "--skip-invalid", MANY - 1);
  }

  @Test
  void datesAndNumbersAreSettledByAllFilesAndByRowsThatAreLeftOut() throws IOException {
    write("a.csv", "id;x;y;day;size\na;1000;1000;01/02/2024;1.234\nb;1001;1000;02/01/2024;6\n");
    write("b.csv", "id;x;y;day;size\nc;;;15/01/2024;0,5\nd;1002;1000;03/02/2024;7\n");
    assertSame(in, "--keep all", 3);
    assertSameAnswer("day=2024-02", 2);
    assertSameAnswer("size=6.0", 1);
    assertSame(in.resolve("a.csv"), "--keep all --date-order mdy", 2);
    assertSameAnswer("day<2024-02-01", 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,lon,lat     | a,4.35,50.85       | a,4.36,50.85       | repeats
          id,lon,lat,mac | a,4.35,50.85,00:11 | b,4.36,50.85,00:11 | repeats
          id,lon,lat     | a,0,0              | b,0,0              | zero
          id,lon,lat     | a,40.71,-74.01     | b,40.72,-74.02     | swapped
          """)
  void aDoubtHasTheSameNameThoughItsRowsAreInTwoFiles(
      String header, String first, String second, String doubt) throws IOException {
    write("a.csv", header + "\n" + first + "\n");
    write("b.csv", header + "\n" + second + "\n");
    assertBothRefuse(in, "", "--allow " + doubt);
    assertSame(in, "--allow " + doubt, 2);
  }

  @Test
  void rowsAtZeroAreJudgedByAllFiles() throws IOException {
    write("a.csv", "id,lon,lat\na,0,0\na,0,0\n");
    write("b.csv", "id,lon,lat\nb,4.35,50.85\n");
    assertThat(assertSame(in, "", 1)).contains("skipped 2 rows");
    assertBothRefuse(in, "--strict", "--strict", "0, 0");
    write("c.csv", "id,lon,lat\nc,0.5,0.5\n");
    assertSame(in, "--allow repeats", 4);
  }

  @Test
  void degreesAreNotTakenForAPlaneAndRowsNeedPositions() throws IOException {
    Path degrees = write("a.csv", "id,x,y\na,4.35171,50.85031\nb,4.36172,50.86032\n");
    assertBothRefuse(degrees, "", "look like degrees");
    assertBothRefuse(write("b.csv", "id,x,y\na,,\n"), "", "no row has a position");
  }

  @ParameterizedTest
  @CsvSource({"_delta_log/0.json, Delta", "metadata/v1.metadata.json, Iceberg"})
  void aTableWithALogIsRefusedByName(String log, String name) throws IOException {
    parquet("data/a.parquet", "", Map.of(), 0, 2, row -> row);
    write(log, "{}");
    assertBothRefuse(in, "", name);
  }

  @Test
  void aFileThatIsGivenTwiceIsRefused() throws IOException {
    Path file = write("a.csv", "id,x,y\na,1000,1000\n");
    assertBothRefuse(in, "--allow repeats " + file, "given twice");
  }

  /** Returns what the Spark build said. */
  private String assertSame(Path input, String flags, int count) throws IOException {
    plain(input, flags).succeeds();
    String said = spark(input, flags, 0);
    assertThat(points("spark")).hasSize(count).isEqualTo(points("plain"));
    CliqueIndex spark = CliqueIndex.open(out.resolve("spark"));
    CliqueIndex plain = CliqueIndex.open(out.resolve("plain"));
    assertThat(spark.space()).isEqualTo(plain.space());
    assertThat(spark.properties()).isEqualTo(plain.properties());
    return said;
  }

  private void assertSameAnswer(String condition, long weight) {
    for (String index : List.of("spark", "plain")) {
      assertThat(Cli.run("query", out.resolve(index), "--where", condition, "--format=json").json())
          .as(index)
          .containsEntry("weight", weight);
    }
  }

  private void assertBothRefuse(Path input, String flags, String... causes) {
    Cli plain = plain(input, flags);
    assertThat(plain.err()).contains(causes);
    assertThat(plain.exitCode()).isEqualTo(3);
    assertThat(spark(input, flags, 3)).contains(causes);
  }

  private Cli plain(Path input, String flags) {
    return Cli.run(List.of(words(input, flags, "plain")));
  }

  private String spark(Object input, String flags, int exitCode) {
    String split = "--conf spark.sql.files.maxPartitionBytes=" + SPLIT_BYTES;
    StringWriter err = new StringWriter();
    // A session that is running would keep the settings that it has.
    LocalSpark.stop();
    int exited =
        SparkMain.run(
            words(input, split + " " + flags, "spark"),
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(err));
    assertThat(exited).as("exit code, after: %s", err).isEqualTo(exitCode);
    return err.toString();
  }

  private String[] words(Object input, String flags, String index) {
    return "build %s -o %s --force --id id --distance 10 %s"
        .formatted(input, out.resolve(index), flags)
        .split(" +");
  }

  private List<String> points(String index) throws IOException {
    List<String> points = new ArrayList<>();
    CliqueIndex.open(out.resolve(index))
        .forEachPoint(Region.everywhere(), (point, best) -> points.add(point.toMap().toString()));
    return points.stream().sorted().toList();
  }

  private int splitsOf(String name) throws IOException {
    Configuration hadoop = new Configuration();
    InputFile file = InputFile.list(List.of(in.resolve(name).toString()), hadoop).get(0);
    return Split.cut(file, SPLIT_BYTES, hadoop).size();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(in.resolve(name).getParent());
    return Files.writeString(in.resolve(name), text);
  }

  private void lines(String header, IntFunction<String> line) throws IOException {
    write(
        "large.csv",
        IntStream.range(0, MANY)
            .mapToObj(line)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private void geoParquet(String name, int code, int from, int to) throws IOException {
    String geo =
        """
        {"version": "1.0.0", "primary_column": "geometry", "columns": {"geometry":
          {"encoding": "WKB", "crs":
            {"type": "ProjectedCRS", "id": {"authority": "EPSG", "code": %d}}}}}
        """
            .formatted(code);
    parquet(
        name,
        "required binary geometry;",
        Map.of("geo", geo),
        from,
        to,
        row -> {
          Coordinate at = new Coordinate(500_000 + row.getInteger("id", 0), 5_600_000);
          byte[] wkb = new WKBWriter().write(new GeometryFactory().createPoint(at));
          return row.append("geometry", Binary.fromConstantByteArray(wkb));
        });
  }

  /** Writes rows with these ids in small row groups, and with x and y unless it has metadata. */
  private void parquet(
      String name,
      String fields,
      Map<String, String> metadata,
      int from,
      int to,
      UnaryOperator<Group> rest)
      throws IOException {
    String position = metadata.isEmpty() ? "required double x; required double y;" : "";
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message m { required int32 id;" + position + fields + "}");
    Files.createDirectories(in.resolve(name).getParent());
    try (ParquetWriter<Group> rows =
        ExampleParquetWriter.builder(new LocalOutputFile(in.resolve(name)))
            .withType(schema)
            .withExtraMetaData(metadata)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(10_000L)
            .build()) {
      for (int id = from; id < to; id++) {
        Group row = new SimpleGroup(schema).append("id", id);
        rows.write(
            rest.apply(
                metadata.isEmpty() ? row.append("x", 1000.0 + id).append("y", 1000.0) : row));
      }
    }
  }
}
