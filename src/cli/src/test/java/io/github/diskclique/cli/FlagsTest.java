package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.formats.view.Flags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;

class FlagsTest {
  private static final Pattern STRING = Pattern.compile("\"(\\\\.|[^\"\\\\\\n])*+\"");
  private static final Pattern NAME = Pattern.compile("PointFile\\.\\w+|--[a-z][\\w-]*");

  @Test
  void theReadersNameOnlyOptionsAndEachHasAFlag() throws IOException {
    Set<String> named = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/io/src/main/java"))) {
      for (Path source : files.filter(Files::isRegularFile).toList()) {
        STRING
            .matcher(Files.readString(source))
            .results()
            .flatMap(string -> NAME.matcher(string.group()).results())
            .map(MatchResult::group)
            .forEach(named::add);
      }
    }
    Set<String> flags = CommandSpec.forAnnotatedObject(new SolveCommand()).optionsMap().keySet();

    assertThat(named).contains("PointFile.xyScale").noneMatch(name -> name.startsWith("--"));
    assertThat(named).map(Flags::in).isSubsetOf(flags);
  }

  @Test
  void otherTextStaysAsItIs() {
    assertThat(Flags.in("PointFile.csv: give PointFile.dateOrder dmy, not $1"))
        .isEqualTo("PointFile.csv: give --date-order dmy, not $1");
  }
}
