package io.github.diskclique.spark;

import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.internal.store.PartEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Shell;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * An index's folder on a Hadoop file system. A file appears in it whole or not at all, and a part's
 * name follows from its bytes, so the old index is untouched until the manifest is replaced.
 */
final class OutputFolder implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Pattern TEMPORARY = Pattern.compile("diskclique-[0-9a-f-]{36}\\.tmp");

  /** Writes a file's bytes. */
  interface Filler {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Who may use the files of the index that is replaced, and so those of the new one. */
  private record Access(String owner, String group, short mode) implements Serializable {
    /** Sets as much of it as this user may. */
    void grant(FileSystem files, Path file) throws IOException {
      FileStatus status = files.getFileStatus(file);
      FsPermission given = new FsPermission(mode);
      try {
        if (!group.equals(status.getGroup())) {
          files.setOwner(file, null, group);
        }
      } catch (IOException notAMember) {
        // Another group gets only what everyone had.
        given =
            new FsPermission(given.getUserAction(), given.getOtherAction(), given.getOtherAction());
      }
      try {
        files.setPermission(file, given);
        if (!owner.equals(status.getOwner())) {
          files.setOwner(file, owner, null);
        }
      } catch (IOException ignored) {
        // Only a superuser may give a file away, and some file systems have no permissions.
      }
    }
  }

  private final Path folder;
  private final SerializableConfiguration configuration;
  private final boolean replace;
  private final @Nullable Access access;

  OutputFolder(String name, Configuration configuration, boolean replace) throws IOException {
    Path given = new Path(name);
    this.replace = replace;
    this.configuration = new SerializableConfiguration(configuration);
    this.folder = given.getFileSystem(configuration).makeQualified(given);
    if (files().exists(folder) && !files().getFileStatus(folder).isDirectory()) {
      throw new InvalidInputException(name + " is a file; an index in parts needs a folder");
    }
    checkFree();
    this.access = oldAccess();
  }

  void create() throws IOException {
    if (!files().mkdirs(folder)) {
      throw new IOException("cannot make the folder " + folder);
    }
  }

  /** Writes a file, or replaces it, in one step. */
  void put(String name, Filler filler) throws IOException {
    Path target = new Path(folder, name);
    try {
      put(files(), target, filler);
    } catch (IOException | FSError e) {
      // Hadoop makes an Error of a full local disk.
      Throwable cause = e instanceof FSError && e.getCause() != null ? e.getCause() : e;
      throw new IOException("cannot write " + target + ": " + cause.getMessage(), e);
    }
  }

  private void put(FileSystem files, Path target, Filler filler) throws IOException {
    if (files.hasPathCapability(target, CommonPathCapabilities.ABORTABLE_STREAM)) {
      upload(files.create(target, true), filler);
      return;
    }
    Path temporary = new Path(folder, "diskclique-" + UUID.randomUUID() + ".tmp");
    try {
      try (FSDataOutputStream out =
          access == null ? files.create(temporary, false) : createPrivate(files, temporary)) {
        filler.writeTo(out);
        if (out.hasCapability(StreamCapabilities.HSYNC)) {
          out.hsync();
        }
      }
      if (access != null) {
        access.grant(files, temporary);
      }
      // A local disk replaces in one step only by the first call, and HDFS only by the second.
      if (!files.rename(temporary, target)) {
        FileContext.getFileContext(folder.toUri(), configuration.value())
            .rename(temporary, target, Options.Rename.OVERWRITE);
      }
    } finally {
      files.delete(temporary, false);
    }
  }

  /**
   * Makes a manifest's parts the index. The parts of the one that it replaces stay for its readers,
   * and all older ones go, with whatever failed builds have left.
   */
  void commit(Manifest manifest) throws IOException {
    Map<String, Long> lengths = new HashMap<>();
    for (FileStatus file : files().listStatus(folder)) {
      lengths.put(file.getPath().getName(), file.getLen());
    }
    List<String> names = manifest.fileNames();
    for (int part = 0; part < names.size(); part++) {
      if (lengths.getOrDefault(names.get(part), -1L) != manifest.header(part).fileBytes()) {
        throw new IOException(
            new Path(folder, names.get(part))
                + " was written, and is not there; the folder must be one that the driver and all"
                + " executors share, and that no other build is writing");
      }
    }
    checkFree();
    Predicate<String> isServed = servedParts();
    put(Manifest.FILE_NAME, out -> out.write(manifest.encode()));
    names.forEach(lengths::remove);
    for (String name : lengths.keySet()) {
      if (TEMPORARY.matcher(name).matches()
          || (PartEntry.isFileName(name) && !isServed.test(name))) {
        files().delete(new Path(folder, name), false);
      }
    }
  }

  private void checkFree() throws IOException {
    if (!replace && files().exists(new Path(folder, Manifest.FILE_NAME))) {
      throw new FileAlreadyExistsException(folder.toString(), null, "it already holds an index");
    }
  }

  /** Returns the manifest's owner and group, and the permissions that it and every part have. */
  private @Nullable Access oldAccess() throws IOException {
    Path path = new Path(folder, Manifest.FILE_NAME);
    if (!files().exists(path)) {
      return null;
    }
    FileStatus manifest = files().getFileStatus(path);
    short mode = manifest.getPermission().toShort();
    for (FileStatus part :
        files().listStatus(folder, file -> PartEntry.isFileName(file.getName()))) {
      mode &= part.getPermission().toShort();
    }
    return new Access(manifest.getOwner(), manifest.getGroup(), mode);
  }

  private static FSDataOutputStream createPrivate(FileSystem files, Path file) throws IOException {
    // On a local disk Hadoop narrows a file only after making it, and by then it may be open.
    if (files instanceof RawLocalFileSystem local && !Shell.WINDOWS) {
      Files.createFile(
          local.pathToFile(file).toPath(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    return files.create(
        file,
        new FsPermission(FsAction.READ_WRITE, FsAction.NONE, FsAction.NONE),
        true,
        BUFFER_BYTES,
        files.getDefaultReplication(file),
        files.getDefaultBlockSize(file),
        null);
  }

  /** Returns a test for the parts that a reader of the present index may yet open. */
  private Predicate<String> servedParts() throws IOException {
    Path path = new Path(folder, Manifest.FILE_NAME);
    if (!files().exists(path)) {
      return name -> false;
    }
    try (InputStream in = files().open(path)) {
      return Set.copyOf(Manifest.read(in, path.toString()).fileNames())::contains;
    } catch (InvalidIndexException unreadable) {
      return name -> true;
    }
  }

  /** An object store has no rename, but shows an object only once its stream is closed. */
  private static void upload(FSDataOutputStream out, Filler filler) throws IOException {
    try {
      filler.writeTo(out);
    } catch (IOException | RuntimeException | Error e) {
      out.abort();
      throw e;
    }
    out.close();
  }

  /** Hadoop's local file system would put a file of checksums beside each of ours. */
  private FileSystem files() throws IOException {
    FileSystem files = folder.getFileSystem(configuration.value());
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }
}
