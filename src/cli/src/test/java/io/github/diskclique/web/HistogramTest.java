package io.github.diskclique.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Member;
import io.github.diskclique.testing.JsonText;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistogramTest {
  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource({
    "2024-04-11T09:00:30Z, 2024-04-11T09:00:31Z, 2024-04-11T09:00:30Z, 2",
    "2024-04-11T09:20:00Z, 2024-04-12T09:00:00Z, 2024-04-11T09:00:00Z, 25",
    "2023-02-15T12:00:00Z, 2024-12-31T23:59:59Z, 2023-02-01T00:00:00Z, 23",
    "1965-01-02T13:44:18Z, 2016-12-30T20:08:28Z, 1965-01-01T00:00:00Z, 52"
  })
  void barsBeginAtRoundTimesAndHoldBothEnds(Instant first, Instant last, String start, int bars) {
    Stream<Member> points =
        Stream.of(first, last, last).map(time -> new Member("", 0, 0, 0, time, 1, 1, Map.of()));
    Object histogram = Histogram.of(points, first, last);
    assertThat(JsonText.<List<String>>at(histogram, "edges")).hasSize(bars + 1).startsWith(start);
    assertThat(JsonText.<List<Integer>>at(histogram, "counts"))
        .hasSize(bars)
        .startsWith(1)
        .endsWith(2);
  }
}
