package io.github.diskclique.internal.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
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
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * Writes a file beside its destination, forces it to disk and renames it into place. Whatever
 * happens, the destination is the old file whole or the new one complete.
 */
public final class AtomicFile {
  /** Such a name may lead to a regular file, which is some process's log. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/std(in|out|err)|/(dev|proc/.+)/fd/\\d+");

  private static final FileAttribute<?> PRIVATE =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

  /** Writes the new file's bytes. */
  public interface Content {
    void writeTo(FileChannel channel) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path destination, Content content) throws IOException {
    Path target = resolve(destination);
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path temporary = target.resolveSibling("diskclique-" + unique + ".tmp");
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    PosixFileAttributes old = view != null && Files.exists(target) ? view.readAttributes() : null;
    try {
      // Whoever opens a file keeps that access, so it must be private from its first moment.
      try (FileChannel channel =
          old == null
              ? FileChannel.open(temporary, CREATE_NEW, WRITE)
              : FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), PRIVATE)) {
        content.writeTo(channel);
        channel.force(true);
      } catch (IOException e) {
        throw naming(destination, e);
      }
      if (old != null) {
        copyAccess(old, temporary);
      }
      Files.move(temporary, target, ATOMIC_MOVE);
      forceRename(target.resolveSibling("."));
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Adds the path to a failure that has none, such as a full disk. */
  public static IOException naming(Path file, IOException failure) {
    if (failure.getClass() != IOException.class) {
      return failure;
    }
    IOException named = new FileSystemException(file.toString(), null, failure.getMessage());
    named.initCause(failure);
    return named;
  }

  /** Follows links, and refuses what a rename would destroy, such as a device. */
  private static Path resolve(Path destination) throws IOException {
    Path target = destination.toAbsolutePath();
    if (DESCRIPTOR.matcher(target.normalize().toString()).matches()
        || (Files.exists(target) && !Files.isRegularFile(target))) {
      throw new FileSystemException(destination.toString(), null, "it is not a regular file");
    }
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw new NoSuchFileException(destination.toString(), null, "its folder does not exist");
    }
    return Files.exists(target) ? target.toRealPath() : target;
  }

  /** Gives a file the group, permissions and owner of the old one, as far as this user may. */
  private static void copyAccess(PosixFileAttributes old, Path file) {
    PosixFileAttributeView view =
        Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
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

  private static void forceRename(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, READ)) {
      channel.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder. Either file is whole, whichever survives a power cut.
    }
  }
}
