package io.github.diskclique.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A running process that a test steers. Its two outputs are read as one. Closing kills it. */
public final class Child implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final int HUNG_MINUTES = 5;

  private final Process process;
  private final BufferedReader lines;
  private final StringBuilder output = new StringBuilder();

  public Child(List<String> command) throws IOException {
    this.process = new ProcessBuilder(command).redirectErrorStream(true).start();
    this.lines = process.inputReader(StandardCharsets.UTF_8);
    var unused =
        process
            .onExit()
            .orTimeout(HUNG_MINUTES, TimeUnit.MINUTES)
            .exceptionally(hung -> process.destroyForcibly());
  }

  /** Returns the command that runs a test class's main method in a new JVM. */
  public static List<String> java(List<String> jvmFlags, Class<?> main, Object... arguments) {
    List<String> words = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1"));
    words.addAll(jvmFlags);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    return words;
  }

  /** Runs a command that must succeed, and returns what it printed. */
  public static String run(List<String> command) throws IOException, InterruptedException {
    try (Child child = new Child(command)) {
      return child.succeeds();
    }
  }

  /** In a child: tells the test that it has got this far, and waits to be resumed. */
  public static void pause() {
    System.out.println("paused");
    try {
      assertThat(System.in.read()).as("the test is still there").isNotNegative();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /** Waits until the child calls {@link #pause}. */
  public void awaitPause() throws IOException {
    for (String line = lines.readLine(); !"paused".equals(line); line = lines.readLine()) {
      assertThat(line).as("the child paused, after: %s", output).isNotNull();
      output.append(line).append('\n');
    }
  }

  public void resume() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
  }

  /** Sends SIGTERM. A JVM takes it as it does Ctrl-C, which a background job would ignore. */
  public void terminate() throws InterruptedException {
    process.toHandle().destroy();
    process.waitFor();
  }

  /** Sends SIGKILL. */
  public void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  /** Waits for the end, asserts success, and returns all that was printed. */
  public String succeeds() throws InterruptedException {
    return exitsWith(0);
  }

  public String exitsWith(int code) throws InterruptedException {
    lines.lines().forEach(line -> output.append(line).append('\n'));
    assertThat(process.waitFor()).as("exit code, after: %s", output).isEqualTo(code);
    return output.toString();
  }

  @Override
  public void close() {
    kill();
  }
}
