package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Disk;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.testing.Cli;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Positions in one cell, the flags that shape points, and the advice that errors give. */
class InputFlagsTest extends TextFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      g/0101000020E610000000000000000024400000000000004940 => => 1 10 50 1 =>
      g/0020000001000010e640240000000000004049000000000000 => => 1 10 50 1 =>
      g/\\x01e9030000000000000000244000000000000049400000000000000000 => --crs wgs84 => 1 10 50 1 =>
      x,y,g/1,2,0101000020E610000000000000000024400000000000004940 => => 1 1 2 1 =>
      n|g/a|SRID=4326;POINT(1 2 3 4)/b|POINTM(3 4 5)/c|MULTIPOINT((5 6 7 8),(7 8 9 0)) => => 1 1 2 1 | 2 3 4 1 | 3 5 6 1 | 3 7 8 1 =>
      g/POINT (50 10)                  => --crs wgs84 --axes yx => 1 10 50 1 =>
      n;p/a;50.5, 10.5/b;/c;(51.5, 11) => --crs wgs84 --axes yx => 1 10.5 50.5 1 | 3 11 51.5 1 => 1 with no position
      n;p/a;"10,5; 50,5"/b;"11,5 51,5"/c;"12,5, 52" => --geometry p --crs wgs84 --axes xy => 1 10.5 50.5 1 | 2 11.5 51.5 1 | 3 12.5 52 1 =>
      n;p/a;30.5, 80.5/b;30.5, 110.5   => --crs wgs84 => 1 80.5 30.5 1 | 2 110.5 30.5 1 =>
      n→p/1→30.5, 110.5                => --crs wgs84 => 1 110.5 30.5 1 =>
      n;p/a;-110.5 30.5                => --crs wgs84 => 1 -110.5 30.5 1 =>
      n;p/a;30°30'S 20°15'W            => --geometry p --crs wgs84 => 1 -20.25 -30.5 1 =>
      n;p/a;[10.5,50.5,7]/b;[]         => --crs wgs84 => 1 10.5 50.5 1 => 1 with no position
      n;p/a;[50.5,10.5]                => --crs wgs84 --axes yx => 1 10.5 50.5 1 =>
      n;g/a;POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))/b;LINESTRING (0 0, 6 0)/c;POINT (7 8) => --crs planar --centroids => 1 2 1 1 | 2 3 0 1 | 3 7 8 1 =>
      n;g/a;POLYGON ((179 1, -177 1, -177 3, 179 3, 179 1)) => --crs wgs84 --centroids => 1 181 2 1 =>
      n;g/a;LINESTRING (-100 30, 0 30, 100 30) => --crs wgs84 --centroids => 1 0 30 1 =>
      x,y,w/1,2,0.25/3,4,1.005/5,6,7   => --weight w --weight-scale 100 => 1 1 2 25 | 2 3 4 101 | 3 5 6 700 =>
      x,y,w/1,2,3e20                   => --weight w --weight-scale 1e-20 => 1 1 2 3 =>
      a,b,x,y/p,q,1,2                  => --id a,2,x => p/q/1 1 2 1 =>
      n,x,y/a,1,2/b,3,4/a,5,6          => --id n --unique first => a 1 2 1 | b 3 4 1 =>
      n,x,y/a,1,2/b,3,4/a,5,6          => --id n --unique last => a 5 6 1 | b 3 4 1 =>
      n,r,x,y/a,,1,1/a,-100,2,2/a,-70,3,3/a,-70.0,4,4/a,NA,5,5 => --id n --unique max:r => a 3 3 1 =>
      n,r,x,y/a,NA,1,1/a,10,2,2/a,9,3,3/a,,4,4 => --id n --unique min:r => a 3 3 1 =>
      n;r;x;y/a;12,345;1;1/a;900;2;2/b;1,234,567;3;3 => --id n --unique max:r => a 1 1 1 | b 3 3 1 =>
      n;r;x;y/a;12,345;1;1/a;900;2;2/b;0,5;3;3 => --id n --unique max:r => a 2 2 1 | b 3 3 1 =>
      n,t,x,y/a,2025-01-02,1,1/a,2024-12-31,2,2 => --id n --unique max:t => a 1 1 1 =>
      n,r,x,y/a,9,,/a,5,1,1/a,1,2,2    => --id n --unique max:r --where r!=5 => a 2 2 1 => 1 with no position
      n,x,y/,1,2/,1,2                  => --id n --unique first => ` 1 2 1 |  1 2 1` =>
      n;g/a;POINT (9 9)/a;MULTIPOINT ((1 2), (3 4)) => --crs planar --id n --unique last => a 1 2 1 | a 3 4 1 =>
      """)
  void reads(String file, String flags, String points, String warning) throws IOException {
    assertReads(lines(file), flags, points, warning);
  }

  /** The advice is at the end of a message, so each is matched to its end. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      x,y/1,2/a,4/5,6               => => is not a number; --skip-invalid skips such rows
      x,y/1,2/a,4/b,6               => => is not a number; 2 rows are invalid, and 1 sound
      x,y,w/1,2,1/3,4,1/5,6,1.5     => --weight w => --weight-scale F multiplies each by F and rounds it, so 1000 keeps three decimals
      lon,lat/50,10/51,11/35,139    => => (longitude and latitude look swapped)
      lon,lat/50,10/a,b/51,11/35,139 => => "a" is not a number
      g/POINT (35 139)              => --crs wgs84 => (longitude and latitude look swapped; try --axes yx)
      n;g/a;LINESTRING (0 0, 6 0)   => --crs planar => a LineString is not a point; --centroids takes its centroid
      n;g/a;LINESTRING (0 0, NaN 1) => --crs planar --centroids => x must be a finite number, not NaN
      n;p/a;50.5, 10.5              => --crs wgs84 --skip-invalid => or --axes yx for latitude or northing first
      n;p/a;50.5, 110.5/b;110.5, 50.5 => --crs wgs84 => or --axes yx for latitude or northing first
      n;p/a;500.5, 10.5             => --crs planar => or --axes yx for latitude or northing first
      lat,lon,lat_d,lat_m,lon_d,lon_m/41.5,20.5,41,30,20,30 => => add --x lon --y lat, or --x lon_d,lon_m --y lat_d,lat_m; the columns are lat, lon, lat_d, lat_m, lon_d, lon_m
      GSM,,4.35,50.8/LTE,7,4.4,50.9 => => 1 to 4, with values such as 1 = "GSM", 2 = "7", 3 = "4.35", 4 = "50.8"
      g/0101000020E6100000000000000000244000000000000049 => --geometry g => the geometry is malformed
      """)
  void advises(String file, String flags, String ending) throws IOException {
    assertThat(refusal(lines(file), flags)).endsWith(ending);
  }

  @Test
  void aValueFarDownSettlesTheOrderOfAPair() throws IOException {
    Reading reading =
        Reading.of(lines("n;p/" + "a;30.5, 80.5/".repeat(2000) + "b;30.5, 95.5"), "--crs wgs84");

    assertThat(reading.points()).map(Disk::y).containsOnly(30.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      --unique first               => --unique needs --id
      --id x --unique best         => expected first, last, max:COL or min:COL
      --weight-scale 10            => --weight-scale needs --weight
      --weight x --weight-scale -1 => expected a number above 0
      --encoding klingon           => is not a known character set
      --x x --y y --axes yx        => not for --x and --y
      - -                          => standard input can be read only once
      """)
  void misusedFlagsAreUsageErrors(String flags, String message) throws IOException {
    Cli.run("solve", lines("x,y/1,2"), "--distance", 1, flags.split(" ", -1)).failsWith(2, message);
  }
}
