package io.github.diskclique.web;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Encoder;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.view.Flags;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends a feed's findings once more, as pieces of the GeoJSON that the command line prints. The
 * page can then save what it shows, whatever has become of the search or the index. It adds the
 * closing brackets itself.
 */
final class Download extends Writer {
  private static final int PIECE_LENGTH = 1 << 16;

  private final Document document;
  private final Consumer<Map<String, ?>> findings;
  private final StringBuilder piece = new StringBuilder();
  private @Nullable Encoder encoder;

  Download(Document document, Consumer<Map<String, ?>> findings) {
    this.document = document;
    this.findings = findings;
  }

  /** Sends some rows. A point that has no longitude costs the page its file, and not its map. */
  void send(Consumer<Consumer<Row>> rows) {
    try {
      if (encoder == null) {
        encoder = Format.GEOJSON.open(new PrintWriter(this), document);
      }
      rows.accept(encoder::write);
      flush();
    } catch (InvalidInputException e) {
      findings.accept(Map.of("unsaved", Flags.in(String.valueOf(e.getMessage()))));
    }
  }

  @Override
  public void write(char[] text, int start, int length) {
    piece.append(text, start, length);
    if (piece.length() > PIECE_LENGTH
        && !Character.isHighSurrogate(piece.charAt(piece.length() - 1))) {
      flush();
    }
  }

  @Override
  public void flush() {
    findings.accept(Map.of("file", piece.toString()));
    piece.setLength(0);
  }

  @Override
  public void close() {}
}
