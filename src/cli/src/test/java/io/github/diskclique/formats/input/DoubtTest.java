package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Space;
import io.github.diskclique.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is probably a mistake is read as it was meant or refused, and a flag settles it quietly. */
class DoubtTest extends TextFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      lon,lat/40.74,-73.98        => => polar regions => swapped => 1 40.74 -73.98 1
      lon,lat/48.85,2.35          => => the open sea => swapped => 1 48.85 2.35 1
      lon,lat/24.9,40.15          => --x lat --y lon => --x is lat => swapped => 1 40.15 24.9 1
      lon,lat/0.174533,0.872665   => => --xy-scale 57.29 => radians => 1 0.174533 0.872665 1
      lat_d,lat_m,lon_d,lon_m/41,30,20,15 => --x lon_d --y lat_d => --x lon_d,lon_m --y lat_d,lat_m => whole-degrees => 1 20 41 1
      lat_d,lat_m,NS,lon_d,lon_m,EW/41,30,S,20,15,W => --x lon_d --y lat_d => --x lon_d,lon_m,EW --y lat_d,lat_m,NS => whole-degrees => 1 20 41 1
      lat,NS,lon,EW/30,S,20,      => => column EW => signs => 1 20 -30 1
      lat,lon,S-N/30,20,S         => => column S-N => signs => 1 20 30 1
      lat,lat_verificada,lon/30,S,20 => => lat_verificada => signs => 1 20 30 1
      lat,lon,NS,EW/30,-20,S,E    => => column NS => signs => 1 -20 30 1
      lat,lon,EW/30,20,W/30,22,O  => --skip-invalid => line 3 => signs => 1 -20 30 1 | 2 22 30 1
      lat,a,lon,b/30,N,20,W       => => "W" beside it in column b => signs => 1 20 30 1
      lat,NS,lon,EW/30,N,20,W     => --x lon --y lat => column EW => signs => 1 20 30 1
      x,y/500000,6500000          => --crs EPSG:3395 => reaches 1.569 => scale => 1 500000 6500000 1
      n,x,y/a,1,2/b,3,4/b,5,6     => --id n => 1 row with the id of an earlier one, such as "b" => repeats => a 1 2 1 | b 3 4 1 | b 5 6 1
      n,m,x,y/a,b,1,2/a,b,3,4     => --id n,m => such as "a/b" => repeats => a/b 1 2 1 | a/b 3 4 1
      BSSID,x,y/a,1,2/a,3,4       => => column BSSID => repeats => 1 1 2 1 | 2 3 4 1
      n,MAC address,x,y/p,a,1,2/q,a,3,4 => --id n => "MAC address" => repeats => p 1 2 1 | q 3 4 1
      lon,lat/0,0/0,0             => => no row has a position but 0, 0 => zero => 1 0 0 1 | 2 0 0 1
      """)
  void isRefusedUntilAllowed(
      String file, @Nullable String flags, String evidence, String name, String points)
      throws IOException {
    assertThat(refusal(lines(file), flags)).contains(evidence, "--allow " + name + " ");
    assertReads(lines(file), (flags == null ? "" : flags) + " --allow " + name, points, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      x,y/2.3522,48.8566          => --crs EPSG:2154 => look like degrees
      x,y/2.35,48.85              => --crs EPSG:3857 => look like degrees
      x,y,w/1,2,3/3,4,0.4         => --weight w --weight-scale 1 --skip-invalid => rounds to 0
      x,y,w/1,2,1e-999999999      => --weight w --weight-scale 1 => rounds to 0
      n,lon,lat/a,,/b,NA,NA       => => no row has a position
      lon,lat/4,a/5,b             => --skip-invalid => no row has a position
      x,y/1,2                     => --axes yx => --axes cannot swap
      """)
  void isRefusedWithNoWayRound(String file, String flags, String cause) throws IOException {
    assertThat(refusal(lines(file), flags)).contains(cause).doesNotContain("--allow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      lon,lat/0,0/4,50/0.0,-0     => => 2 4 50 1 => 2 with no position but 0, 0 (lines 2, 4)
      lon,lat/0,0/4,50            => --allow zero => 1 0 0 1 | 2 4 50 1 =>
      lon,lat/0,0/359.5,0.5       => => 1 0 0 1 | 2 359.5 0.5 1 =>
      lon,lat/0,0/1.5,0           => => 2 1.5 0 1 => no position but 0, 0
      k,lon,lat/a,0,0/b,0.5,0     => --where k=a => 1 0 0 1 =>
      k,lon,lat/a,,/b,4,50        => --where k=a => `` => 1 with no position
      n;p/a;0.0, 0.0/b;50.5, 4.5  => --crs wgs84 --axes yx => 2 4.5 50.5 1 => no position but 0, 0
      x,y/0,0/988212,211939       => --crs EPSG:2263 => 2 988212 211939 1 => no position but 0, 0
      x,y/0,0/400,50              => => 1 0 0 1 | 2 400 50 1 =>
      x,y/2665000,1946000         => --crs EPSG:3035 => 1 2665000 1946000 1 =>
      latE7,lonE7/469004947,75004593 => --xy-scale 1e-7 => 1 7.5004593 46.9004947 1 =>
      x,y/3,7                     => --xy-scale 0.1 => 1 0.3 0.7 1 =>
      g/POINT (3 7)               => --xy-scale 0.1 --crs planar => 1 0.3 0.7 1 =>
      x,y,w/1,2,2.5/3,4,0.0       => --weight w --weight-scale 1 => 1 1 2 3 => 1 with weight 0
      lon;lat/20E45'00";51N30'    => => 1 20.75 51.5 1 =>
      lon;lat/20W45'36";5S30.6'   => => 1 -20.76 -5.51 1 =>
      lon;lat/2E1;5E1             => => 1 20 50 1 =>
      n;p/a;51N30' 20E45'         => --geometry p --crs wgs84 => 1 20.75 51.5 1 =>
      n;p/a;1 High St, IL (41.5, -87.5)/b;2 Low St (rear) => --crs wgs84 --axes yx => 1 -87.5 41.5 1 => 1 with no position
      """)
  void isReadAsMeant(String file, String flags, String points, String note) throws IOException {
    assertReads(lines(file), flags, points, note);
  }

  @Test
  void aPointBesideTheOriginInAnotherFileKeepsIt() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "lon,lat\n0.5,0\n");

    assertReads(lines("lon,lat/0,0"), other.toString(), "1 0 0 1 | 2 0.5 0 1", null);
  }

  @Test
  void placemarksBehindANetworkLinkAreMissing() throws IOException {
    Path file =
        write(
            "<kml><NetworkLink/><Placemark><Point><coordinates>4,50</coordinates></Point></Placemark></kml>");

    assertThat(refusal(file, null)).contains("1 network link", "--allow partial");
    assertReads(file, "--allow partial", "1 4 50 1", null);
  }

  @Test
  void joinedIdsThatLookAlikeAreNoRepeats() throws IOException {
    Path file = write("a,b,x,y\n1/2,3,1,1\n1,2/3,2,1\n");

    assertReads(file, "--id a,b --unique first", "1/2/3 1 1 1 | 1/2/3 2 1 1", null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      x,y/4.3501,50.8503/5.5797,50.6326         => --distance 1 => true
      x,y/4.3501,50.8503/5.5797,50.6326         => --distance 0.5 => false
      x,y/4.3501,50.8503/4.3502,50.8504         => --distance 0.5 => true
      x,y/41.125,60.375/52.875,66.625           => --distance 5 => false
      x,y/41.125,60.375/52.875,66.625           => --radius 5 => true
      x,y/4.35,50.85/5.58,51.22                 => --distance 200 => true
      x,y/-17.4441,14.6937/36.8219,-1.2921      => --distance 1000 => true
      x,y/1,2/30,40                             => --distance 100 => false
      x,y,r/41.125,60.375,5/52.875,66.625,5/50,60,1 => --radius-column r => true
      x,y,r/41.125,60.375,2/52.875,66.625,90/50,60,1 => --radius-column r => false
      """)
  void theDistanceShowsBareXAndYToBeDegrees(String file, String size, boolean isRefused)
      throws IOException {
    Cli run = Cli.run("solve", lines(file), size.split(" ", -1));
    if (isRefused) {
      run.failsWith(3, "look like degrees", "--crs wgs84", "--crs planar");
      run = Cli.run("solve", lines(file), size.split(" ", -1), "--crs", "planar");
    }
    assertThat(run.succeeds().err()).doesNotContain("warning");
  }

  /** Airy's meridian is at 0 on OSGB36, and 110 m west of that on WGS84. */
  @Test
  void anIndexKeepsAnOlderDatumAndShiftsRegionsAndGeoJson() throws IOException {
    Path index = folder.resolve("index");
    Path points = lines("n,lon,lat/airy,0,51.4773/west,-0.0016,51.4778");
    Cli.run("build", points, "--id", "n", "--crs", "EPSG:4277", "--distance", 5, "-o", index)
        .succeeds();
    Path regions = square(-0.0018, 51.4776, -0.0014, 51.478);

    assertThat(CliqueIndex.open(index).space()).isEqualTo(Space.geographic("EPSG:4277"));
    assertThat(Cli.run("query", index, "--regions", regions, "--format", "json").json())
        .containsEntry("ids", List.of("airy"));
    assertThat(Cli.run("query", index, "--containing", "airy", "--format", "geojson").out())
        .containsPattern("\\[-0.0016\\d*,51.4778\\d*]");
  }

  @Test
  void filesOnTwoDatumsAreNotMixed() throws IOException {
    Path tokyo =
        Files.writeString(folder.resolve("tokyo"), "n|g\na|SRID=4301;POINT (139.7 35.6)\n");

    assertThat(refusal(lines("lon,lat/139.7,35.6"), tokyo.toString())).contains("EPSG:4301");
  }

  @Test
  void regionsInDegreesThatAllMissAPlaneAreRefused() throws IOException {
    Path plane = lines("x,y/148800,170700");

    Cli.run("solve", plane, "--distance", 5, "--regions", square(4, 50, 5, 51))
        .failsWith(3, "all miss", "--crs");
    assertThat(Cli.run("solve", plane, "--distance", 5, "--regions", square(0, 0, 2e5, 2e5)).err())
        .doesNotContain("warning");
  }

  @Test
  void aRegionInMetresOnTheGlobeIsRefused() throws IOException {
    List<Object> solve = List.of("solve", lines("lon,lat/4,50"), "--distance", 5);
    String box = "484000,6594000,485000,6595000";
    Path windows = Files.writeString(folder.resolve("windows"), "minx,miny,maxx,maxy\n" + box);

    Cli.run(solve, "--bbox", box).failsWith(2, "longitude", "--crs");
    Cli.run(solve, "--polygon", "POLYGON ((0 900, 9 900, 9 990, 0 900))").failsWith(2, "longitude");
    Cli.run(solve, "--windows", windows, "--format", "json").failsWith(3, "line 2", "longitude");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      --bbox    => 50,4,51,5                          => 0
      --bbox    => 170,40,10,60                       => 1
      --circle  => 50,4,1km                           => 0
      --circle  => 4,50,1km                           => 1
      --polygon => POLYGON ((50 4, 51 4, 51 5, 50 4)) => 0
      """)
  void aRegionThatMissesSaysWhereThePointsAre(String flag, String region, long weight)
      throws IOException {
    Path points = lines("lon,lat/4,50/5,51");
    Cli run = Cli.run("solve", points, "--distance", 5, flag, region, "--format", "json");

    assertThat(run.json()).containsEntry("weight", weight);
    assertThat(run.err().contains("lie within 4,50,5,51")).isEqualTo(weight == 0);
  }

  private Path square(double west, double south, double east, double north) throws IOException {
    String ring = "[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]";
    return Files.writeString(
        folder.resolve("regions"),
        "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[%s]}}"
            .formatted(ring.formatted(west, south, east, north)));
  }
}
