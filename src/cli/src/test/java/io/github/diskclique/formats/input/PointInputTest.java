package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.Disk;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.testing.Cli;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for columns, numbers and rows. In the tables, "/" ends a line of the file. */
class PointInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      1,2/3,4                         => --x 1 --y 2 --crs planar => 1 1 2 1 | 2 3 4 1
      a,b/1,2                         => --x 2 --y 1 --crs planar => 1 2 1 1
      Survey/p,1,2/q,3,4              => --x 2 --y 3 --id 1 --crs planar => p 1 2 1 | q 3 4 1
      p,NA,NA/q,3,4                   => --x 2 --y 3 --crs planar => 2 3 4 1
      1,5 2,5/3,5 4,5                 => --x 1 --y 2 --crs planar => 1 1.5 2.5 1 | 2 3.5 4.5 1
      POINT (1 2)/POINT (3 4)         => --geometry 1 --crs planar => 1 1 2 1 | 2 3 4 1
      x,y/1,2//,/NA,null/5,6          => `` => 1 1 2 1 | 3 5 6 1
      x,y,w/1,2,0/3,4,2.0             => --weight w => 2 3 4 2
      x,y/a,2/3,4/5,6,7               => --skip-invalid => 2 3 4 1
      x;y/1,234;2.5/0,5;3.125         => `` => 1 1.234 2.5 1 | 2 0.5 3.125 1
      x;y/1,234;2/2.5;3               => `` => 1 1234 2 1 | 2 2.5 3 1
      x;y/1.234;2/2,5;1 000           => `` => 1 1234 2 1 | 2 2.5 1000 1
      x;y/1.234;2.345                 => `` => 1 1.234 2.345 1
      lon;lat/1,234;2,345             => `` => 1 1.234 2.345 1
      x,y,2020/1,2,7                  => --weight 2020 => 1 1 2 7
      tags,x,y/a;b;c,1,2/d;e;f,3,4    => `` => 1 1 2 1 | 2 3 4 1
      x,y,k,m/1,2,a,u/3,4,b,u/5,6,c,u/7,8,a,v => --where k=a --where k=c --where m=u => 1 1 2 1 | 3 5 6 1
      n,x,y/a,1,2/b,3,4/Total,5,5     => --id n => a 1 2 1 | b 3 4 1 | Total 5 5 1
      n;at/a;MULTIPOINT ((1 2), (3 4))/b;POINT EMPTY => --crs planar => 1 1 2 1 | 1 3 4 1
      """)
  void reads(String file, String flags, String points) throws IOException {
    assertThat(Reading.of(write(file), flags).text()).isEqualTo(points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      a,b/1,2                   => `` => add --x COL --y COL, or --geometry COL for WKT or GeoJSON; the columns are a, b
      lat,lon,X,Y/1,2,3,4       => `` => add --x lon --y lat, or --x X --y Y; the columns are lat, lon, X, Y
      x,y,x,y/1,2,3,4           => `` => add --x 1 --y 2, or --x 3 --y 4
      1,2/3,4                   => `` => there is no header, so the columns are 1 to 2
      easting,northing/1,2      => `` => add --crs wgs84
      x,y/1,2                   => --id name => there is no column "name" for --id; the columns are x, y
      x,y,n,N/1,2,3,4           => --x x --y 1 => --x and --y name the same column
      x,y,n,n/1,2,3,4           => --id n => several columns are named "n"
      x,y/1,2//3,abc            => `` => points.csv, line 4: column y: "abc" is not a number; --skip-invalid
      x,y/1,                    => `` => line 2: column y: the value is missing
      x,y/0x10,1d               => `` => "0x10" is not a number
      1,abc/3,4                 => --x 1 --y 2 --crs planar => line 1: column 2: "abc" is not a number
      x,y/NA,NA                 => --strict => line 2: the row has no position, which --strict refuses
      x,y,w/1,2,0               => --weight w --strict => line 2: the row has weight 0
      x,y,w/1,2,1.5             => --weight w => column w: "1.5" is not a weight
      x,y,w/1,2,-1              => --weight w => "-1" is not a weight
      x,y,w/1,2,1.00000000000000001 => --weight w => is not a weight
      x;y/1,234;2/5;6           => --skip-invalid => line 2: column x: "1,234" could be 1.234 or 1234
      x;y;w/1,5;2,5;1.000       => --weight w => column w: "1.000" could be 1.000 or 1000
      x;y/1,5;2/2,5;2/3.5;2     => `` => line 4: column x: "3.5" has a decimal point, but the column has decimal commas
      lon,lat/35.7,139.7        => `` => column lat: "139.7" is out of range: latitude 139.7 is not between -90 and 90 (longitude and latitude look swapped)
      lon,lat/429688,4583463    => `` => name their system with --crs
      lon,lat/40.7 N,73.9 W     => `` => column lon: "40.7 N" is on the other axis
      lon,lat/-73.9 W,40 N      => `` => has both a minus sign and a hemisphere
      lon,lat/3°75'E,40 N       => `` => is not a number
      n,x,y/Main St, 5,1,2      => `` => line 2: the row has 4 cells for 3 columns
      n,k,x,y/Main St, 5,a,1,2  => --where k=a => line 2: the row has 5 cells for 4 columns
      n x y z/a 1 2 3/1 2 3     => `` => line 3: the row has 3 cells for 4 columns
      n,x,y/a,1,2/b,3,4/Total,4,6 => `` => line 4: this is a row of totals
      n,x,y/a,1,2/"b/c,5,6      => `` => line 3: a quotation mark is not closed
      at;n/POINT (1 2);a/LINESTRING (1 2, 3 4);b => --crs planar => line 3: column at: "LINESTRING (1 2, 3 4)": a LineString is not a point
      at,n/SRID=4326;POINT (1 2),a/SRID=3857;POINT (1 2),b => `` => the first rows are in EPSG:4326
      ``                        => `` => the file is empty
      """)
  void refuses(String file, String flags, String message) throws IOException {
    Path path = write(file);

    assertThatThrownBy(() -> Reading.of(path, flags))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      x,y,w/1,2,0/NA,NA,1/,,1/a,2,1/3,4,1 => --weight w --skip-invalid => skipped 4 rows: 1 with weight 0 (line 2), 2 with no position (lines 3, 4), 1 invalid (line 5)
      x,y/500000,4500000                  => --crs EPSG:26718 => the datum of EPSG:26718 cannot be tied to WGS84
      x,y/5000000,9000000                 => --crs EPSG:5880 => the projection of EPSG:5880 is not supported
      x,y,note/1,2/3,4,a                  => `` => 1 row with fewer cells than there are columns, first on line 2
      x,y,k/1,2,a                         => --where k=b => no row matches --where
      x,y                                 => `` => there are no points
      """)
  void warns(String file, String flags, String warning) throws IOException {
    assertThat(Reading.of(write(file), flags).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      x,y/4.25,27.67/12.5,40.13  => `` => x = x, y = y, id = row number; planar, in the data's own unit
      Title/Lat,Lng,n,w/50,4,a,1 => --id N --weight 4 => x = Lng, y = Lat, id = n, weight = w; wgs84, in metres; 1 title row passed over
      lon,lat/988212,211939      => --crs epsg:2263 => x = lon, y = lat, id = row number; EPSG:2263, in US survey feet
      x,y/4,50                   => --crs EPSG:4258 => x = x, y = y, id = row number; EPSG:4258 read as wgs84, in metres
      """)
  void describesWhatItUsedAndHasNoWarning(String file, String flags, String description)
      throws IOException {
    Reading reading = Reading.of(write(file), flags);

    assertThat(reading.description()).endsWith("points.csv: " + description);
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      --x x --distance 1                    => --x and --y go together
      --x x --y y --geometry g --distance 1 => either --x and --y, or --geometry
      --where k --distance 1                => --where takes COL=VALUE
      --crs EPSG:1 --distance 1             => EPSG:1 is not a known coordinate system
      --distance 5km                        => the data's unit is unknown
      --distance 5yd                        => the units are m, km, ft, usft and mi
      --radius 0                            => --radius must be greater than 0
      --crs EPSG:2263 --distance 100        => the data is in US survey feet, so 100 needs a unit
      """)
  void misusedFlagsAreUsageErrors(String flags, String message) throws IOException {
    Cli run = Cli.run("solve", write("x,y/1,2"), flags.split(" ", -1));

    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void aValueFarDownSettlesTheDecimalMark() throws IOException {
    Reading reading = Reading.of(write("x;y/" + "1,234;7/".repeat(3000) + "2,5;7"), "");

    assertThat(reading.points()).hasSize(3001).map(Disk::x).containsOnly(1.234, 2.5);
  }

  @Test
  void aLastLineCutShortIsAnError() throws IOException {
    Path file = Files.writeString(folder.resolve("cut.csv"), "x,y,note\n1.25,2.25,a\n3.25,4.2");

    assertThatThrownBy(() -> Reading.of(file, ""))
        .hasMessageContainingAll("line 3", "looks truncated");
  }

  @Test
  void readsTheColumnsOfSolve() throws IOException {
    Consumer<InputRequest> extras =
        request -> {
          request.z = "h";
          request.plane = "wall";
          request.radiusColumn = "r";
        };

    assertThat(Reading.of(write("x,y,h,r,wall/1,2,3.5,0,north"), "", extras).points())
        .containsExactly(Disk.at("1", 1, 2).withZ(3.5).withRadius(0).onWall("north"));
    for (String radius : List.of("-1", "", "NA")) {
      Path file = write("x,y,h,r,wall/1,2,3," + radius + ",north");
      assertThatThrownBy(() -> Reading.of(file, "", extras))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("line 2: column r: ");
    }
  }

  @Test
  void aRefusalByTheSinkNamesTheRow() throws IOException {
    try (PointInput input =
        PointInput.open(
            new InputRequest(List.of(write("x,y//1,2").toString())),
            InputStream.nullInputStream(),
            warning -> {})) {
      assertThatThrownBy(() -> input.forEach(point -> Limits.checkLength("the range", 0)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("points.csv, line 3: the range must be");
    }
  }

  @Test
  void aFilesTextCannotActOnTheTerminal() throws IOException {
    Path file = write("x,y/\"\033[2J/\",1");

    assertThatThrownBy(() -> Reading.of(file, ""))
        .hasMessageContaining("\\u001b[2J")
        .hasMessageNotContaining("\033");
  }

  private Path write(String lines) throws IOException {
    return Files.writeString(folder.resolve("points.csv"), lines.replace('/', '\n') + "\n");
  }
}
