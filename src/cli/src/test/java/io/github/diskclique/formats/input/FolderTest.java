package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.cli.Reading;
import io.github.diskclique.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A folder is read as the files in it. */
class FolderTest extends TextFileTest {
  @Test
  void filesAtAnyDepthAreReadAndTheirCompanionsAreNot() throws IOException {
    put("licensed.csv", "x,y\n3,4\n");
    put("a/b/first.csv", "x,y\n1,2\n");
    for (String name : List.of("_SUCCESS", ".a.crc", "_temporary/a.csv", "README.txt", "a.prj")) {
      put(name, "x,y\n9,9\n");
    }

    assertReads(folder, null, "1 1 2 1 | 2 3 4 1", null);
  }

  @Test
  void partitionsAreColumnsOfText() throws IOException {
    put("zip=01234/a.csv", "x,y,n\n1,2\n");
    put("zip=1234/at=12%3A00 a+b 5%/a.json", "[{\"x\":3,\"y\":4,\"n\":\"b\"}]");
    put("zip=9/a.csv", "x,y,ZIP\n5,6,own\n");
    put("zip=__HIVE_DEFAULT_PARTITION__/a.csv", "x,y\n7,8\n");

    assertThat(Reading.of(folder, "", request -> request.addText("--keep", "zip,at")).points())
        .map(point -> List.copyOf(point.attributes().values()))
        .containsExactly(
            List.of("01234", ""),
            List.of("1234", "12:00 a+b 5%"),
            List.of("own", ""),
            List.of("", ""));
    assertThat(Reading.of(folder, "--where zip=01234").text()).isEqualTo("1 1 2 1");
  }

  @ParameterizedTest
  @CsvSource({
    "_delta_log/00000000000000000000.json, a Delta table",
    "t/metadata/v1.metadata.json, an Iceberg table",
    ".hoodie/hoodie.properties, a Hudi table",
    "manifest, it is an index"
  })
  void aFolderThatIsMoreThanItsFilesIsRefused(String sign, String message) throws IOException {
    put("a.csv", "x,y\n1,2\n");
    put(sign, "{}");

    assertThat(refusal(folder, null)).contains(message);
  }

  @Test
  void anEmptyFolderIsRefused() throws IOException {
    put("_SUCCESS", "");

    assertThat(refusal(folder, null)).contains("no data files");
  }

  @Test
  void aFileIsGivenTwiceUnderAnyName() throws IOException {
    Path file = put("data/a.csv", "x,y\n1,2\n");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);

    for (Path again : List.of(file, link, folder.resolve("data"), folder.resolve("data/./a.csv"))) {
      assertThat(refusal(file, again.toString())).contains("given twice", "a.csv");
    }
  }

  @Test
  void noFileInItIsReplacedByTheOutput() throws IOException {
    Path file = put("a.csv", "x,y\n1,2\n");

    Cli.run("solve", folder, "--distance", 1, "--force", "-o", file).failsWith(2, "is an input");
  }

  private Path put(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
