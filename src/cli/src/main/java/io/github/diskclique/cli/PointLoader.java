package io.github.diskclique.cli;

import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.view.Category;
import io.github.diskclique.formats.view.KeptColumns;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** An open input, which can be read once: into an index's builder, or into a solver. */
record PointLoader(PointInput points, OptionalDouble distance) implements AutoCloseable {
  static final String KEEP = "--keep";

  /** Returns the names of the attributes that {@code --keep} asked for. */
  List<String> kept() {
    return points.textColumns(KEEP);
  }

  CliqueIndexBuilder toIndexBuilder() {
    return points.toIndexBuilder(distance);
  }

  /** Reads the points into a solver, after a check whose refusal of one names its row. */
  CliqueSolver toSolver(CliqueSolver.Method method, int threads, Consumer<Disk> check) {
    CliqueSolverBuilder builder =
        points.toSolverBuilder(distance, check.andThen(categoryCounter()));
    try {
      return builder.method(method).threads(threads).build();
    } catch (InvalidInputException e) {
      throw points.located(e);
    }
  }

  @Override
  public void close() {
    points.close();
  }

  /** Refuses too many categories as soon as they are read, and not at the input's end. */
  private Consumer<Disk> categoryCounter() {
    List<String> by = points.textColumns(QuestionOptions.BY);
    if (by.isEmpty()) {
      return point -> {};
    }

    Category.Counter counter = new Category.Counter(by, KeptColumns.of(points));
    return point -> counter.add(point.attributes()::get);
  }
}
