package io.github.diskclique.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Space;
import io.github.diskclique.testing.Child;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file, or shows one to more users than could read it before. */
@EnabledOnOs(OS.LINUX)
class OutputFileTest {
  @TempDir Path folder;
  @TempDir Path inputs;
  private Path points;
  private Path file;

  /** Writes an index as {@code build} does, and pauses when its file is nearly done. */
  static final class PausingBuild {
    private PausingBuild() {}

    public static void main(String[] arguments) throws IOException {
      new OutputFile(Main.parser("build"), "-o", Path.of(arguments[0]), true)
          .make(
              CliqueIndex.builder(Space.PLANAR).distance(1).progress(done -> Child.pause())::write);
    }
  }

  @BeforeEach
  void writePoints() throws IOException {
    points = Files.writeString(inputs.resolve("points.csv"), "x,y\n1000,1000\n1000,1001\n");
    file = folder.resolve("out");
  }

  @Test
  void standardOutputByNameKeepsItsPlaceInALog() throws Exception {
    Files.writeString(file, "old\n");
    String script = "log=$1; shift; { echo before; \"$@\"; echo after; } 1<>\"$log\"";
    List<String> shell = new ArrayList<>(List.of("sh", "-c", script, "sh", file.toString()));
    shell.addAll(Programs.diskclique());
    shell.addAll(words("solve -o", "/dev/stdout", "--force"));
    Child.run(shell);
    assertThat(file).hasContent("before\n" + answer() + "after\n");
  }

  @Test
  void aDescriptorIsAddedToUnderAnyName() throws IOException {
    Files.writeString(file, "old\n");
    try (Closeable log = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
      Path descriptor = descriptorOf(file);
      Path link = Files.createSymbolicLink(inputs.resolve("link"), descriptor);
      Cli.run(words("solve -o", descriptor, "--force")).succeeds();
      Cli.run(words("solve -o", link)).succeeds();
      Cli.run(words("build -o", link, "--force")).failsWith(2, "not a regular file");
      assertThat(log).isNotNull();
    }
    assertThat(file).hasContent("old\n" + answer().repeat(2));
  }

  @Test
  void aDescriptorThatIsOpenForReadingIsRefused() throws IOException {
    Files.writeString(file, "old\n");
    try (var reader = Files.newBufferedReader(file)) {
      Cli.run(words("solve -o", descriptorOf(file), "--force"))
          .failsWith(2, "not open for writing");
      assertThat(reader.lines()).containsExactly("old");
    }
    assertThat(file).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"build -o", "solve -o", "channels -o", "channels --pairs"})
  void aFileThatAppearsDuringTheWorkIsKept(String command) throws IOException {
    ByteArrayOutputStream messages =
        new ByteArrayOutputStream() {
          @Override
          public void flush() throws IOException {
            // The first message says what is being read.
            if (!Files.exists(file)) {
              Files.writeString(file, "precious");
            }
          }
        };
    String[] words = words(command, file).toArray(String[]::new);
    assertThat(Main.run(words, OutputStream.nullOutputStream(), messages)).isEqualTo(2);
    assertThat(messages.toString(UTF_8)).startsWith("Read ").contains(file + " already exists");
    assertThat(file).hasContent("precious");
    assertThat(list(folder)).containsExactly(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"build -o", "solve -o", "channels --pairs"})
  void aReplacedFileKeepsItsPermissionsOwnerAndGroup(String command) throws IOException {
    Files.setPosixFilePermissions(
        Files.createFile(file), PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(inputs.resolve("link"), file);
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1234);
      Files.setAttribute(file, "unix:gid", 5678);
    }
    var old = Files.readAttributes(file, "unix:uid,gid,mode");
    Cli.run(words(command, link, "--force")).succeeds();
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(old);
    assertThat(file).isNotEmptyFile();
    assertThat(link).isSymbolicLink();
  }

  @Test
  void aLinkThatLeadsNowhereIsKept() throws IOException {
    Files.createSymbolicLink(file, folder.resolve("missing"));
    Cli.run(words("solve -o", file)).failsWith(2, "leads nowhere");
    assertThat(file).isSymbolicLink();
  }

  @Test
  void unfinishedWorkIsPrivateAndCtrlCDeletesIt() throws Exception {
    Files.writeString(file, "old");
    try (Child build = new Child(Child.java(List.of(), PausingBuild.class, file))) {
      build.awaitPause();
      Path staging = list(folder).stream().filter(Files::isDirectory).findAny().orElseThrow();
      assertThat(staging).isNotEmptyDirectory();
      assertThat(Files.getPosixFilePermissions(staging))
          .isEqualTo(PosixFilePermissions.fromString("rwx------"));
      build.terminate();
    }
    assertThat(file).hasContent("old");
    assertThat(list(folder)).containsExactly(file);
  }

  @Test
  void aFullDeviceIsNamed() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Cli.run(words("solve -o", "/dev/full")).failsWith(1, "cannot write /dev/full: ");
  }

  private List<String> words(String command, Object... rest) {
    return Stream.of(command.split(" ", -1), rest, new Object[] {points, "--distance=2"})
        .flatMap(Stream::of)
        .map(Object::toString)
        .toList();
  }

  private String answer() {
    return Cli.run(words("solve")).succeeds().out();
  }

  private static Path descriptorOf(Path open) throws IOException {
    for (Path descriptor : list(Path.of("/dev/fd"))) {
      if (Files.exists(descriptor) && Files.isSameFile(descriptor, open)) {
        return descriptor;
      }
    }
    throw new AssertionError(open + " is not open");
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
