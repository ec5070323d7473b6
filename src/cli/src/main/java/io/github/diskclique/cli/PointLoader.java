package io.github.diskclique.cli;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.ExtraColumns;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.input.InputPoint;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.view.Category;
import io.github.diskclique.formats.view.KeptColumns;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** An open input, which can be read once: into an index's builder, or into a solver. */
record PointLoader(PointInput points, ExtraColumns columns, OptionalDouble distance)
    implements AutoCloseable {
  static final String KEEP = "--keep";

  /** Returns the names of the attributes that {@code --keep} asked for. */
  List<String> kept() {
    return points.textColumns(KEEP);
  }

  CliqueIndexBuilder toIndexBuilder() {
    CliqueIndexBuilder builder = CliqueIndex.builder(points.space());
    distance.ifPresent(builder::distance);
    List<String> names = points.textColumns();
    read(point -> builder.add(diskOf(point, names)));
    KeptColumns.store(points, builder);
    return builder;
  }

  CliqueSolver toSolver(CliqueSolver.Method method, int threads) {
    return toSolver(method, threads, point -> {});
  }

  /** The same, with a check whose refusal of a point names its row. */
  CliqueSolver toSolver(CliqueSolver.Method method, int threads, Consumer<InputPoint> check) {
    CliqueSolverBuilder builder =
        CliqueSolver.builder(points.space()).method(method).threads(threads);
    distance.ifPresent(builder::distance);
    List<String> names = points.textColumns();
    LongList rows = new LongArrayList();
    Consumer<InputPoint> categories = categoryCounter();
    read(
        point -> {
          check.accept(point);
          categories.accept(point);
          builder.add(diskOf(point, names));
          rows.add(point.row());
        });
    try {
      return builder.build();
    } catch (InvalidInputException e) {
      int point = e.pointIndex().orElseThrow(() -> e);
      throw new InputException(points.place(rows.getLong(point)) + ": " + e.getMessage());
    }
  }

  @Override
  public void close() {
    points.close();
  }

  /** Reads the points, and then lets the input judge the size of their disks. */
  private void read(Consumer<InputPoint> sink) {
    if (distance.isPresent() || !points.isAssumedPlanar()) {
      points.forEach(sink);
      distance.ifPresent(points::checkDistance);
      return;
    }
    DoubleList radii = new DoubleArrayList();
    points.forEach(sink.andThen(point -> radii.add(point.radius())));
    if (!radii.isEmpty()) {
      radii.unstableSort(null);
      int last = radii.size() - 1;
      // Twice the median.
      points.checkDistance(radii.getDouble(last / 2) + radii.getDouble(last - last / 2));
    }
  }

  /** Refuses too many categories as soon as they are read, and not at the input's end. */
  private Consumer<InputPoint> categoryCounter() {
    List<String> by = points.textColumns(QuestionOptions.BY);
    if (by.isEmpty()) {
      return point -> {};
    }
    KeptColumns kept = KeptColumns.of(points);
    Category.Census census = new Category.Census(by, kept);
    return point -> census.add(column -> point.texts().get(kept.names().indexOf(column)));
  }

  private Disk diskOf(InputPoint point, List<String> names) {
    Disk disk = Disk.at(point.id(), point.x(), point.y()).withWeight(point.weight());
    disk = columns.radius() == null ? disk : disk.withRadius(point.radius());
    disk = columns.z() == null ? disk : disk.withZ(point.z());
    disk = columns.plane() == null ? disk : disk.onWall(point.plane());
    if (names.isEmpty()) {
      return disk;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    names.forEach(name -> attributes.put(name, point.texts().get(attributes.size())));
    return disk.withAttributes(attributes);
  }
}
