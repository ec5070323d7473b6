package io.github.diskclique.formats.crs;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;

/** Finds a datum by its EPSG or ESRI name in the tables that come with proj4j. */
final class Datums {
  private static final Map<String, Optional<String>> SHIFTS = new ConcurrentHashMap<>();

  private Datums() {}

  /** Returns the PROJ parameter that ties the datum to WGS84, if one is known. */
  static Optional<String> shiftOf(String datumName) {
    return SHIFTS.computeIfAbsent(
        WktNode.fold(datumName.replaceFirst("^D_| ensemble$", "")), Datums::findShift);
  }

  private static Optional<String> findShift(String name) {
    if (name.equals("wgs1984") || name.equals("wgs84")) {
      return Optional.of("+datum=WGS84");
    }
    Predicate<NamedCsvRecord> isNamed =
        datum ->
            Stream.of("DATUM_NAME", "ESRI_DATUM_NAME")
                .map(column -> datum.findField(column).orElse(""))
                .anyMatch(
                    known ->
                        !known.isEmpty()
                            && WktNode.fold(known.replaceFirst("^D_", "")).equals(name));
    return lookUp("gdal_datum.csv", isNamed, "DATUM_CODE")
        .flatMap(
            code ->
                lookUp(
                    "gcs.csv",
                    system -> system.getField("DATUM_CODE").equals(code),
                    "COORD_REF_SYS_CODE"))
        .flatMap(code -> ProjDefinition.ofCode("EPSG:" + code))
        .flatMap(
            system ->
                system
                    .parameter("datum")
                    .map(datum -> "+datum=" + datum)
                    .or(() -> system.parameter("towgs84").map(shift -> "+towgs84=" + shift)));
  }

  private static Optional<String> lookUp(
      String table, Predicate<NamedCsvRecord> test, String column) {
    InputStream bytes = requireNonNull(CRSFactory.class.getResourceAsStream("/proj4/" + table));
    try (Stream<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(bytes).stream()) {
      return rows.filter(test).findFirst().map(row -> row.getField(column));
    }
  }
}
