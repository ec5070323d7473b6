package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.diskclique.formats.input.value.InputLimit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip and zip, checking the unpacked size and the checksum on the way. */
final class Archives {
  private static final int BUFFER_BYTES = 1 << 16;

  private Archives() {}

  static Source gunzip(Source packed) {
    Opener<InputStream> bytes =
        () ->
            new Unpacked(
                new GZIPInputStream(packed.open(), BUFFER_BYTES), packed.packedSize(), null);
    String name = packed.extension().equals(".gz") ? packed.stem() : packed.name();
    return packed.unpacked(name, bytes, packed.folder());
  }

  /** Returns the files in a zip archive, less the hidden ones that archivers add. */
  static List<Source> unzip(Source archive, Path path, TempFiles tempFiles) throws IOException {
    long packedSize = archive.packedSize();
    ZipFile zip = tempFiles.keep(open(path));
    InputLimit.LAYERS.check(zip.size());
    List<Source> files = new ArrayList<>();
    Source.Folder folder =
        name -> files.stream().filter(file -> file.name().equalsIgnoreCase(name)).findFirst();
    long unpackedSize = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      InputLimit.checkUnpacked(entry.getSize(), packedSize);
      unpackedSize += entry.getSize();
      // Some writers on Windows use its separator.
      String name = entry.getName().replace('\\', '/');
      boolean hidden =
          name.startsWith("__MACOSX/") || name.startsWith(".", name.lastIndexOf('/') + 1);
      if (!entry.isDirectory() && !hidden) {
        Opener<InputStream> bytes =
            () -> new Unpacked(zip.getInputStream(entry), packedSize, entry);
        files.add(archive.unpacked(name, bytes, folder));
      }
    }
    InputLimit.checkUnpacked(unpackedSize, packedSize);
    return files;
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUtf8) {
      // Windows writes names in its own code page.
      return new ZipFile(file.toFile(), ISO_8859_1);
    }
  }

  private static final class Unpacked extends CheckedInputStream {
    private final long packedSize;
    private final @Nullable ZipEntry entry;
    private long size;

    Unpacked(InputStream in, long packedSize, @Nullable ZipEntry entry) {
      super(in, new CRC32());
      this.packedSize = packedSize;
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      size += Math.max(count, 0);
      InputLimit.checkUnpacked(size, packedSize);
      // ZipFile itself checks neither.
      if (entry != null
          && (size > entry.getSize()
              || (count < 0 && getChecksum().getValue() != entry.getCrc()))) {
        throw new ZipException(entry.getName() + " does not match its checksum");
      }
      return count;
    }
  }
}
