package io.github.diskclique.internal.geometry;

import static java.time.ZoneOffset.UTC;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What an input may hold. Each check returns the value in the form that the library stores. */
public final class Limits {
  /** However the points are stacked, those of one tile fit in one mapped buffer. */
  public static final int MAX_POINTS = 100_000_000;

  /** Every total weight is exact as a JSON number. */
  public static final long MAX_TOTAL_WEIGHT = (1L << 53) - 1;

  /** Squares of coordinates and distances never overflow. */
  public static final double MAX_MAGNITUDE = 1e100;

  /** The square of a distance never underflows. */
  public static final double MIN_DISTANCE = 1e-100;

  /** An id's length in UTF-8 is stored in two bytes, and so is an attribute's. */
  public static final int MAX_ID_BYTES = 65_535;

  /** Each name costs every block of attributes a few bytes, whether or not its points have it. */
  public static final int MAX_ATTRIBUTE_NAMES = 1000;

  /** A block of attributes is encoded on the heap. */
  public static final int MAX_ATTRIBUTE_BYTES_PER_POINT = 1 << 18;

  /** Room for one about each attribute, and as many again. */
  public static final int MAX_PROPERTIES = 2 * MAX_ATTRIBUTE_NAMES;

  private static final Instant FIRST_TIME = LocalDate.of(0, 1, 1).atStartOfDay().toInstant(UTC);
  private static final Instant END_OF_TIMES =
      LocalDate.of(10_000, 1, 1).atStartOfDay().toInstant(UTC);

  private Limits() {}

  /** Checks that a time has a year of four digits, and drops what is below a millisecond. */
  public static Instant checkTime(Instant time) {
    if (time.isBefore(FIRST_TIME) || !time.isBefore(END_OF_TIMES)) {
      throw new LimitExceededException("time " + time + " is outside the years 0 to 9999");
    }
    return time.truncatedTo(ChronoUnit.MILLIS);
  }

  /** Checks how far apart two times may be, and gives it in whole milliseconds. */
  public static double checkWithin(Duration within) {
    if (Objects.requireNonNull(within, "within").isNegative()) {
      throw new InvalidInputException("a span of time must be at least 0, not " + within);
    }
    Duration all = Duration.between(FIRST_TIME, END_OF_TIMES);
    return (double) (within.compareTo(all) > 0 ? all : within).toMillis();
  }

  /** Checks an x; a longitude is wrapped into -180 to 180. */
  public static double checkX(Space space, double x) {
    if (!space.isGeographic()) {
      return checkCoordinate("x", x);
    }
    if (!(x >= -180 && x <= 360)) {
      throw new InvalidInputException("longitude " + x + " is not between -180 and 360");
    }
    return Longitudes.wrap(x);
  }

  /** Checks a y. */
  public static double checkY(Space space, double y) {
    if (space.isGeographic() && !(Math.abs(y) <= 90)) {
      throw new InvalidInputException("latitude " + y + " is not between -90 and 90");
    }
    return checkCoordinate("y", y);
  }

  /** Checks a coordinate in the plane or in space, and turns -0 into 0. */
  public static double checkCoordinate(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(name + " must be a finite number, not " + value);
    }
    if (Math.abs(value) > MAX_MAGNITUDE) {
      throw new LimitExceededException(name + " " + value + " is past the limit of 1e100");
    }
    return value + 0.0;
  }

  /** Checks a distance or a radius that must be positive. */
  public static double checkLength(String name, double length) {
    if (!(length > 0)) {
      throw new InvalidInputException(name + " must be greater than 0, not " + length);
    }
    if (length < MIN_DISTANCE || length > MAX_MAGNITUDE) {
      throw new LimitExceededException(
          name + " " + length + " is outside the limits of 1e-100 to 1e100");
    }
    return length;
  }

  /** Checks a disk's own radius, which may be 0. */
  public static double checkRadius(double radius) {
    if (!(radius >= 0)) {
      throw new InvalidInputException("radius must be at least 0, not " + radius);
    }
    return radius == 0 ? 0 : checkLength("radius", radius);
  }

  /** Checks that one more point of this weight fits beside those so far. */
  public static void checkRoom(int pointCount, long totalWeight, long weight) {
    if (weight < 1) {
      throw new InvalidInputException("weight must be at least 1, not " + weight);
    }
    if (weight > MAX_TOTAL_WEIGHT - totalWeight) {
      throw new LimitExceededException("the total weight is past the limit of " + MAX_TOTAL_WEIGHT);
    }
    if (pointCount >= MAX_POINTS) {
      throw new LimitExceededException("the points are past the limit of " + MAX_POINTS);
    }
  }

  /** Checks an id's length, and that UTF-8 can hold it unchanged. */
  public static String checkId(String id) {
    checkText("an id", Objects.requireNonNull(id, "id"));
    return id;
  }

  /** Checks one point's attributes, and that their names fit beside those so far. */
  public static void checkAttributes(Map<String, String> attributes, Set<String> knownNames) {
    int names = knownNames.size();
    long bytes = 0;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      if (!knownNames.contains(attribute.getKey())) {
        checkText("an attribute's name", attribute.getKey());
        names++;
      }
      bytes += checkText("an attribute's value", attribute.getValue());
    }
    if (names > MAX_ATTRIBUTE_NAMES) {
      throw new LimitExceededException(
          "the attributes are past the limit of " + MAX_ATTRIBUTE_NAMES + " names");
    }
    if (bytes > MAX_ATTRIBUTE_BYTES_PER_POINT) {
      throw new LimitExceededException(
          "its attributes are past the limit of " + MAX_ATTRIBUTE_BYTES_PER_POINT + " bytes");
    }
  }

  /** Refuses a property that is past a limit, alone or beside those so far. */
  public static void checkProperty(String name, String value, Set<String> knownNames) {
    checkText("a property's name", name);
    checkText("a property's value", value);
    if (knownNames.size() == MAX_PROPERTIES && !knownNames.contains(name)) {
      throw new LimitExceededException("the properties are past the limit of " + MAX_PROPERTIES);
    }
  }

  /** Returns a refusal of the same kind, which says which point it is about. */
  public static RuntimeException naming(String id, RuntimeException refusal) {
    String message = "point \"" + id + "\": " + refusal.getMessage();
    return refusal instanceof LimitExceededException
        ? new LimitExceededException(message)
        : new InvalidInputException(message);
  }

  /** Returns the text's length in UTF-8. */
  private static int checkText(String what, String text) {
    int bytes = 0;
    for (int at = 0; at < text.length() && bytes <= MAX_ID_BYTES; ) {
      int character = text.codePointAt(at);
      if (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE) {
        throw new InvalidInputException(what + " holds half of a surrogate pair");
      }
      bytes += character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
      at += Character.charCount(character);
    }
    if (bytes > MAX_ID_BYTES) {
      throw new LimitExceededException(what + " is past the limit of " + MAX_ID_BYTES + " bytes");
    }
    return bytes;
  }
}
