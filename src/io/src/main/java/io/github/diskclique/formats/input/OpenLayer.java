package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.InputRequest.LayerRequest;
import io.github.diskclique.formats.input.table.DataFile;
import io.github.diskclique.formats.input.table.Layer;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;

/** The one layer of a file that is to be read. Closing it releases the file. */
record OpenLayer(DataFile file, DataRows rows) implements AutoCloseable {
  /** Opens the named layer, or else the only one, or else the only one with the wanted content. */
  static OpenLayer open(
      String input,
      LayerRequest request,
      LayerChoice.Content content,
      InputStream standardInput,
      Consumer<String> warnings) {
    Origin origin = Origin.of(input);
    DataFile file = new DataFile(request.options());
    try {
      List<Layer> layers =
          origin.read(
              () ->
                  input.equals(Origin.STANDARD_INPUT)
                      ? file.layers(standardInput)
                      : file.layers(Origin.path(input)));
      return new OpenLayer(file, new LayerChoice(origin, layers, request, content).make(warnings));
    } catch (RuntimeException e) {
      origin.close(file);
      throw e;
    }
  }

  Origin origin() {
    return rows.origin();
  }

  @Override
  public void close() {
    origin().close(file);
  }
}
