package io.github.diskclique.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import io.github.diskclique.formats.view.UsageException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A file that a command writes: nothing is lost, and nothing is left half done. */
final class OutputFile {
  /** Where {@code /dev/stdout} and its like lead, on macOS and on Linux. */
  private static final Pattern DESCRIPTOR = Pattern.compile("/(dev|proc/.+)/fd/\\d+");

  /** Writes a document. */
  interface Content {
    void writeTo(PrintWriter out) throws IOException;
  }

  /** Makes a file at a path that is free. */
  interface Maker {
    void make(Path path) throws IOException;
  }

  private final CommandLine command;
  private final String flag;
  private final Path name;
  private final boolean force;

  /** The name with its links followed, but not through a descriptor to the file behind it. */
  private final Path target;

  /** Refuses, before any work is done, a file that cannot or should not be written. */
  OutputFile(CommandLine command, String flag, Path name, boolean force, @Nullable Path... inputs)
      throws IOException {
    this.command = command;
    this.flag = flag;
    this.name = name;
    this.force = force;
    if (Files.isDirectory(name)) {
      throw new UsageException(name + " is a folder; " + flag + " needs a file's name");
    }
    this.target = followLinks(name.toAbsolutePath());
    for (Path input : inputs) {
      if (input != null
          && Files.isRegularFile(name)
          && Files.exists(input)
          && Files.isSameFile(input, name)) {
        throw new UsageException(name + " is an input; give " + flag + " another name");
      }
    }
    // Opening a descriptor's name would ignore how it was opened, and write into what it reads.
    if (isDescriptor(target)
        && !(Files.exists(target)
            && Files.getPosixFilePermissions(target, NOFOLLOW_LINKS).contains(OWNER_WRITE))) {
      throw new UsageException("cannot write " + name + ": it is not open for writing");
    }
    if (!force && !isStream() && Files.exists(target)) {
      throw alreadyExists();
    }
  }

  Path path() {
    return name;
  }

  /** Returns whether the two would replace each other. */
  boolean isSameAs(OutputFile other) {
    return target.equals(other.target) && !isStream();
  }

  /** Refuses a device, a pipe or a descriptor, where only {@link #write} works. */
  OutputFile requireRegular() {
    if (isStream()) {
      throw new UsageException(name + " is not a regular file; " + flag + " needs a file's name");
    }
    return this;
  }

  /** Writes UTF-8: to a file whole or not at all, and to a stream after what it already has. */
  void write(Content content) throws IOException {
    if (!isStream()) {
      make(path -> write(path, content, CREATE));
    } else if (isOwnDescriptor(1)) {
      content.writeTo(command.getOut());
    } else if (isOwnDescriptor(2)) {
      content.writeTo(command.getErr());
      command.getErr().flush();
    } else {
      try {
        write(target, content, APPEND);
      } catch (IOException e) {
        throw naming(e);
      }
    }
  }

  private void write(Path path, Content content, OpenOption how) throws IOException {
    try (OutputStream stream = Files.newOutputStream(path, how)) {
      PrintWriter out = UncheckedOutput.writer(stream, name.toString());
      try {
        content.writeTo(out);
      } finally {
        out.flush();
      }
    }
  }

  /** Has the file made in a private place, and moves it here once it is whole. */
  void make(Maker maker) throws IOException {
    try (StagedFile staged = new StagedFile(target)) {
      maker.make(staged.path());
      staged.commit(force);
    } catch (FileAlreadyExistsException appearedMeanwhile) {
      throw alreadyExists();
    } catch (IOException e) {
      throw naming(e);
    }
  }

  private Path followLinks(Path path) throws IOException {
    Path folder = path.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new UsageException("cannot write " + name + ": no such folder");
    }
    Path real = folder.toRealPath().resolve(path.getFileName());
    if (isDescriptor(real) || !Files.isSymbolicLink(real)) {
      return real;
    }
    if (!Files.exists(real)) {
      throw new UsageException("cannot write " + name + ": it is a link that leads nowhere");
    }
    return followLinks(real.resolveSibling(Files.readSymbolicLink(real)));
  }

  /** A rename would destroy a device, a pipe, or the log that a descriptor is open on. */
  private boolean isStream() {
    return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }

  private static boolean isDescriptor(Path path) {
    return DESCRIPTOR.matcher(path.toString()).matches();
  }

  /** Opened anew, it would have its own place in the file, and others would write over that. */
  private boolean isOwnDescriptor(int number) throws IOException {
    return isDescriptor(target)
        && target.equals(Path.of("/dev/fd").toRealPath().resolve(Integer.toString(number)));
  }

  /** A failure to write, such as a full disk, comes with a temporary name or with none. */
  private IOException naming(IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof FileSystemException about) {
      if (!String.valueOf(about.getFile()).contains(StagedFile.PREFIX)) {
        return failure;
      }
      reason = about instanceof AccessDeniedException ? "permission denied" : about.getReason();
    }
    return new IOException("cannot write " + name + (reason == null ? "" : ": " + reason), failure);
  }

  private UsageException alreadyExists() {
    return new UsageException(name + " already exists; add --force to replace it");
  }
}
