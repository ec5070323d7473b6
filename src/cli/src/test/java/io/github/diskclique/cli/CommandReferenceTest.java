package io.github.diskclique.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Holds docs/cli.md to the commands. A command's row links to some sections, and the first column
 * of their tables must name its flags and no others.
 */
class CommandReferenceTest {
  private static final Pattern COMMAND = Pattern.compile("^\\| `([a-z]+)");
  private static final Pattern SECTION_LINK = Pattern.compile("]\\(#([a-z-]+)\\)");
  private static final Pattern FLAG_CELL = Pattern.compile("^\\| (`-.*?) \\| ");
  private static final Pattern FLAG = Pattern.compile("[` ](--?[A-Za-z][a-z-]*)");

  static Set<String> commands() {
    return Main.parser().getSubcommands().keySet();
  }

  @Test
  void listsEveryCommandAndNoOther() throws IOException {
    assertThat(section("commands").flatMap(line -> matches(COMMAND, line)))
        .containsExactlyElementsOf(commands());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void givesACommandItsFlagsAndNoOthers(String name) throws IOException {
    List<String> anchors = new ArrayList<>(List.of("commands"));
    section("commands")
        .filter(line -> matches(COMMAND, line).anyMatch(name::equals))
        .flatMap(line -> matches(SECTION_LINK, line))
        .forEach(anchors::add);
    List<String> documented = new ArrayList<>();
    for (String anchor : anchors) {
      section(anchor)
          .flatMap(line -> matches(FLAG_CELL, line))
          .flatMap(cell -> matches(FLAG, cell))
          .forEach(documented::add);
    }

    CommandLine command = Main.parser(name).getSubcommands().get(name);
    List<String> shown =
        command.getCommandSpec().options().stream()
            .filter(option -> !option.hidden())
            .flatMap(option -> Stream.of(option.names()))
            .toList();
    assertThat(documented).hasSameElementsAs(shown);
  }

  private static Stream<String> section(String anchor) throws IOException {
    Map<String, String> sections =
        Pattern.compile("^## ", Pattern.MULTILINE)
            .splitAsStream(Files.readString(Path.of("docs", "cli.md")))
            .collect(toMap(CommandReferenceTest::anchorOf, text -> text));
    assertThat(sections.keySet()).contains(anchor);
    return sections.getOrDefault(anchor, "").lines();
  }

  private static String anchorOf(String section) {
    return section.lines().findFirst().orElseThrow().toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }
}
