package io.github.diskclique.internal.cache;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * Keeps Chronicle Map away from bytes that it did not write. It follows the offsets in a file with
 * no bounds check, so damage could crash the JVM.
 *
 * <p>The last process to leave a file appends a checksum of all of it, and the first to enter takes
 * that off again. If the two differ, the file was damaged or its last user was killed, and it is
 * deleted. Processes find each other by locks on an empty file beside it, which the operating
 * system releases when they die. Those belong to a whole process, so each may enter a file once.
 */
final class Seal {
  /** The byte that a process locks for itself while it enters or leaves. */
  private static final int DOOR = 0;

  /** The byte on which the processes inside share a lock. */
  private static final int ROOM = 1;

  private final Path path;
  private final FileChannel locks;
  private final FileLock presence;

  private Seal(Path path, FileChannel locks, FileLock presence) {
    this.path = path;
    this.locks = locks;
    this.presence = presence;
  }

  /** Enters a file, which afterwards is either missing or as Chronicle Map left it. */
  static Seal enter(Path path) throws IOException {
    FileChannel locks = FileChannel.open(Path.of(path + ".lock"), CREATE, READ, WRITE);
    try {
      FileLock door = locks.lock(DOOR, 1, false);
      if (isRoomEmpty(locks) && Files.exists(path) && !removeChecksum(path)) {
        Files.delete(path);
      }
      Seal seal = new Seal(path, locks, locks.lock(ROOM, 1, true));
      door.release();
      return seal;
    } catch (IOException | RuntimeException e) {
      locks.close();
      throw e;
    }
  }

  /** Leaves the file, and seals it if it is worth keeping and no other process is inside. */
  void leave(boolean worthKeeping) throws IOException {
    try (locks) {
      locks.lock(DOOR, 1, false);
      presence.release();
      if (worthKeeping && isRoomEmpty(locks) && Files.exists(path) && CacheFile.isOurs(path)) {
        appendChecksum(path);
      }
    }
  }

  private static boolean isRoomEmpty(FileChannel locks) throws IOException {
    try (FileLock alone = locks.tryLock(ROOM, 1, false)) {
      return alone != null;
    }
  }

  private static void appendChecksum(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.writeInt(checksum(file, file.length()));
    }
  }

  /** Returns false, and changes nothing, unless the file ends with the checksum of the rest. */
  private static boolean removeChecksum(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      long length = file.length() - Integer.BYTES;
      if (length < 0 || checksum(file, length) != file.readInt()) {
        return false;
      }
      file.setLength(length);
      return true;
    }
  }

  private static int checksum(RandomAccessFile file, long length) throws IOException {
    CRC32C crc = new CRC32C();
    byte[] buffer = new byte[1 << 16];
    for (long left = length; left > 0; left -= buffer.length) {
      int count = (int) Math.min(left, buffer.length);
      file.readFully(buffer, 0, count);
      crc.update(buffer, 0, count);
    }
    return (int) crc.getValue();
  }
}
