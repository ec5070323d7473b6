package io.github.diskclique.formats.input.table;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.formats.input.value.InputLimit;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Bytes that can be read any number of times: a file, or what is packed in one.
 *
 * @param bytes opens the bytes
 * @param path where the bytes are, if they are a plain file
 * @param packedSize the size of the outermost file, which limits what may be unpacked from it
 * @param folder finds the files beside this one, by name in any letter case
 * @param options what the user has said about the file
 */
record Source(
    String name,
    Opener<InputStream> bytes,
    @Nullable Path path,
    long packedSize,
    Folder folder,
    ReadOptions options) {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int BUFFER_BYTES = 1 << 16;

  /** A directory, or the inside of an archive. */
  @FunctionalInterface
  interface Folder {
    Folder EMPTY = name -> Optional.empty();

    Optional<Source> find(String name) throws IOException;
  }

  static Source of(Path file) throws IOException {
    return of(file, String.valueOf(file.getFileName()), name -> beside(file, name));
  }

  static Source of(Path file, String name, Folder folder) throws IOException {
    return new Source(
        name,
        () -> Files.newInputStream(file),
        file,
        Files.size(file),
        folder,
        ReadOptions.DEFAULT);
  }

  Source encodedAs(Charset charset) {
    return with(options.encodedAs(charset));
  }

  Source with(ReadOptions given) {
    return new Source(name, bytes, path, packedSize, folder, given);
  }

  /** Returns what is packed in this source. */
  Source unpacked(String name, Opener<InputStream> bytes, Folder folder) {
    return new Source(name, bytes, null, packedSize, folder, options);
  }

  InputStream open() throws IOException {
    return new BufferedInputStream(bytes.open(), BUFFER_BYTES);
  }

  BufferedReader openText() throws IOException {
    CharsetDecoder strict = charset().newDecoder();
    return Opener.owning(
        open(),
        in -> new BufferedReader(new InputStreamReader(new UnicodeBOMInputStream(in), strict)));
  }

  /**
   * Returns the character set. A byte order mark wins over the option, which may be for another
   * file.
   */
  Charset charset() throws IOException {
    Charset named = options.encoding();
    if (named != null && UniversalDetector.detectCharsetFromBOM(head(Integer.BYTES)) == null) {
      return named;
    }
    try (InputStream in = bytes.open()) {
      return charsetOf(in);
    }
  }

  /** Returns the first characters, or all if there are fewer. */
  String start(int length) throws IOException {
    try (Reader text = openText()) {
      CharBuffer start = CharBuffer.allocate(length);
      for (int count = 0; count >= 0 && start.hasRemaining(); ) {
        count = text.read(start);
      }
      return start.flip().toString();
    }
  }

  /** Detects a character set, which may take a pass over all the bytes. */
  static Charset charsetOf(InputStream bytes) throws IOException {
    String name = UniversalDetector.detectCharset(bytes);
    return name == null ? WINDOWS_1252 : Charset.forName(name);
  }

  /** Returns the first bytes, or all if there are fewer. */
  byte[] head(int length) throws IOException {
    try (InputStream in = bytes.open()) {
      return in.readNBytes(length);
    }
  }

  /** Returns the bytes as a plain file, for a format that cannot be read from a stream. */
  Path file(TempFiles tempFiles) throws IOException {
    if (path != null) {
      return path;
    }
    try (InputStream in = bytes.open()) {
      return tempFiles.copy(in);
    }
  }

  /** Returns the name without its extension. */
  String stem() {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
  }

  /** Returns the extension in lower case, with its dot. */
  String extension() {
    return name.substring(stem().length()).toLowerCase(Locale.ROOT);
  }

  /** Returns the file of the same name with another extension. */
  Optional<Source> sibling(String extension) throws IOException {
    return folder.find(stem() + extension);
  }

  private static Optional<Source> beside(Path file, String name) throws IOException {
    Path exact = file.resolveSibling(name);
    if (Files.isRegularFile(exact)) {
      return Optional.of(of(exact));
    }
    try (Stream<Path> files = Files.list(requireNonNull(file.toAbsolutePath().getParent()))) {
      Optional<Path> match =
          files
              .filter(other -> name.equalsIgnoreCase(String.valueOf(other.getFileName())))
              .findFirst();
      return match.isPresent() ? Optional.of(of(match.get())) : Optional.empty();
    }
  }

  /**
   * Reads exactly this many bytes, allocating only as they arrive, since the count may be damaged.
   */
  static ByteBuffer readExactly(InputStream in, long count) throws IOException {
    InputLimit.FEATURE_BYTES.check(count);
    byte[] bytes = in.readNBytes((int) Math.max(count, 0));
    if (bytes.length != count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
