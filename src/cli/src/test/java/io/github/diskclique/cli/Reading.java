package io.github.diskclique.cli;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.Disk;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Decimals;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.view.Flags;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What the input flags make of a file: its space, points and warnings. */
public record Reading(
    Space space,
    String description,
    List<String> textColumns,
    List<Disk> points,
    List<String> warnings) {
  @Command
  private static final class Options {
    @Mixin InputOptions input = new InputOptions();
  }

  public static Reading of(Path file, String flags) {
    return of(file, flags, request -> {});
  }

  public static Reading of(Path file, String flags, Consumer<InputRequest> extras) {
    String[] arguments =
        Stream.concat(Stream.of(file.toString()), Stream.of(flags.split(" ", -1)))
            .filter(word -> !word.isEmpty())
            .toArray(String[]::new);
    List<Disk> points = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Options parsed = new Options();
    Quantities.register(new CommandLine(parsed)).parseArgs(arguments);
    try (PointInput input =
        PointInput.open(
            parsed.input.request(extras), System.in, warning -> warnings.add(Flags.in(warning)))) {
      input.forEach(points::add);
      return new Reading(input.space(), input.description(), input.textColumns(), points, warnings);
    } catch (InputException e) {
      throw new InputException(Flags.in(e.getMessage()));
    }
  }

  /** Returns each point as "id x y weight", with " | " between. */
  public String text() {
    return points.stream()
        .map(
            point ->
                String.join(
                    " ",
                    point.id(),
                    Decimals.text(point.x()),
                    Decimals.text(point.y()),
                    Long.toString(point.weight())))
        .collect(joining(" | "));
  }
}
