package io.github.diskclique.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Fails unchecked, because a {@code PrintWriter} would swallow an {@code IOException}. */
final class UncheckedOutput extends OutputStream {
  /** The reader, such as {@code head}, has all that it wants. */
  static final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final OutputStream unbuffered;
  private final String name;

  private UncheckedOutput(OutputStream unbuffered, String name) {
    this.unbuffered = unbuffered;
    this.name = name;
  }

  /** Returns a buffered writer of UTF-8, whose failures call the stream by a name. */
  static PrintWriter writer(OutputStream stream, String name) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new UncheckedOutput(stream, name), StandardCharsets.UTF_8)));
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      unbuffered.write(bytes, offset, length);
    } catch (IOException e) {
      String message = String.valueOf(e.getMessage());
      if (message.contains("pipe") || message.equals(localWordsForBrokenPipe())) {
        throw new ClosedPipeException();
      }
      throw new UncheckedIOException(new IOException("cannot write " + name + ": " + message, e));
    }
  }

  /** Java reports the error only as text in the user's language, so break a pipe to learn it. */
  private static String localWordsForBrokenPipe() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return Objects.requireNonNullElse(e.getMessage(), "");
    }
  }
}
