package io.github.diskclique.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.Abortable;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * The local disk under the scheme {@code faulty}. It takes its orders from files beside the folder
 * that is written, so that they reach executors in other processes.
 */
public final class FaultyFileSystem extends RawLocalFileSystem {
  static final String SETTING = "spark.hadoop.fs.faulty.impl";

  enum Order {
    /** The next write breaks halfway, and then the order lapses. */
    FAIL_ONCE,
    /** Every part's write breaks halfway, and nothing can be cleared away, as after a kill. */
    DIE_IN_A_PART,
    /** The same for the manifest. */
    DIE_IN_THE_MANIFEST,
    /** Parts vanish, as they do on executors that do not share the driver's disk. */
    LOSE_PARTS,
    /** There is no rename, and a file appears when its stream is closed. */
    BE_AN_OBJECT_STORE;

    java.nio.file.Path on(java.nio.file.Path folder) {
      return folder.resolveSibling(folder.getFileName() + "." + name());
    }
  }

  /** Returns the file that lists the process of each write. */
  static java.nio.file.Path writers(java.nio.file.Path folder) {
    return folder.resolveSibling(folder.getFileName() + ".writers");
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public String getScheme() {
    return "faulty";
  }

  /** Hadoop finds a file's permissions only under the scheme {@code file}. */
  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus plain = FileSystem.getLocal(getConf()).getFileStatus(new Path(local(path).toUri()));
    return new FileStatus(
        plain.getLen(),
        plain.isDirectory(),
        plain.getReplication(),
        plain.getBlockSize(),
        plain.getModificationTime(),
        plain.getAccessTime(),
        plain.getPermission(),
        plain.getOwner(),
        plain.getGroup(),
        makeQualified(path));
  }

  @Override
  public boolean hasPathCapability(Path path, String capability) {
    return capability.equals(CommonPathCapabilities.ABORTABLE_STREAM)
        && is(Order.BE_AN_OBJECT_STORE, path);
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int buffer,
      short copies,
      long block,
      Progressable progress)
      throws IOException {
    return create(path, overwrite, buffer, copies, block, progress);
  }

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    Files.writeString(
        writers(local(path).getParent()),
        ProcessHandle.current().pid() + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    return new FSDataOutputStream(new Upload(path), null);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (is(Order.BE_AN_OBJECT_STORE, from)) {
      throw new IOException("an object store cannot rename");
    }
    return is(Order.LOSE_PARTS, from) || super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return !is(Order.DIE_IN_A_PART, path)
        && !is(Order.DIE_IN_THE_MANIFEST, path)
        && super.delete(path, recursive);
  }

  private boolean is(Order order, Path file) {
    return Files.exists(order.on(local(file).getParent()));
  }

  private java.nio.file.Path local(Path path) {
    return pathToFile(path).toPath();
  }

  /** Puts what was written on the disk when it is closed, unless it was aborted. */
  private final class Upload extends OutputStream implements Abortable {
    private final Path path;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private boolean aborted;

    Upload(Path path) {
      this.path = path;
    }

    @Override
    public void write(int value) {
      bytes.write(value);
    }

    @Override
    public void write(byte[] more, int from, int length) throws IOException {
      boolean manifest = bytes.size() == 0 && more[from + 1] == 'P';
      boolean breaks =
          is(manifest ? Order.DIE_IN_THE_MANIFEST : Order.DIE_IN_A_PART, path)
              || Files.deleteIfExists(Order.FAIL_ONCE.on(local(path).getParent()));
      bytes.write(more, from, breaks ? length / 2 : length);
      if (breaks) {
        throw new IOException("the disk broke");
      }
    }

    @Override
    public AbortableResult abort() {
      aborted = true;
      return null;
    }

    @Override
    public void close() throws IOException {
      if (!aborted) {
        Files.write(local(path), bytes.toByteArray());
      }
    }
  }
}
