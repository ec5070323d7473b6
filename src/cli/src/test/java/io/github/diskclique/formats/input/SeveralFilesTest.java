package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.cli.Reading;
import io.github.diskclique.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several inputs read as one, and the columns that are carried along as text. */
class SeveralFilesTest {
  @TempDir Path folder;

  @Test
  void eachFileIsReadUnderItsOwnHeaderAndRowNumbersGoOn() throws IOException {
    Path first = write("a.csv", "lat,lon\n50,4\nNA,NA\n");
    Path second = write("b.json", "[{\"longitude\": 5, \"latitude\": 51}]");

    Reading reading = Reading.of(first, second.toString());

    assertThat(reading.text()).isEqualTo("1 4 50 1 | 3 5 51 1");
    assertThat(reading.description()).contains("a.csv: x = lon,", "b.json: x = longitude,");
  }

  @Test
  void filesInDifferentSystemsAreRefused() throws IOException {
    Path first = write("a.csv", "lat,lon\n50,4\n");
    Path second = write("b.csv", "x,y\n1,2\n");

    Cli.run("solve", first, second, "--distance", 1).failsWith(3, "b.csv: ", "one system");
  }

  @Test
  void noInputIsReplacedByTheOutput() throws IOException {
    Path first = write("a.csv", "x,y\n1,2\n");
    Path second = write("b.csv", "x,y\n1,2\n");

    Cli.run("build", first, second, "--distance", 1, "--force", "-o", second)
        .failsWith(2, "is an input");
  }

  @Test
  void idsThatRepeatAcrossFilesAreRefused() throws IOException {
    Path first = write("a.csv", "n,x,y\np,1,2\n");
    Path second = write("b.csv", "x,y,n\n3,4,p\n");

    assertThatThrownBy(() -> Reading.of(first, second + " --id n"))
        .hasMessageContainingAll("ids repeat: 1 row", "\"p\"");
  }

  @Test
  void textColumnsAreMatchedByNameAndListedOnce() throws IOException {
    Path first = write("a.csv", "x,y,Radio,\"a,b\"\n1,2,LTE,007\n");
    Path second = write("b.csv", "radio,net,y,x\nGSM,1,4,3\n");
    Consumer<InputRequest> extras =
        request -> {
          request.addText("--by", "RADIO");
          request.addText("--keep", "all");
        };

    Reading reading = Reading.of(first, second.toString(), extras);

    assertThat(reading.textColumns()).containsExactly("Radio", "x", "y", "a,b", "net");
    assertThat(reading.points())
        .map(point -> List.copyOf(point.attributes().values()))
        .containsExactly(List.of("LTE", "1", "2", "007", ""), List.of("GSM", "3", "4", "", "1"));
  }

  @Test
  void aColumnsWholeNameWinsOverACommaAndOverAll() throws IOException {
    Path file = write("a.csv", "x,y,a,b,\"a,b\",all\n1,2,3,4,5,6\n");

    assertThat(kept(file, "a,b")).containsExactly("a,b");
    assertThat(kept(file, "b,a")).containsExactly("b", "a");
    assertThat(kept(file, "1,a,b,b")).containsExactly("x", "a,b", "b");
    assertThat(kept(file, "all")).containsExactly("all");
    assertThatThrownBy(() -> kept(file, "a,c")).hasMessageContaining("no column \"c\" for --keep");
  }

  @Test
  void aMemberOfALateRecordCanBeKept() throws IOException {
    Path file =
        write("a.json", "{\"x\":1,\"y\":2}\n".repeat(2000) + "{\"x\":1,\"y\":2,\"late\":3}");

    assertThat(kept(file, "late")).containsExactly("late");
    assertThat(kept(file, "all")).containsExactly("x", "y", "late");
  }

  @Test
  void aNumberThatPicksDifferentColumnsIsRefused() throws IOException {
    Path first = write("a.csv", "x,y,radio\n1,2,LTE\n");
    Path second = write("b.csv", "x,y,net\n3,4,1\n");

    assertThatThrownBy(
            () -> Reading.of(first, second.toString(), request -> request.addText("--by", "3")))
        .hasMessageContaining("b.csv: --by picks other columns than in the first file, radio");
  }

  private static List<String> kept(Path file, String list) {
    return Reading.of(file, "", request -> request.addText("--keep", list)).textColumns();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
