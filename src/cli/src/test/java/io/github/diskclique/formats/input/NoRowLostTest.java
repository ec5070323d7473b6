package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.diskclique.Disk;
import io.github.diskclique.cli.Reading;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stray quotation marks, titles and joined logs neither lose a row nor shift its cells. */
class NoRowLostTest extends TextFileTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 30) * 5;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      n,x,y/"a,1,2/b,3,4/c",5,6          => --id n --quote none => "a 1 2 1 | b 3 4 1 | c" 5 6 1 =>
      n,x,y/a,1,2/"b,3,4/c,5,6           => --id n --quote none => a 1 2 1 | "b 3 4 1 | c 5 6 1 =>
      n,x,y/"Attic" guest,1,2/5",3,4     => --id n => Attic guest 1 2 1 | 5" 3 4 1 =>
      n,x,y/"Attic" guest,1,2            => --id n --quote none => "Attic" guest 1 2 1 =>
      n→m→x→y/a→b→1→2/"→"→3→4            => --id m --quote none => b 1 2 1 | " 3 4 1 =>
      n,x,y/"c:\\",1,2/"\\""q",3,4       => --id n => c:\\ 1 2 1 | \\"q 3 4 1 =>
      x, y, n/1, "2", "a, b"             => --id n => a, b 1 2 1 =>
      x,y,g/1,2,"LINESTRING (0 0,/1 0,2 0,3 0,/4 0,5 0,6 0)"/3,4,/5,6, => --x x --y y => 1 1 2 1 | 2 3 4 1 | 3 5 6 1 =>
      n→x→y/"→a"→1→2                     => --id n => a 1 2 1 =>
      x→y→n/1→2→"/a"/3→4→b               => --id n => a 1 2 1 | b 3 4 1 =>
      x,y,n/1,2,"one/two, three, four"   =>        => 1 1 2 1 =>
      x,y,n,w,h/1,2,"one/two",3,4        => --weight w => 1 1 2 3 =>
      x,y,n/1,2,"see/3,4,b/above"        => --allow multiline => 1 1 2 1 =>
      a,1,2/n,x,y/b,3,4                  => --id n => a 1 2 1 | b 3 4 1 => 1 row with a position above the header, first on line 1
      a,b,1.5,2.5/n,x,y/b,3,4            => --id n --allow titles => b 3 4 1 =>
      n,x,y/a,1,2/#b,3,4/# gone/c,5,6    => --id n --comments => a 1 2 1 | c 5 6 1 =>
      n,x,y/a,1,2/#b,3,4                 => --id n --allow hashes => a 1 2 1 | #b 3 4 1 =>
      n,x,y/#1,1,2/#2,3,4                => --id n => #1 1 2 1 | #2 3 4 1 =>
      n,x,y/a,1,2/"#2",3,4/#REF!,5,6     => --id n --comments => a 1 2 1 | #2 3 4 1 | #REF! 5 6 1 =>
      `# x y/1 2/#3 4`                   => --comments => 1 1 2 1 =>
      Sites, May 2024/n;x;y/b;3;4        => --id n => b 3 4 1 =>
      `# 10 20/n x y/b 3 4`              => --id n => b 3 4 1 =>
      1st x,1st y/1,2/1st x,1st y/3,4    => --crs planar => 1 1 2 1 | 2 3 4 1 =>
      Exported,2024,5/n,lon,lat/a,4,50   =>        => 1 4 50 1 =>
      x,y/1,2/y,x/4,3/x,y/5,6            =>        => 1 1 2 1 | 2 3 4 1 | 3 5 6 1 =>
      lat,lon/50,4/n,Longitude,Latitude/a,5,51 =>  => 1 4 50 1 | 2 5 51 1 =>
      v1/x,y/1,2/v2,more/a,b,y,x/p,q,4,3/p,q,6,5/p,q,8,7 => --x 1 --y 2 => 1 1 2 1 | 2 3 4 1 | 3 5 6 1 | 4 7 8 1 =>
      v1/x,y/1,2/v2/k,y,x/a,4,3/b,6,5    => --where k=b => 3 5 6 1 =>
      v1/n,x,y/a,1,2/b,,/v2/x,y/3,4      =>        => 1 1 2 1 | 3 3 4 1 => 1 with no position (line 4)
      v1/n,x,y/a,1,2/b/v2/x,y/3,4        => --where n!=b => 1 1 2 1 | 3 3 4 1 => fewer cells than there are columns, first on line 4
      n,at/a,POINT (1 2)/at,n/POINT (3 4),b => --id n --crs planar => a 1 2 1 | b 3 4 1 =>
      x,y,p,q/1,2,a,b/,,x,Y/3,4,a,b      =>        => 1 1 2 1 | 3 3 4 1 => 1 with no position (line 3)
      """)
  void reads(String file, String flags, String points, String warning) throws IOException {
    assertReads(lines(file), flags, points, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      n,x,y/"a,1,2/b,3,4/c",5,6     => look like rows: it starts on line 2; give --quote none
      x,y,n/1,2,"say \\"hi\\" now"   => line 2: a backslash escapes a quotation mark
      x,y,n/1,2,"a//3,4,b"          => look like rows: it starts on line 2
      n,x,y,m/"a,1,2,p/b,3,4,q"     => look like rows: it starts on line 2
      n,x,y/"a,1,2/"b,3,4           => look like rows: it starts on line 2
      n,x,y/"a,1,2/"b, c",3,4       => look like rows: it starts on line 2
      x,y,n/1,2,"see/3,4,b/above"   => look like rows: it starts on line 2
      n→x→y/a→1→2/"→3→4/"→5→6       => look like rows: it starts on line 3
      n,x,y,m/a,1,2,p/"b,3,4,q"     => line 3: the row has 1 cell for 4 columns; if its quotation marks
      n,x,y,m/"a,1,2,"b"            => line 2: a quotation mark is not closed
      n,x,y/a,1,2/#b,3,4            => line 3: some rows begin with #
      n,x,y/#a,1,2/b,3,4            => the first is line 2; give --comments
      a,b,1.5,2.5/n,x,y/b,3,4       => does not fit the columns: line 1
      n,x,y/a,1,2/n;x;y/b;3;4/c;5;6 => does not fit the columns: line 2
      n,x,y/a,1,2/b,3,4/n;x;y/c;5;6 => line 5: the row has another delimiter
      n;x;y;m/a;1,5;2,5;p/n→x→y/b→3→4/c→5→6 => does not fit the columns: line 2
      n,x,y/a,1,2/"b/c,3,4          => line 3: a quotation mark is not closed
      lon,lat/4,50/5,51/y,x/1,2/3,4 => line 4: a header that does not match the first begins here
      v1/x,y/1,2/y,x/3,4,5          => line 5: the row has 3 cells for 2 columns
      v1/x,y/1,2/3,abc/x,y/3,4      => line 4: column y: "abc" is not a number
      """)
  void refuses(String file, String message) throws IOException {
    assertThat(refusal(lines(file), null)).contains(message);
  }

  @Test
  void aFileCutWithinQuotationMarksIsRefused() throws IOException {
    assertThat(refusal(write("x,y,n\n1,2,\"a\"\n3,4,\"b"), null)).contains("line 3", "not closed");
  }

  @Test
  void aStrayMarkFarAboveTheNextSwallowsNothing() throws IOException {
    Path file = lines("n,x,y/\"a,1,2/" + "b,3,4/".repeat(5000) + "c\",5,6");

    assertThat(refusal(file, null)).contains("--quote none");
    assertThat(Reading.of(file, "--quote none").points()).hasSize(5002);
  }

  @Test
  void aLongFirstRowDoesNotSwayTheDelimiter() throws IOException {
    String file = "n,g/a,\"LINESTRING (" + "1 2,3 4,".repeat(20_000) + "1 2)\"";

    assertThat(Reading.of(lines(file), "--crs planar --centroids").points()).hasSize(1);
  }

  @Test
  void aLogMayBeJoinedFarDownAndBringNewColumns() throws IOException {
    String file = "v1/x,y/" + "1,2/".repeat(3000) + "v2/\uFEFF\"k\",y,x/a,4,3";

    assertReads(lines(file), "--where k=a", "3001 3 4 1", null);
  }

  @Test
  void whateverAWriterOfRfc4180QuotesIsReadBack() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      List<String> names = new ArrayList<>();
      StringWriter text = new StringWriter();
      try (CsvWriter csv =
          CsvWriter.builder()
              .fieldSeparator(",;|\t".charAt(round % 4))
              .lineDelimiter(LineDelimiter.of(List.of("\n", "\r\n", "\r").get(round % 3)))
              .build(text)) {
        csv.writeRecord("x", "n", "y");
        for (int row = 0; row < 8; row++) {
          names.add(randomText(random, "\"a", "\",;|\t\r\n b") + "z");
          csv.writeRecord(row + ".5", names.get(row), "7");
        }
      }
      Reading reading = Reading.of(write(text.toString()), "--id n --allow repeats");

      assertThat(reading.points()).as(text.toString()).map(Disk::id).isEqualTo(names);
      assertThat(reading.warnings()).isEmpty();
    }
  }

  @Test
  void joinedLogsWithUnescapedNamesGiveEveryRow() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      String delimiter = round % 2 == 0 ? "," : "\t";
      StringBuilder text = new StringBuilder();
      StringJoiner expected = new StringJoiner(" | ");
      for (int log = 0, id = 0; log < 3; log++) {
        List<String> columns = new ArrayList<>(List.of("id", "name", "lon", "lat", "v" + log));
        Collections.shuffle(columns, random);
        text.append("Log-1.").append(log).append('\n');
        text.append(String.join(delimiter, columns)).append('\n');
        for (int rows = 2 + random.nextInt(20); rows > 0; rows--, id++) {
          String name = random.nextInt(4) == 0 ? randomText(random, "\"a", "\"b ") : "net";
          Map<String, String> cells =
              Map.of("id", "p" + id, "name", name, "lon", id + ".5", "lat", "50");
          text.append(
              String.join(
                  delimiter, columns.stream().map(it -> cells.getOrDefault(it, "u")).toList()));
          text.append('\n');
          expected.add("p" + id + " " + id + ".5 50 1");
        }
      }

      assertThat(Reading.of(write(text.toString()), "--id id --quote none").text())
          .as(text.toString())
          .isEqualTo(expected.toString());
    }
  }

  private static String randomText(Random random, String first, String others) {
    StringBuilder text = new StringBuilder().append(first.charAt(random.nextInt(first.length())));
    random
        .ints(random.nextInt(5), 0, others.length())
        .forEach(at -> text.append(others.charAt(at)));
    return text.toString();
  }
}
