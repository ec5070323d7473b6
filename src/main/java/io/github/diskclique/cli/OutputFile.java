package io.github.diskclique.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.internal.store.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The rules for a file that a command writes: nothing is lost, and nothing is left half done. */
final class OutputFile {
  /** Writes a document. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /** Refuses, before any work is done, a file that cannot or should not be written. */
  static void check(CommandLine command, Path file, boolean force, @Nullable Path... inputs)
      throws IOException {
    check(command, "-o", file, force, inputs);
  }

  /** The same for a file that some other flag names. */
  static void check(
      CommandLine command, String flag, Path file, boolean force, @Nullable Path... inputs)
      throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new ParameterException(
          command, file + " is a folder; " + flag + " needs a file's name");
    }
    if (!Files.isDirectory(folder)) {
      throw new ParameterException(command, "cannot write " + file + ": no such folder");
    }
    if (!Files.isRegularFile(file)) {
      return;
    }
    for (Path input : inputs) {
      if (input != null && Files.exists(input) && Files.isSameFile(input, file)) {
        throw new ParameterException(
            command, file + " is an input; give " + flag + " another name");
      }
    }
    if (!force) {
      throw new ParameterException(command, file + " already exists; add --force to replace it");
    }
  }

  /** Writes UTF-8 beside the file, and renames it into place once it is whole. */
  static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or a pipe, which a rename would destroy.
      try (Writer out = Files.newBufferedWriter(file, UTF_8, StandardOpenOption.WRITE)) {
        content.writeTo(out);
      }
      return;
    }
    AtomicFile.write(
        file,
        channel -> {
          Writer out =
              new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }
}
