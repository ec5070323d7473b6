package io.github.diskclique.cli;

import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.input.RegionInput;
import io.github.diskclique.formats.input.WindowInput;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.output.Answer.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The regions that a query asks about, read as they are needed.
 *
 * @param columns the columns of the file that lists them, or null for a single region
 */
record Questions(
    @Nullable List<String> columns, Consumer<Consumer<Question>> source, Runnable closer)
    implements AutoCloseable {

  /** A region, and the row of the file that it came from. */
  record Question(Region region, @Nullable Row row) {}

  static Questions of(Region region) {
    return new Questions(null, sink -> sink.accept(new Question(region, null)), () -> {});
  }

  static Questions ofWindows(String file, Space space, Consumer<String> warnings) {
    WindowInput windows = WindowInput.open(file, System.in, warnings);
    List<String> columns = windows.columns();
    return new Questions(
        columns,
        sink ->
            windows.forEach(
                window -> {
                  Bbox box = new Bbox(window.minX(), window.minY(), window.maxX(), window.maxY());
                  box.checkDegrees(space);
                  sink.accept(
                      new Question(
                          Region.window(box.minX(), box.minY(), box.maxX(), box.maxY()),
                          new Row("window", window.number(), columns, window.cells())));
                }),
        windows::close);
  }

  static Questions ofRegions(RegionInput regions) {
    List<String> columns = regions.columns();
    return new Questions(
        columns,
        sink -> {
          for (RegionInput.Feature feature : regions.features()) {
            List<@Nullable Object> values = new ArrayList<>(feature.values());
            values.replaceAll(value -> value instanceof Literal literal ? typed(literal) : value);
            sink.accept(
                new Question(
                    feature.region(), new Row("region", feature.number(), columns, values)));
          }
        },
        () -> {});
  }

  /** Lets a number or a truth value stay one in JSON. */
  private static Object typed(Literal literal) {
    String text = literal.text();
    if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    }
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException notFinite) {
      return text;
    }
  }

  void forEach(Consumer<Question> sink) {
    source.accept(sink);
  }

  @Override
  public void close() {
    closer.run();
  }
}
