package io.github.diskclique.formats.crs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The systems and datums of EPSG and Esri, from the tables that {@code tools/crs-tables} writes. A
 * run needs two or three rows, so each look-up searches the text, and parses only its own.
 */
final class CrsTables {
  private static final String SYSTEMS = "systems.tsv";
  private static final String DATUMS = "datums.tsv";
  private static final int FIRST_SHIFT_CELL = 3;
  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

  private CrsTables() {}

  /** Returns the system with a code such as {@code EPSG:2154}. */
  static Optional<ProjDefinition> system(String code) {
    return row(SYSTEMS, code)
        .map(cells -> new ProjDefinition(cells.get(2) + " +datum_code=" + cells.get(1)));
  }

  /** Returns the datum with a code such as {@code EPSG:6277}. */
  static Optional<GeodeticDatum> datum(String code) {
    return row(DATUMS, code).map(CrsTables::datumOf);
  }

  /** Returns the datum on this ellipsoid that EPSG or Esri calls so, or once did. */
  static Optional<GeodeticDatum> datumNamed(String name, Spheroid spheroid) {
    String wanted = datumKey(name);
    return text(DATUMS)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(CrsTables::cells)
        .filter(cells -> spheroidOf(cells).isCloseTo(spheroid))
        .filter(
            cells ->
                Stream.of(cells.get(2).split("\\|"))
                    .map(CrsTables::datumKey)
                    .anyMatch(wanted::equals))
        .findFirst()
        .map(CrsTables::datumOf);
  }

  private static String datumKey(String name) {
    return WktNode.fold(name.startsWith("D_") ? name.substring(2) : name);
  }

  private static GeodeticDatum datumOf(List<String> cells) {
    List<DatumShift> shifts =
        cells.stream()
            .skip(FIRST_SHIFT_CELL)
            .map(cell -> DatumShift.ofTable(ProjDefinition.numbers(cell)))
            .toList();
    return new GeodeticDatum(cells.get(0), spheroidOf(cells), shifts);
  }

  private static Spheroid spheroidOf(List<String> cells) {
    double[] axes = ProjDefinition.numbers(cells.get(1));
    return new Spheroid(axes[0], axes[1]);
  }

  private static Optional<List<String>> row(String table, String code) {
    String text = text(table);
    int start = text.indexOf("\n" + code + "\t") + 1;
    return start == 0
        ? Optional.empty()
        : Optional.of(cells(text.substring(start, text.indexOf('\n', start))));
  }

  private static List<String> cells(String line) {
    return List.of(line.split("\t", -1));
  }

  private static String text(String table) {
    return TEXTS.computeIfAbsent(table, CrsTables::load);
  }

  private static String load(String table) {
    try (InputStream bytes = requireNonNull(CrsTables.class.getResourceAsStream(table))) {
      return new String(bytes.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
