package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.formats.input.table.DataFile;
import io.github.diskclique.formats.input.table.Layer;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The one layer of a file that is to be read. Closing it releases the file. */
record OpenLayer(Origin origin, DataFile file, DataRows rows) implements AutoCloseable {
  /** What is looked for in a file, which decides between its layers. */
  record Content(String plural, Predicate<DataRows> isIn) {}

  /** Opens the named layer, or else the only one, or else the only one with the wanted content. */
  static OpenLayer open(
      String input,
      @Nullable String name,
      InputRequest.PositionColumns position,
      Content content,
      InputStream standardInput) {
    Origin origin = Origin.of(input);
    DataFile file = new DataFile(null);
    try {
      List<Layer> layers =
          origin.read(
              () ->
                  input.equals(Origin.STANDARD_INPUT)
                      ? file.layers(standardInput)
                      : file.layers(Path.of(input)));
      Layer layer =
          name != null ? named(layers, name, origin) : only(layers, position, content, origin);
      Origin within = layers.size() > 1 ? origin.at("layer " + layer.name()) : origin;
      return new OpenLayer(within, file, within.read(() -> DataRows.open(layer, position)));
    } catch (RuntimeException e) {
      origin.close(file);
      throw e;
    }
  }

  /** Returns the origin of the row with this number. */
  Origin at(long row) {
    return origin.at(rows.schema().rowNoun() + " " + row);
  }

  @Nullable Row next() {
    return origin.next(rows::next);
  }

  @Override
  public void close() {
    try {
      origin.close(rows);
    } finally {
      origin.close(file);
    }
  }

  private static Layer named(List<Layer> layers, String name, Origin origin) {
    List<Predicate<String>> fromStrictest =
        List.of(
            name::equals,
            name::equalsIgnoreCase,
            path -> name.equalsIgnoreCase(path.replaceAll("^.*/|\\.\\w+$", "")));
    for (Predicate<String> test : fromStrictest) {
      List<Layer> matches = layers.stream().filter(layer -> test.test(layer.name())).toList();
      if (matches.size() == 1) {
        return matches.get(0);
      }
    }
    throw origin.error(
        "there is no single layer " + quote(name) + "; the layers are " + names(layers));
  }

  private static Layer only(
      List<Layer> layers, InputRequest.PositionColumns position, Content content, Origin origin) {
    if (layers.size() == 1) {
      return layers.get(0);
    }
    List<Layer> suitable =
        layers.stream()
            .filter(
                layer ->
                    origin.at("layer " + layer.name()).read(() -> holds(layer, position, content)))
            .toList();
    if (suitable.size() == 1) {
      return suitable.get(0);
    }
    if (suitable.isEmpty()) {
      throw origin.error(
          "found no "
              + content.plural()
              + (layers.isEmpty()
                  ? " in it"
                  : "; choose one of these with --layer: " + names(layers)));
    }
    throw origin.error(
        "several layers hold "
            + content.plural()
            + "; choose one with --layer: "
            + names(suitable));
  }

  private static boolean holds(Layer layer, InputRequest.PositionColumns position, Content content)
      throws IOException {
    try (DataRows rows = DataRows.open(layer, position)) {
      return content.isIn().test(rows);
    }
  }

  private static String names(List<Layer> layers) {
    return Messages.list(layers.stream().map(Layer::name).toList());
  }
}
