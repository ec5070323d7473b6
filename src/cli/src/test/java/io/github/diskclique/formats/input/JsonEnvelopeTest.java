package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Space;
import io.github.diskclique.cli.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON whose outermost object says how to read the rows, or that they are not all there. */
class JsonEnvelopeTest extends TextFileTest {
  private static final String FEATURES =
      "'type':'FeatureCollection','features':[{'type':'Feature','geometry':{'type':'Point','coordinates':[4,50]}}]";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      {'columns':['n','x','y'],'index':[0,1],'data':[['a',1,2],['b',3,4]]} => --id n => a 1 2 1 | b 3 4 1
      {'rows':[[1,2,[5]]],'fields':[{'name':'x'},{'id':'y'},{'name':'n'}]} => --id n => [5] 1 2 1
      {'meta':{'view':{'columns':[{'name':'y'},{'name':'x'}]}},'data':[['2','1']]} => => 1 1 2 1
      {'columns':['x','y'],'data':[{'x':1,'y':2}]} => => 1 1 2 1
      {'features':[{'attributes':{'n':'a'},'geometry':{'x':4,'y':50}}],'spatialReference':{'wkid':4326}} => --id n => a 4 50 1
      {'spatialReference':{'wkid':4326},'features':[{'attributes':{},'geometry':{'points':[[4,50,9],[5,51]]}}]} => => 1 4 50 1 | 1 5 51 1
      {'features':[{'attributes':{},'geometry':{'rings':[[[0,0],[0,2],[4,2],[4,0],[0,0]]]}}]} => --crs planar --centroids => 1 2 1 1
      {'features':[{'attributes':{},'geometry':{'paths':[[[0,0],[4,2]]]}}]} => --crs planar --centroids => 1 2 1 1
      {'fields':[{'name':'t','type':'esriFieldTypeDate'}],'features':[{'attributes':{'t':1706704200250},'geometry':{'x':1,'y':2}}]} => --crs planar --id t => 2024-01-31T12:30:00.250Z 1 2 1
      {'features':[{'attributes':{'lon':4,'lat':50}}]} => => 1 4 50 1
      {'next':null,'has_more':false,'results':[{'x':1,'y':2}]} => => 1 1 2 1
      {'x':1,'y':2,'next':'b'} {'x':3,'y':4} => => 1 1 2 1 | 2 3 4 1
      """)
  void reads(String json, String flags, String points) throws IOException {
    assertReads(write(Sample.json(json)), flags, points, null);
  }

  @Test
  void esriJsonNamesItsSystem() throws IOException {
    String json =
        "{'spatialReference':{'wkid':102110,'latestWkid':2154},'features':[{'attributes':{},'geometry':{'x':652301,'y':6861302}},{'attributes':{},'geometry':{'x':'NaN'}}]}";
    Path file = write(Sample.json(json));

    assertThat(Reading.of(file, "").space()).isEqualTo(Space.projected("EPSG:2154", 1));
    assertReads(file, null, "1 652301 6861302 1", "no position");
  }

  @Test
  void aRowOfAnotherWidthIsRefused() throws IOException {
    assertThat(refusal(write(Sample.json("{'columns':['x','y'],'data':[[1,2],[3]]}")), null))
        .contains("row 2 is not an array with one value for each column");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'properties':{'exceededTransferLimit':true}," + FEATURES + "}",
        "{" + FEATURES + ",'numberMatched':9,'numberReturned':1}",
        "{" + FEATURES + ",'links':[{'rel':'self'},{'rel':'next'}]}",
        "{'features':[{'attributes':{},'geometry':{'x':4,'y':50}}],'exceededTransferLimit':true}",
        "{'results':[{'x':4,'y':50}],'next':'?page=2'}",
        "{'columns':['x','y'],'data':[[4,50]],'meta':{'has_more':true}}"
      })
  void onePageOfSeveralIsRefusedUntilItIsAllowed(String json) throws IOException {
    Path file = write(Sample.json(json));

    assertThat(refusal(file, "--crs wgs84")).contains("one page of several", "--allow partial");
    assertReads(file, "--crs wgs84 --allow partial", "1 4 50 1", null);
  }

  @Test
  void aTruncatedLayerIsNotPassedOverForAnother() throws IOException {
    Map<String, String> layers =
        Map.of("main.geojson", Sample.json("{" + FEATURES), "few.csv", "x,y\n1,2\n");
    Path file = Files.write(folder.resolve("a.zip"), BinaryFiles.zip(layers));

    assertThat(refusal(file, null)).contains("main.geojson", "truncated", "--allow partial");
    assertReads(file, "--allow partial", "1 1 2 1", null);
    assertReads(file, "--layer few", "1 1 2 1", null);
  }

  @Test
  void aSoundFileWithNoRecordsIsPassedOver() throws IOException {
    Map<String, String> layers = Map.of("names.json", "[[\"x\",\"y\"]]", "a.csv", "x,y\n1,2\n");

    assertReads(
        Files.write(folder.resolve("a.zip"), BinaryFiles.zip(layers)), null, "1 1 2 1", null);
  }
}
