package io.github.diskclique;

import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Point;

/**
 * Logs what is allowed but probably a mistake: coordinates that seem to be in another system than
 * the space's. Each builder, index or solver warns once, however many points or questions follow.
 * Thread-safe.
 */
final class SpaceWarnings {
  private static final int UNKNOWN_SRID = 0;
  private static final Pattern EPSG_CODE =
      Pattern.compile("\\s*EPSG:(\\d{1,9})\\s*", Pattern.CASE_INSENSITIVE);

  private final Space space;
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile int acceptedSrid = UNKNOWN_SRID;

  SpaceWarnings(Space space) {
    this.space = space;
  }

  Space space() {
    return space;
  }

  /** Returns a space's EPSG code, or JTS's 0 if it has none. */
  static int sridOf(Space space) {
    Matcher code = EPSG_CODE.matcher(space.crs().orElse(""));
    return code.matches() ? Integer.parseInt(code.group(1)) : UNKNOWN_SRID;
  }

  /** Refuses an empty point, and warns of one of another system. */
  void checkPoint(String id, Point point) {
    if (Objects.requireNonNull(point, "point").isEmpty()) {
      throw new InvalidInputException("the point \"" + id + "\" is empty");
    }
    if (isForeign(point.getSRID())) {
      warnOfSrid("the point \"" + id + "\"", point.getSRID());
    }
  }

  void checkPolygon(int srid) {
    if (isForeign(srid)) {
      warnOfSrid("a region's polygon", srid);
    }
  }

  /** Warns of a window that has no latitude of the globe, or both sides past a turn and a half. */
  void checkWindow(double minX, double minY, double maxX, double maxY) {
    boolean outside =
        minY > 90 || maxY < -90 || Math.min(minX, maxX) > 540 || Math.max(minX, maxX) < -540;
    if (space.isGeographic() && outside) {
      warn(
          "the window %s, %s, %s, %s is far outside the globe; on WGS84, give degrees, longitude first"
              .formatted(minX, minY, maxX, maxY));
    }
  }

  /** A plane with no code may be any system but degrees. */
  private boolean isForeign(int srid) {
    if (srid <= UNKNOWN_SRID || srid == acceptedSrid || warned.get()) {
      return false;
    }
    int own = sridOf(space);
    boolean foreign = own == UNKNOWN_SRID ? srid == sridOf(Space.WGS84) : srid != own;
    if (!foreign) {
      acceptedSrid = srid;
    }
    return foreign;
  }

  private void warnOfSrid(String what, int srid) {
    warn(
        "%s has SRID %s, but the space is %s; its coordinates are taken as they are, not converted"
            .formatted(what, srid, space.crs().orElse("a plane")));
  }

  private void warn(String message) {
    if (!warned.getAndSet(true)) {
      System.getLogger(SpaceWarnings.class.getPackageName()).log(Level.WARNING, message);
    }
  }
}
