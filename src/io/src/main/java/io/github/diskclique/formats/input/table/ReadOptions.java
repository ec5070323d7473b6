package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.Doubt;
import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how a file is written.
 *
 * @param encoding the character set, which overrides what the file declares or seems to have
 * @param quotes whether quotation marks enclose cells, or are text
 * @param geometry the column to take for the geometry, where a format has several
 */
public record ReadOptions(
    @Nullable Charset encoding, boolean quotes, @Nullable String geometry, Set<Doubt> allowed) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, true, null, Set.of());

  ReadOptions encodedAs(@Nullable Charset charset) {
    return new ReadOptions(charset, quotes, geometry, allowed);
  }
}
