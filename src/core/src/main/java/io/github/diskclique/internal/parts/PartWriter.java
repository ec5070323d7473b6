package io.github.diskclique.internal.parts;

import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.internal.build.BuildOptions;
import io.github.diskclique.internal.build.IndexWriter;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.PartEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Collects one part's points in any order, and writes them as an ordinary index. Use it once. */
public final class PartWriter {
  private final Space space;
  private final List<String> keptColumns;
  private final List<PartPoint> own = new ArrayList<>();
  private final List<PartPoint> margin = new ArrayList<>();

  public PartWriter(Space space, List<String> keptColumns) {
    this.space = space;
    this.keptColumns = keptColumns;
  }

  public void add(PartPoint point, boolean owned) {
    (owned ? own : margin).add(point);
  }

  public int ownPoints() {
    return own.size();
  }

  /** Writes the file, and returns its entry for the manifest. */
  public PartEntry write(BuildOptions options, Path path) throws IOException {
    int ownPoints = own.size();
    long ownWeight = own.stream().mapToLong(PartPoint::weight).sum();
    Box core =
        own.stream().map(point -> Box.at(point.x(), point.y())).reduce(Box.EMPTY, Box::union);
    PointList points = new PointList(space, PointList.HEAP_LIMIT);
    moveInOrder(own, points);
    moveInOrder(margin, points);
    IndexWriter.write(points, options, path);

    IndexFile file = IndexFile.open(path);
    CliqueTree tree = file.tree();
    return new PartEntry(
        core,
        ownPoints,
        new Ownership(file, core).siteCount(),
        ownWeight,
        tree.isEmpty() ? 0 : tree.weight(CliqueTree.ROOT),
        tree.isEmpty() ? Box.EMPTY : tree.bestBox(CliqueTree.ROOT),
        PartEntry.headerOf(path));
  }

  private void moveInOrder(List<PartPoint> from, PointList to) {
    from.sort(PartPoint.INPUT_ORDER);
    for (PartPoint point : from) {
      to.add(
          new Member(
              point.id(),
              point.x(),
              point.y(),
              Double.NaN,
              null,
              Double.NaN,
              point.weight(),
              point.attributes(keptColumns)),
          null);
    }
    from.clear();
  }
}
