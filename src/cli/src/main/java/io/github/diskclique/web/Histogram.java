package io.github.diskclique.web;

import static java.time.ZoneOffset.UTC;

import io.github.diskclique.Member;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Counts points by their times, in bars that begin at round times of the calendar, in UTC. */
final class Histogram {
  private static final int MOST_BARS = 64;
  private static final List<TemporalAmount> WIDTHS =
      Stream.of("T1S T10S T1M T5M T15M T1H T3H T6H 1D 7D 1M 3M 1Y 10Y 100Y 1000Y".split(" ", -1))
          .<TemporalAmount>map(
              iso -> iso.startsWith("T") ? Duration.parse("P" + iso) : Period.parse("P" + iso))
          .toList();

  private Histogram() {}

  /** Returns the edges of the bars, which span the first and last times, and a count for each. */
  static Map<String, Object> of(Stream<Member> points, Instant first, Instant last) {
    List<Instant> edges = List.of();
    for (TemporalAmount width : WIDTHS) {
      edges = edges(first, last, width);
      if (edges.get(edges.size() - 1).isAfter(last)) {
        break;
      }
    }
    List<Instant> bars = edges;
    int[] counts = new int[bars.size() - 1];
    points.forEach(
        point -> {
          int place = Collections.binarySearch(bars, point.time().orElseThrow());
          counts[Math.min(counts.length - 1, place >= 0 ? place : -place - 2)]++;
        });
    return Map.of(
        "edges", bars.stream().map(Instant::toString).toList(),
        "counts", Arrays.stream(counts).boxed().toList());
  }

  /** The edges stop short of the last time if there would be too many bars. */
  private static List<Instant> edges(Instant first, Instant last, TemporalAmount width) {
    OffsetDateTime edge = first.atOffset(UTC).truncatedTo(ChronoUnit.DAYS);
    if (width instanceof Period period && period.toTotalMonths() > 0) {
      edge = edge.withDayOfYear(1);
    }
    while (!edge.plus(width).toInstant().isAfter(first)) {
      edge = edge.plus(width);
    }
    List<Instant> edges = new ArrayList<>(List.of(edge.toInstant()));
    while (edges.size() <= MOST_BARS && !edge.toInstant().isAfter(last)) {
      edge = edge.plus(width);
      edges.add(edge.toInstant());
    }
    return edges;
  }
}
