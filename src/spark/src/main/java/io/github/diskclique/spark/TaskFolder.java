package io.github.diskclique.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;

/** Room on an executor's disk for one task. */
final class TaskFolder {
  private TaskFolder() {}

  /** Returns a private folder that goes when the task ends, or after Ctrl-C with Spark's own. */
  static Path create() throws IOException {
    Path application = Path.of(SparkFiles.getRootDirectory()).toRealPath();
    Path folder = Files.createTempDirectory(application, "diskclique-");
    TaskCompletionListener delete = task -> FileUtil.fullyDelete(folder.toFile());
    TaskContext.get().addTaskCompletionListener(delete);
    return folder;
  }
}
