package io.github.diskclique.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/**
 * A file that is made in a private folder beside its target, and then moved into place in one step.
 * Closing deletes the folder with all that is left in it, and so does Ctrl-C.
 */
final class StagedFile implements Closeable {
  static final String PREFIX = "diskclique-tmp-";

  private static final int DELETE_ATTEMPTS = 10;

  private final Path target;
  private final Path folder;
  private final Thread onCtrlC = new Thread(this::delete);

  StagedFile(Path target) throws IOException {
    this.target = target;
    this.folder = Files.createTempDirectory(target.resolveSibling("."), PREFIX);
    try {
      Runtime.getRuntime().addShutdownHook(onCtrlC);
    } catch (IllegalStateException exiting) {
      delete();
    }
  }

  /** Returns where to make the file. */
  Path path() {
    return folder.resolve("output");
  }

  /**
   * Moves the file to its target.
   *
   * @throws FileAlreadyExistsException if something is there, and is not to be replaced
   */
  void commit(boolean replace) throws IOException {
    try (FileChannel file = FileChannel.open(path(), StandardOpenOption.WRITE)) {
      file.force(true);
    }
    if (replace) {
      copyAccess();
      Files.move(path(), target, ATOMIC_MOVE);
    } else {
      try {
        // Unlike a rename, a link cannot replace a file that appears at the last moment.
        Files.createLink(target, path());
      } catch (IOException | UnsupportedOperationException takenOrNoLinks) {
        Files.move(path(), target);
      }
    }
    try (FileChannel parent = FileChannel.open(target.resolveSibling("."))) {
      parent.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder. Either file is whole, whichever survives a power cut.
    }
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(onCtrlC);
    } catch (IllegalStateException ignored) {
      // The JVM is exiting, and the hook has nothing left to delete.
    }
  }

  /** Gives the file the group, permissions and owner of the old one, as far as this user may. */
  private void copyAccess() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path(), PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    String mode = PosixFilePermissions.toString(old.permissions());
    try {
      view.setGroup(old.group());
    } catch (IOException notAMember) {
      // Another group gets only what everyone had.
      mode = mode.substring(0, 3) + mode.substring(6).repeat(2);
    }
    try {
      view.setPermissions(PosixFilePermissions.fromString(mode));
      view.setOwner(old.owner());
    } catch (IOException ignored) {
      // Only root may give a file away, and some file systems have no permissions.
    }
  }

  /** After Ctrl-C the writer goes on, and may add a file until the folder is gone. */
  private void delete() {
    File staging = folder.toFile();
    for (int attempt = 0; attempt < DELETE_ATTEMPTS && staging.exists(); attempt++) {
      for (File file : Objects.requireNonNullElse(staging.listFiles(), new File[0])) {
        file.delete();
      }
      staging.delete();
    }
  }
}
