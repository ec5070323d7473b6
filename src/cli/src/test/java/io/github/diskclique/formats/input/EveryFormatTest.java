package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Space;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.testing.Cli;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One set of points, written in every format and spelling, is read alike. */
class EveryFormatTest {
  private static final String SAMPLES = "io.github.diskclique.formats.input.Sample#";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(SAMPLES + "all")
  void givesTheSamePointsAndAnswer(Sample sample) throws IOException {
    Path file = sample.writeTo(folder);

    Reading reading = Reading.of(file, sample.allFlags());

    assertThat(reading.text()).isEqualTo(Site.each("{name} {lon} {lat} {load}", " | "));
    assertThat(reading.space()).isEqualTo(Space.WGS84);
    assertThat(reading.warnings()).isEmpty();
    // The first two sites are 84 m apart, and the third is over 400 m from each.
    assertThat(
            Cli.run(
                    "solve",
                    file,
                    sample.allFlags().split(" ", -1),
                    "--distance",
                    "0.1km",
                    "--format",
                    "json")
                .json())
        .containsEntry("weight", 1203L);
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "formats")
  void attributesServeWhereAndRadius(Sample sample) throws IOException {
    Reading reading =
        Reading.of(
            sample.writeTo(folder),
            "--where KIND=outdoor",
            request -> request.radiusColumn = "load");

    assertThat(reading.points())
        .map(point -> point.id() + " " + point.radius())
        .containsExactly("2 1200.0", "5 1.0");
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "formats")
  void standardInputIsReadLikeAFile(Sample sample) {
    List<Double> latitudes = new ArrayList<>();
    try (PointInput input =
        PointInput.open(
            new InputRequest(List.of("-")),
            new ByteArrayInputStream(sample.bytes()),
            warning -> {})) {
      input.forEach(point -> latitudes.add(point.y()));
      assertThat(input.description()).startsWith("standard input");
    }

    assertThat(latitudes).isEqualTo(Site.ALL.stream().map(Site::lat).toList());
  }
}
