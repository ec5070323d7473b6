package io.github.diskclique.formats.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * What ties longitudes and latitudes to the earth.
 *
 * @param code its code in {@link CrsTables}, if it was recognised
 * @param shifts its shifts to WGS84, the preferred first; a modern datum needs none
 */
record GeodeticDatum(@Nullable String code, Spheroid spheroid, List<DatumShift> shifts) {
  static final GeodeticDatum WGS84 = new GeodeticDatum(null, Spheroid.WGS84, List.of());

  /** Accuracies are typical errors, so a shift that states this one is within about twice it. */
  private static final double TRUSTED_METRES = 5;

  /** Where no shift holds, datums may lie hundreds of metres apart. */
  private static final double UNTIED_METRES = 1000;

  /** Returns whether it is within a few metres of WGS84, as ETRS89, NAD83 and GDA2020 are. */
  boolean isModern() {
    return spheroid.isCloseTo(Spheroid.WGS84)
        && shifts.stream()
            .flatMapToDouble(shift -> Arrays.stream(shift.parameters()))
            .allMatch(parameter -> parameter == 0);
  }

  /** Returns whether there is any place where it can be tied to WGS84 within a few metres. */
  boolean isTied() {
    return isModern() || shifts.stream().anyMatch(shift -> shift.accuracy() <= TRUSTED_METRES);
  }

  /**
   * Returns whether any way to WGS84 is known, however rough. Maps on a sphere take WGS84's degrees
   * as they are.
   */
  boolean reachesWgs84() {
    return isModern() || !shifts.isEmpty() || spheroid.squaredEccentricity() == 0;
  }

  /** Returns how many metres its shift may be off at a position, or 0 if it is within a few. */
  double errorAt(Coordinate position) {
    return isModern()
        ? 0
        : shiftAt(position)
            .filter(shift -> shift.distanceTo(position) == 0)
            .map(shift -> shift.accuracy() <= TRUSTED_METRES ? 0 : 2 * shift.accuracy())
            .orElse(UNTIED_METRES);
  }

  /** Returns whether a position needs no shift to pass between the two. */
  boolean isSameAs(GeodeticDatum other) {
    if (isModern() || other.isModern()) {
      return isModern() && other.isModern();
    }
    if (code != null && other.code != null) {
      return code.equals(other.code);
    }
    // To shift one side alone would be sure to move it.
    return spheroid.isCloseTo(other.spheroid)
        && (shifts.isEmpty()
            || other.shifts.isEmpty()
            || shifts.stream().anyMatch(other::hasShift));
  }

  /** Returns whether nothing but the parameters of their shifts tells the two apart. */
  boolean mayBe(GeodeticDatum other) {
    return isSameAs(other)
        || ((code == null || other.code == null)
            && !isModern()
            && !other.isModern()
            && spheroid.isCloseTo(other.spheroid));
  }

  /** With no shift at all, the position is best left as it is. */
  Coordinate toWgs84(Coordinate position) {
    return shiftAt(position).map(shift -> shift.toWgs84(spheroid, position)).orElse(position);
  }

  Coordinate fromWgs84(Coordinate position) {
    return shiftAt(position).map(shift -> shift.fromWgs84(spheroid, position)).orElse(position);
  }

  private boolean hasShift(DatumShift other) {
    return shifts.stream().anyMatch(own -> Arrays.equals(own.parameters(), other.parameters()));
  }

  /** Returns the first shift that holds at the position, or else the nearest. */
  Optional<DatumShift> shiftAt(Coordinate position) {
    return shifts.stream()
        .reduce(
            (best, next) -> next.distanceTo(position) < best.distanceTo(position) ? next : best);
  }
}
