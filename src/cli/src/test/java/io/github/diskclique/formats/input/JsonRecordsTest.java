package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.cli.Main;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.testing.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records wherever a JSON file keeps them. In the tables, names need no quotation marks. */
class JsonRecordsTest extends TextFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      {query:{x:9,y:9},cells:[{x:1,y:2},null,{x:3,y:4}]} => => 1 1 2 1 | 2 3 4 1 =>
      {x:9,y:9,data:{links:[{a:1}],items:[{x:1,y:2}]}} => => 1 1 2 1 =>
      {a:[{x:1,y:2}],b:{c:[{x:3,y:4}]}}     => --layer b.c => 1 3 4 1 =>
      {a:[{x:1,y:2}],b:{c:[{x:3,y:4}]}}     => --layer C => 1 3 4 1 =>
      {a:[{x:1,y:2}],points:[{x:3,y:4}]}    => --layer points => 1 3 4 1 =>
      {a:[{p:1,q:2}],b:[{r:3}]}             => --x p --y q --crs planar => 1 1 2 1 =>
      {x:1,y:2}                             => => 1 1 2 1 =>
      {x:1,y:2,cells:[{p:3,q:4}]}           => => 1 1 2 1 => read as one record; --layer picks the records within it: cells
      [{x:1,y:2,seen:[{x:3,y:4}]}]          => => 1 1 2 1 =>
      {x:1,y:2,seen:[{x:3,y:4}]} {x:5,y:6}  => => 1 1 2 1 | 2 5 6 1 =>
      {x:1,y:2,seen:[{x:3,y:4}]} {x:5,y:6}  => --layer seen => 1 3 4 1 =>
      {cells:[{x:1,y:2}]} {cells:[]} {cells:[{x:3,y:4}]} => => 1 1 2 1 | 2 3 4 1 =>
      [{nodes:[{n:0,x:1,y:2}],site:'a'},{site:'b'},{site:'c',nodes:[{n:0,x:3,y:4}]}] => --id parent.site,n => a/0 1 2 1 | c/0 3 4 1 =>
      {trips:[{a:{x:1,y:2},b:{x:3,y:4}}]}   => --layer trips --x b.x --y b.y --crs planar => 1 3 4 1 =>
      {cells:[{x:1,y:2,seen:[{x:3,y:4}]}]}  => => 1 1 2 1 =>
      {a:{at:{x:1,y:2}},b:{at:{x:3,y:4}},count:2} => --id id --crs planar => a 1 2 1 | b 3 4 1 =>
      {all:{a:{id:7,x:1,y:2},b:{id:8,x:3,y:4}}} => --layer all --id key,id => a/7 1 2 1 | b/8 3 4 1 =>
      {s:{nodes:[{x:1,y:2}]},t:{nodes:[{x:3,y:4}]}} => --id parent.id => s 1 2 1 | t 3 4 1 =>
      [{nodes:{a:{x:1,y:2},b:{x:3,y:4}}}]   => => 1 1 2 1 | 2 3 4 1 =>
      {elements:[{type:'way',center:{lat:50,lon:4}},{type:'node',lat:51,lon:5}]} => => 1 4 50 1 | 2 5 51 1 =>
      {elements:[{type:'way',center:{lat:'50',lon:'4'}}]} => => 1 4 50 1 =>
      [{type:'way',center:{lat:50,lon:4}}]  => --x center.lon --y center.lat => 1 4 50 1 =>
      [{at:{point:[4.5,50.5]}},{at:{point:[null,null]}}] => --crs wgs84 => 1 4.5 50.5 1 => 1 with no position
      {features:[{attributes:{n:'a'},geometry:{x:1,y:2}}]} => --id n --crs planar => a 1 2 1 =>
      {data:{crs:{properties:{name:'planar'}},features:[{type:'Feature',geometry:{type:'Point',coordinates:[500,2]}}]}} => => 1 500 2 1 =>
      {features:[{geometry:{coordinates:[4,50],type:'Point'}}]} {type:'Point',coordinates:[5,51]} => => 1 4 50 1 | 2 5 51 1 =>
      [{n:[1,2.50,{a:null}],g:{coordinates:[4,50],type:'Point'}}] => --id n => [1,2.50,{"a":null}] 4 50 1 =>
      """)
  void reads(String json, String flags, String points, String warning) throws IOException {
    assertReads(json(json), flags, points, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      {a:[{x:1,y:2}],b:[{x:3,y:4}],c:[{}]} => several layers hold points; choose one with --layer: a, b
      {a:[{p:1}],b:[{q:3}]}                => found no points; choose one of these with --layer: a, b
      {a:{p:1,q:2},b:{p:3,q:4}}            => the columns are id, p, q
      {a:[4.5,50.5],b:[5.5,51.5]}          => save them as an array of records
      {lat:{0:50,1:51},lon:{0:4,1:5}}      => save them as an array of records
      {x:1,y:2,lon:4,lat:50}               => add --x x --y y, or --x lon --y lat
      {type:'Topology',objects:{a:{geometries:[{type:'Point',coordinates:[4,5]}]}}} => this is TopoJSON
      {crs:'EPSG:1',all:[{x:1,y:2}]}       => its coordinate system "EPSG:1" cannot be used
      {cells:[{x:1,y:2},7]}                => found "7" where a JSON object should start
      {cells:[{x:1,y:2},{x:'a',y:2}]}      => layer cells, record 2: column x: "a" is not a number
      {cells:[{x:1,y:2}                    => the file is truncated
      [{a:{x:1,y:2},b:{x:3,y:4}},{}]       => add --x a.x --y a.y, or --x b.x --y b.y
      {type:'Point',coordinates:[1]}       => a position is not two numbers
      {type:'Point',coordinates:[1,'a']}   => the coordinate "a" is not a number
      {type:'Polygon',coordinates:[1,2]}   => not nested as the geometry's type needs
      {type:'LineString',coordinates:[[1,2],[]]} => a position is not two numbers
      {features:[]} {features:[{geometry:{type:'Point',coordinates:[4,50]}}],crs:{properties:{code:2154}}} => a later collection is in "EPSG:2154"
      """)
  void refuses(String json, String message) throws IOException {
    assertThat(refusal(json(json), null)).contains(message);
  }

  @Test
  void aWayFarBelowTheNodesHasItsCenter() throws IOException {
    String nodes = "{type:'node',lat:51,lon:5},".repeat(1500);
    Reading reading =
        Reading.of(json("{elements:[" + nodes + "{type:'way',center:{lat:50,lon:4}}]}"), "");

    assertThat(reading.text()).endsWith("| 1501 4 50 1");
  }

  @Test
  void inAZipPlainTablesComeFirstAndABrokenOneIsNamed() throws IOException {
    Path zip = folder.resolve("points.zip");
    Files.write(
        zip,
        BinaryFiles.zip(
            Map.of(
                "a.csv", "x,y\n1,2\n",
                "b.csv", "Sitelat,Sitelng\n50,4\n",
                "c.json", Sample.json("{'cells':[{'x':3,'y':4}]}"),
                "d.json", "[{},7]")));

    assertThat(refusal(zip, null)).contains("layer d.json: line 1: found \"7\"");
    assertReads(zip, "--allow partial", "1 1 2 1", null);
    assertReads(zip, "--layer c", "1 3 4 1", null);
    assertReads(zip, "--layer cells", "1 3 4 1", null);
  }

  @Tag("slow")
  @Test
  void aSmallHeapReadsOrRefusesTheLargestRecords() throws Exception {
    String vertices = "[1,2],".repeat(1_990_000) + "[1,2]";
    Path unused = folder.resolve("unused.json");
    Path line = folder.resolve("line.json");
    Path tooLarge = folder.resolve("large.json");
    Files.writeString(unused, Sample.json("[{'track':[" + vertices + "],'lon':4,'lat':50}]"));
    Files.writeString(line, Sample.json("{'type':'LineString','coordinates':[" + vertices + "]}"));
    Files.writeString(
        tooLarge, Sample.json("[{'lon':4,'lat':50,'more':[" + "{},".repeat(6_100_000) + "{}]}]"));
    List<String> smallHeap = List.of("-Xmx256m");

    assertThat(
            Child.run(
                Child.java(
                    smallHeap,
                    Main.class,
                    "solve",
                    unused,
                    line,
                    "--centroids",
                    "--distance",
                    "1")))
        .contains("Group 1");
    try (Child child =
        new Child(Child.java(smallHeap, Main.class, "solve", tooLarge, "--distance", "1"))) {
      assertThat(child.exitsWith(5)).contains("limit of 6000000 values");
    }
  }

  private Path json(String loose) throws IOException {
    String text = Sample.json(loose.replaceAll("(?<=[{,])(\\w+):", "'$1':"));
    return Files.writeString(folder.resolve("points.json"), text);
  }
}
