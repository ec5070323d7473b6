package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Messages;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Watches the columns that no option uses, but that change the answer: heights and MAC addresses.
 */
final class UnusedColumns {
  private static final int ABSENT = -1;

  private final ColumnNames names;
  private final int z;
  private final int mac;
  private @Nullable String firstHeight;
  private boolean heightsDiffer;

  UnusedColumns(
      ColumnNames names, Position position, PointFields fields, Collection<Integer> used) {
    this.names = names;
    List<String> rest =
        position instanceof Position.Columns pair
            ? AxisName.loosely(names.label(pair.x().first())).map(AxisName::rest).orElse(List.of())
            : List.of();
    int height = first(words -> isZ(words, List.of()) || isZ(words, rest));
    this.z = fields.hasZ() || used.contains(height) ? ABSENT : height;
    boolean idHasMac =
        fields.idColumns().stream().map(this::wordsOf).anyMatch(UnusedColumns::isMac);
    this.mac = idHasMac ? ABSENT : first(UnusedColumns::isMac);
  }

  List<Integer> columns() {
    return IntStream.of(z, mac).filter(column -> column != ABSENT).boxed().toList();
  }

  /** Notes the height of a row that gave a point. */
  void watch(Row row) {
    if (z != ABSENT && !heightsDiffer) {
      String height = row.text(z);
      if (!height.equals(firstHeight) && Cells.isNumeric(height)) {
        heightsDiffer = firstHeight != null;
        firstHeight = height;
      }
    }
  }

  /** Returns the row's MAC address, or an empty text. */
  String mac(Row row) {
    return mac == ABSENT || Cells.isMissing(row.text(mac)) ? "" : row.text(mac);
  }

  Optional<String> macLabel() {
    return mac == ABSENT ? Optional.empty() : Optional.of(names.label(mac));
  }

  Optional<String> warning() {
    if (!heightsDiffer) {
      return Optional.empty();
    }
    return Optional.of(
        "column %s is not used, so heights add nothing to distances; PointFile.z %s uses it"
            .formatted(names.label(z), Messages.argument(names.label(z))));
  }

  private int first(Predicate<List<String>> isNamed) {
    return IntStream.range(0, names.width())
        .filter(column -> isNamed.test(wordsOf(column)))
        .findFirst()
        .orElse(ABSENT);
  }

  private List<String> wordsOf(int column) {
    return ColumnRole.wordsOf(names.label(column));
  }

  /** A z goes with the x of the same other words, as "pos_z" does with "pos_x". */
  private static boolean isZ(List<String> words, List<String> rest) {
    return ColumnRole.Z.isAmong(words)
        && words.stream().filter(word -> !ColumnRole.Z.has(word)).toList().equals(rest);
  }

  private static boolean isMac(List<String> words) {
    return ColumnRole.MAC.isAmong(words)
        && words.stream()
            .allMatch(word -> ColumnRole.MAC.has(word) || ColumnRole.MAC_FILLER.has(word));
  }
}
