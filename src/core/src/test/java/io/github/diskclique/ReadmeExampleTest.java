package io.github.diskclique;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeExampleTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\\R(.*?// (\\[.*?]).*?)```", Pattern.DOTALL);

  @Test
  void compilesAndPrintsWhatItsCommentSays(@TempDir Path folder) throws Exception {
    Matcher example = EXAMPLE.matcher(Files.readString(Path.of("README.md")));
    assertThat(example.find()).isTrue();
    Path source = folder.resolve("Example.java");
    Files.writeString(
        source,
        """
        import io.github.diskclique.*;
        import java.nio.file.*;
        class Example { public static void main(String[] arguments) throws Exception { %s } }
        """
            .formatted(example.group(1)));

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).strip())
        .isEqualTo(example.group(2));
    assertThat(java.waitFor()).isZero();
  }
}
