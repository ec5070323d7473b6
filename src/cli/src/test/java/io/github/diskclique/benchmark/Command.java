package io.github.diskclique.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A whole process, which is stopped at a limit. */
record Command(List<String> words, Duration limit) {
  /** Holds the inputs and outputs of processes. */
  static final Path FOLDER = Options.FOLDER.resolve("work");

  /** Returns a release's command line, with a subcommand, an input and flags apart by spaces. */
  static Command of(Side side, String subcommand, Path input, String flags) {
    List<String> words =
        new ArrayList<>(List.of(side.launcher().toString(), subcommand, input.toString()));
    words.addAll(List.of(flags.split(" ", -1)));
    return new Command(words, Duration.ofMinutes(2));
  }

  static Path file(String name) throws IOException {
    return Files.createDirectories(FOLDER).resolve(name);
  }

  Command within(double nanos) {
    return new Command(words, Duration.ofNanos((long) nanos));
  }

  /** Runs to the end, and returns the exit code, which is 0. */
  long run() throws IOException, InterruptedException, TimeoutException {
    Process process =
        new ProcessBuilder(words)
            .redirectOutput(file("output.txt").toFile())
            .redirectError(file("errors.txt").toFile())
            .start();
    try {
      if (!process.waitFor(limit.toNanos(), TimeUnit.NANOSECONDS)) {
        throw new TimeoutException(words + " was stopped after " + limit);
      }
      if (process.exitValue() != 0) {
        throw new IOException(words + " failed: " + Files.readString(file("errors.txt")));
      }
      return process.exitValue();
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  /** Runs to the end, and returns the number that the output has in a pattern's first group. */
  long read(Pattern number) throws IOException, InterruptedException, TimeoutException {
    run();
    Matcher found = number.matcher(Files.readString(file("output.txt")));
    if (!found.find()) {
      throw new IOException(words + " gave no answer");
    }
    return Long.parseLong(found.group(1));
  }
}
