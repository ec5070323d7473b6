package io.github.diskclique.internal.build;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Layout;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.AtomicFile;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.internal.store.Section;
import io.github.diskclique.internal.store.WindowTable;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;

/** One build: chooses the layout, plans the steps, and writes the file within its budget. */
public final class IndexWriter {
  private static final double MAX_AUTO_CELLS = 1 << 22;

  // Twice the square root of that: a grid with more positions has more cells.
  private static final int MAX_AUTO_TABLE_SITES = 1 << 12;

  // One slice of the table is an array.
  private static final int MAX_TABLE_LINES = 65_535;

  private static final List<Section> SECTIONS =
      List.of(Section.STEPS, Section.TILE_TREE, Section.TABLE, Section.SHEETS, Section.SHEET_TREE);

  private final BuildOptions options;
  private final Tiling tiling;
  private final Contents contents;
  private final WorkPlan work;
  private final CommonSections common;

  /** The file's size with no steps and no table. */
  private final long bareBytes;

  /** What the budget allows beyond that. */
  private final long room;

  private IndexWriter(Tiling tiling, Contents contents, BuildOptions options) {
    this.options = options;
    this.tiling = tiling;
    this.contents = contents;
    this.work = new WorkPlan(Halo.sizes(tiling, contents), 1, contents.pointCount(), options);
    this.common = new CommonSections(tiling, contents, options, SECTIONS, work);
    this.bareBytes = common.length() + StepsWriter.bareLength(contents);
    this.room = options.budgetFor(contents.pointCount()) - bareBytes;
  }

  public static void write(PointList points, BuildOptions options, Path path) throws IOException {
    try {
      AtomicFile.write(path, content(points, options));
    } catch (ClosedByInterruptException e) {
      throw interrupted();
    }
  }

  /** Builds an index in a temporary file that has no name. */
  public static IndexFile writeUnnamed(PointList points, BuildOptions options) throws IOException {
    try {
      return IndexFile.unnamed("the built index", content(points, options));
    } catch (ClosedByInterruptException e) {
      throw interrupted();
    }
  }

  private static AtomicFile.Content content(PointList points, BuildOptions options) {
    return channel -> {
      Tiling tiling = new Tiling(points, options.distance(), options.tileSize(), options.threads());
      Disks disks = tiling.disks();
      Contents contents = Contents.of(tiling, tiling.siteCount(), tiling.tileSize());
      if (options.layout() == Layout.TABLE && (!disks.arePlain() || disks.axes().haveSpan())) {
        throw new InvalidInputException(
            "the table layout needs equal disks, and these "
                + (disks.axes().haveThird() ? "have a third axis" : "radii differ"));
      }
      if (disks.axes().haveThird()) {
        new FirstsWriter(tiling, contents, options).writeTo(channel);
      } else if (disks.haveOwnRadii()) {
        HubTreeWriter.writeIndex(tiling, contents, options, channel);
      } else {
        new IndexWriter(tiling, contents, options).writeTo(channel);
      }
      options.progress().accept(1);
    };
  }

  private static SearchStoppedException interrupted() {
    return new SearchStoppedException("the build was interrupted");
  }

  private void writeTo(FileChannel channel) throws IOException {
    if (options.layout() == Layout.TABLE) {
      writeTable(channel, new TableBuilder(tiling, contents));
      return;
    }
    if (room < 0) {
      throw options.overBudget("even without any steps the index", (double) bareBytes, contents);
    }
    work.announce();
    StepCosts costs = new StepCosts(tiling, contents, work, options.threads());
    if (options.layout() == Layout.AUTO
        && costs.sitesUpTo(StepPlan.MAX_DEGREE) == contents.siteCount()
        && contents.siteCount() <= MAX_AUTO_TABLE_SITES) {
      TableBuilder table = new TableBuilder(tiling, contents);
      if (WindowTable.cellCount(table.contents()) <= MAX_AUTO_CELLS
          && WindowTable.length(table.contents()) <= (double) room
          && table.slabsAreStraight()) {
        writeTable(channel, table);
        return;
      }
    }
    StepPlan plan =
        options.stepDegree().stream()
            .mapToObj(degree -> new StepPlan(degree, degree))
            .findAny()
            .orElseGet(() -> StepPlan.of(costs, contents.pointCount(), room));
    BlockWriter blocks = common.begin(channel, contents);
    StepsWriter steps = new StepsWriter(tiling, contents, work, blocks, options.threads(), room);
    common.finish(blocks, steps.write(plan, costs, options.progress()));
  }

  private void writeTable(FileChannel channel, TableBuilder table) throws IOException {
    Contents withTable = table.contents();
    double tableBytes = WindowTable.length(withTable);
    if (tableBytes > (double) room) {
      throw options.overBudget("the table layout", (double) bareBytes + tableBytes, contents);
    }
    if (Math.max(withTable.columns(), withTable.rows()) > MAX_TABLE_LINES) {
      throw new LimitExceededException(
          "the table layout is limited to " + MAX_TABLE_LINES + " distinct x or y values");
    }
    BlockWriter blocks = common.begin(channel, withTable);
    new StepsWriter(tiling, contents, work, blocks, options.threads(), room - (long) tableBytes)
        .writeTiles(StepPlan.NO_STEPS, share -> {});
    table.writeTo(blocks, options);
    int unsolved = work.unsolvedSites(contents);
    common.finish(blocks, new Coverage(0, 0, unsolved, contents.siteCount(), blocks.length()));
  }
}
