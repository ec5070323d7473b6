package io.github.diskclique.formats.input;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a command wants beside ids, positions and weights; null where one is not wanted.
 *
 * @param zScale a factor above 0 for each height
 * @param texts for each option that asks for columns as text, its value
 */
public record ExtraColumns(
    @Nullable String z,
    @Nullable BigDecimal zScale,
    @Nullable String plane,
    @Nullable String radius,
    Map<String, String> texts) {
  public static final ExtraColumns NONE = new ExtraColumns(null, null, null, null, Map.of());

  /**
   * Asks also for columns as text, which {@link PointInput#textColumns} then names.
   *
   * @param option the option that asks, such as {@code keep}
   * @param columns a list such as {@code A,B}, or {@code all}; null asks for none
   */
  public ExtraColumns withText(String option, @Nullable String columns) {
    if (columns == null) {
      return this;
    }
    Map<String, String> more = new LinkedHashMap<>(texts);
    more.put(option, columns);
    return new ExtraColumns(z, zScale, plane, radius, more);
  }
}
