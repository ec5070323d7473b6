package io.github.diskclique.formats.output;

import io.github.diskclique.Member;
import java.time.Instant;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;

/** The first and the last time of some points. */
public record Span(Instant start, Instant end) {
  /** Returns nothing if there are no points, or they have no times. */
  public static Optional<Span> of(Stream<Member> points) {
    LongSummaryStatistics times =
        points
            .flatMap(point -> point.time().stream())
            .mapToLong(Instant::toEpochMilli)
            .summaryStatistics();
    return times.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            new Span(Instant.ofEpochMilli(times.getMin()), Instant.ofEpochMilli(times.getMax())));
  }

  @Override
  public String toString() {
    return start.equals(end) ? "at " + start : "from " + start + " to " + end;
  }
}
