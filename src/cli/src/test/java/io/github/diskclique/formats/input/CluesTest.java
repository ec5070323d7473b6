package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.cli.Reading;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file's names and values say is heeded, and a clean file draws no warning. */
class CluesTest extends TextFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      lat,NS,lon,EW/30,S,20,W/30,N,20,E            => => 1 -20 -30 1 | 2 20 30 1 =>
      lat,lon,N-S,E-W/30,20,south,West             => => 1 -20 -30 1 =>
      lat,lon,lonRef/30,20,W                       => => 1 -20 30 1 =>
      cd_lon,n,nb_lon,nb_lat/W,a,20,30             => => 1 -20 30 1 =>
      a_lon,a_lat,b_lon,b_lat,b_lon_side/20,30,21,31,W => --x a_lon --y a_lat => 1 20 30 1 =>
      lat,lat_dir,lon,lon_dir/-30,S,-20,W          => => 1 -20 -30 1 =>
      lat,lon,hemisphere/30,20,S                   => => 1 20 -30 1 =>
      lat,violation,lon/30,S,20                    => => 1 20 30 1 =>
      GPSLatitude,GPSLatitudeRef,GPSLongitude/30,S,20 => => 1 20 -30 1 =>
      lat,lon,direction/30,20,S/30,21,W            => => 1 20 30 1 | 2 21 30 1 =>
      lat,NS,lon,EW/30,N,20,E                      => --x lon --y lat => 1 20 30 1 =>
      30,S,20,W                                    => --x 3,4 --y 1,2 => 1 -20 -30 1 =>
      LatD,LatM,LatS,NS,LonD,LonM,LonS,EW/41,5,60,N,80,39,0,W => => 1 -80.65 41.1 1 =>
      latdeg,latmin,londeg,lonmin/41,30.6,-0,30    => => 1 -0.5 41.51 1 =>
      lat_d,lat_m,lat_s,lon_d,lon_m/41,30,S,20,15  => => 1 20.25 -41.5 1 =>
      lat,min,sec,lon,min,sec/41,0,36,20,15,0      => => 1 20.25 41.01 1 =>
      DG_LAT;MN_LAT;CD_LAT;DG_LON;MN_LON;CD_LON/47;1,5;S;20;45;W => => 1 -20.75 -47.025 1 =>
      a,b,c,d,e,f,g/20,15,0,W,41,0,36              => --x a,b,c,d --y e,f,g => 1 -20.25 41.01 1 =>
      lat,lat_min,lat_max,lon,lon_min,lon_max/41,40,42,20,19,21 => --x lon --y lat => 1 20 41 1 =>
      lat,lon,min/41,20,15                         => => 1 20 41 1 =>
      "a,b",a,b,c/20,1,2,41                        => --x a,b --y c --crs wgs84 => 1 20 41 1 =>
      Sitelat,Sitelng/50,10                        => => 1 10 50 1 =>
      Title/LATDD,LONGDD/50,10                     => => 1 10 50 1 =>
      minlat,minlon,reclat,reclong/1,2,50,10       => => 1 10 50 1 =>
      基站纬度,基站经度/30,110                      => => 1 110 30 1 =>
      緯度(度),経度(度)/35,139                      => => 1 139 35 1 =>
      경도,위도/127,37                              => => 1 127 37 1 =>
      Sitelat,Sitelng,经度,纬度/50,10,110,30       => => 1 110 30 1 =>
      lon,lat/1,1/0.00001,0.00001                  => => 1 1 1 1 | 2 0.00001 0.00001 1 =>
      n,x,y/#1,1,2/#2,3,4                          => => 1 1 2 1 | 2 3 4 1 =>
      x,y,Z/1,2,0/3,4,5                            => => 1 1 2 1 | 2 3 4 1 => column Z is not used
      pos_x,pos_y,pos_z/1,2,0/3,4,5                => --crs planar => 1 1 2 1 | 2 3 4 1 => --z pos_z uses it
      x,y,z,z_score/1,2,5,1/3,4,5,2                => => 1 1 2 1 | 2 3 4 1 =>
      x,y,z/1,2,1/3,4,5                            => --weight z => 1 1 2 1 | 2 3 4 5 =>
      n,x,y/a,1,2/,3,4/,5,6                        => --id n => a 1 2 1 |  3 4 1 |  5 6 1 =>
      mac,gateway_mac,x,y/a,g,1,2/,g,3,4/,g,5,6    => => 1 1 2 1 | 2 3 4 1 | 3 5 6 1 =>
      mac,band,x,y/a,2,1,2/a,5,3,4                 => --id mac,band => a/2 1 2 1 | a/5 3 4 1 =>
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
      a,b,c,d/20,N,30,N                   => --x a,b --y c,d => column b: "N" is not E or W
      a,b,c,d/-20,E,30,N                  => --x a,b --y c,d => "E" contradicts the minus sign
      lat_d,lat_m,lon_d,lon_m/41,75,20,15 =>                 => column lat_m: "75" is not from 0 to 60
      lat_d,lat_m,lon_d,lon_m/41,5,20,/41,5,20,1 =>          => column lon_m: the value is missing
      a,b,c,d/20.5,30,41,30               => --x a,b --y c,d => follows a fraction
      a,b,c,d,e,f/1,2,3,4,5,6             => --x a,b,c,d,e --y f => --x takes COL, COL,SIDE or
      """)
  void refuses(String file, String flags, String message) throws IOException {
    assertThat(refusal(lines(file), flags)).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 北京站",
    "Big5, 臺北車站",
    "Shift_JIS, 東京駅",
    "EUC-KR, 서울역",
    "windows-1251, Київ",
    "windows-1253, Αθήνα",
    "windows-1250, Wrocław"
  })
  void anEncodingIsNamedAndTheFlagSettlesIt(String encoding, String name) throws IOException {
    for (String text :
        new String[] {"n,x,y\n" + name + ",1,2\n", "[{\"n\":\"" + name + "\",\"x\":1,\"y\":2}]"}) {
      Path file = Files.write(folder.resolve("points"), text.getBytes(Charset.forName(encoding)));

      assertThat(Reading.of(file, "").description()).contains("; text in ");
      assertReads(file, "--id n --encoding " + encoding, name + " 1 2 1", null);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Москва и Санкт-Петербург",
    "Shift_JIS, 東京駅の近くのアンテナです",
    "UTF-16, Liège"
  })
  void anEncodingIsDetected(String encoding, String name) throws IOException {
    Path file =
        Files.write(
            folder.resolve("points"),
            ("n,x,y\n" + name + ",1,2\n").getBytes(Charset.forName(encoding)));

    assertReads(file, "--id n", name + " 1 2 1", null);
  }

  @Test
  void utf16WithNoMarkPointsToTheEncoding() throws IOException {
    byte[] text = "x,y\n1,2\n".getBytes(Charset.forName("UTF-16LE"));

    assertThat(refusal(Files.write(folder.resolve("points"), text), null)).contains("--encoding");
  }

  @Test
  void garbledNamesPointToTheEncoding() throws IOException {
    byte[] text = "经度,纬度\n110,30\n".getBytes(Charset.forName("GBK"));

    assertThat(refusal(Files.write(folder.resolve("points"), text), null))
        .contains("found no coordinate columns", "--encoding");
  }

  @Test
  void westernTextDrawsNoWarning() throws IOException {
    String name = "Estação créée à Þórðarhöfði, ¿qué? „Größe“ 5 m³ £5 12°N l’été – Nº 1";
    byte[] text = ("n;x;y\n" + name + ";1;2\n").getBytes(Charset.forName("windows-1252"));

    assertReads(Files.write(folder.resolve("points"), text), "--id n", name + " 1 2 1", null);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, Zoë", "windows-1252, Zoë", "Shift_JIS, 東京都の表参道ヒルズにあるソフトウェアの会社です"})
  void theEncodingIsFoundFarIntoAFile(String encoding, String name) throws IOException {
    String text = "n,x,y\n" + "plain,1,2\n".repeat(40_000) + (name + ",3,4\n").repeat(5);
    Path file = Files.write(folder.resolve("points"), text.getBytes(Charset.forName(encoding)));

    assertReads(file, "--id n --where x=3 --unique first", name + " 3 4 1", null);
  }

  @Test
  void aByteOrderMarkWinsOverTheFlagAndAWrongFlagIsNamed() throws IOException {
    Path file = Files.write(folder.resolve("points"), "\uFEFFn,x,y\né,1,2\n".getBytes(UTF_8));
    assertReads(file, "--id n --encoding gbk", "é 1 2 1", null);

    Files.write(file, "n,x,y\né,1,2\n".getBytes(Charset.forName("windows-1252")));
    assertThat(refusal(file, "--encoding utf-8")).contains("--encoding").doesNotContain("damaged");
  }
}
