package io.github.diskclique.internal.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file beside its destination, forces it to disk and renames it into place. Whatever
 * happens, the destination is the old file whole or the new one complete.
 */
public final class AtomicFile {
  /** Writes the new file's bytes. */
  public interface Content {
    void writeTo(FileChannel channel) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path destination, Content content) throws IOException {
    Path target = resolve(destination);
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path temporary = target.resolveSibling("diskclique-" + unique + ".tmp");
    Thread onCtrlC = new Thread(() -> temporary.toFile().delete());
    boolean hooked = setHook(onCtrlC, true);
    try {
      try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
        copyPermissions(target, temporary);
        content.writeTo(channel);
        channel.force(true);
      }
      Files.move(temporary, target, ATOMIC_MOVE);
      forceRename(target.resolveSibling("."));
    } finally {
      if (hooked) {
        setHook(onCtrlC, false);
      }
      Files.deleteIfExists(temporary);
    }
  }

  /** Follows links, and refuses what a rename would destroy, such as a device. */
  private static Path resolve(Path destination) throws IOException {
    if (Files.isRegularFile(destination)) {
      return destination.toRealPath();
    }
    if (Files.exists(destination)) {
      throw new FileSystemException(destination.toString(), null, "it is not a regular file");
    }
    Path target = destination.toAbsolutePath();
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw new NoSuchFileException(destination.toString(), null, "its folder does not exist");
    }
    return target;
  }

  /** A file that was private must stay so when it is replaced. */
  private static void copyPermissions(Path from, Path to) {
    try {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    } catch (IOException | UnsupportedOperationException ignored) {
      // There is no old file, or its file system has no such permissions.
    }
  }

  private static boolean setHook(Thread hook, boolean wanted) {
    try {
      if (!wanted) {
        return Runtime.getRuntime().removeShutdownHook(hook);
      }
      Runtime.getRuntime().addShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private static void forceRename(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, READ)) {
      channel.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder. Either file is whole, whichever survives a power cut.
    }
  }
}
