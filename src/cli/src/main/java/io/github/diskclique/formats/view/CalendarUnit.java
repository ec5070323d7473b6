package io.github.diskclique.formats.view;

import static java.time.ZoneOffset.UTC;
import static java.time.temporal.TemporalAdjusters.previousOrSame;

import io.github.diskclique.Region;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** The periods of {@code --per}, which are in UTC. */
enum CalendarUnit {
  HOUR(ChronoUnit.HOURS),
  DAY(ChronoUnit.DAYS),
  WEEK(ChronoUnit.WEEKS),
  MONTH(ChronoUnit.MONTHS),
  YEAR(ChronoUnit.YEARS);

  private final ChronoUnit length;

  CalendarUnit(ChronoUnit length) {
    this.length = length;
  }

  /** Returns the start of each period that holds any of these times, in order. */
  List<Instant> starts(Stream<Instant> times) {
    return times
        .map(time -> time.truncatedTo(ChronoUnit.HOURS))
        .distinct()
        .map(hour -> start(LocalDateTime.ofInstant(hour, UTC)).toInstant(UTC))
        .distinct()
        .sorted()
        .toList();
  }

  /** Narrows a region to the period that starts then. */
  Region narrow(Region region, Instant start) {
    return region.during(start, start.atOffset(UTC).plus(1, length).toInstant());
  }

  private LocalDateTime start(LocalDateTime hour) {
    LocalDateTime day = hour.withHour(0);
    return switch (this) {
      case HOUR -> hour;
      case DAY -> day;
      case WEEK -> day.with(previousOrSame(DayOfWeek.MONDAY));
      case MONTH -> day.withDayOfMonth(1);
      case YEAR -> day.withDayOfYear(1);
    };
  }
}
