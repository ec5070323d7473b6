package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.diskclique.cli.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests whose tables hold small files. There "/" ends a line, and "→" is a tab. */
abstract class TextFileTest {
  @TempDir Path folder;

  /** Asserts the points, and the one warning or that there is none. */
  void assertReads(Path file, @Nullable String flags, String points, @Nullable String warning) {
    Reading reading = Reading.of(file, flags == null ? "" : flags);

    assertThat(reading.text()).isEqualTo(points);
    if (warning == null) {
      assertThat(reading.warnings()).isEmpty();
    } else {
      assertThat(reading.warnings()).singleElement().asString().contains(warning);
    }
  }

  /** Returns the message with which the file is refused. */
  String refusal(Path file, @Nullable String flags) {
    InputException refusal =
        catchThrowableOfType(
            InputException.class, () -> Reading.of(file, flags == null ? "" : flags));
    assertThat(refusal).as("the refusal").isNotNull();
    return String.valueOf(refusal.getMessage());
  }

  Path lines(String lines) throws IOException {
    return write(lines.replace('/', '\n').replace('→', '\t') + "\n");
  }

  Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("points"), text);
  }
}
