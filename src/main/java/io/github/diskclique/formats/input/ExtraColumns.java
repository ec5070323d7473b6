package io.github.diskclique.formats.input;

import org.jspecify.annotations.Nullable;

/** The columns that only {@code solve} reads; each is null where it is not wanted. */
public record ExtraColumns(@Nullable String z, @Nullable String radius, @Nullable String plane) {
  public static final ExtraColumns NONE = new ExtraColumns(null, null, null);
}
