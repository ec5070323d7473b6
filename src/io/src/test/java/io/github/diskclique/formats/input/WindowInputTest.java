package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowInputTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void findsTheBoundsAmongOtherColumnsAndKeepsThemAll() {
    List<WindowInput.Window> windows = new ArrayList<>();
    try (WindowInput input =
        open(
            "\uFEFFDistricts\r\n\r\nMaxY;name;min_x;MINY;maxx\r\n41;\"a;b\";-74,5;40;Infinity\r\n\r\n4;;-inf;2;3")) {
      assertThat(input.columns()).containsExactly("MaxY", "name", "min_x", "MINY", "maxx");
      input.forEach(windows::add);
    }

    assertThat(windows)
        .containsExactly(
            new WindowInput.Window(
                1,
                -74.5,
                40,
                Double.POSITIVE_INFINITY,
                41,
                null,
                null,
                List.of("41", "a;b", "-74,5", "40", "Infinity")),
            new WindowInput.Window(
                2,
                Double.NEGATIVE_INFINITY,
                2,
                3,
                4,
                null,
                null,
                List.of("4", "", "-inf", "2", "3")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void handsEachRowOverBeforeAskingForTheNext(String lineEnd) {
    List<String> events = new ArrayList<>();
    Iterator<String> lines = List.of("minx,miny,maxx,maxy", "1,2,3,4", "5,6,7,\"8\"").iterator();
    InputStream pipe =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            events.add("wait");
            return lines.hasNext()
                ? new ByteArrayInputStream((lines.next() + lineEnd).getBytes(UTF_8))
                    .read(buffer, offset, length)
                : -1;
          }
        };

    try (WindowInput input = WindowInput.open("-", pipe, events::add)) {
      events.add("header");
      input.forEach(window -> events.add("window " + window.number()));
    }

    assertThat(events).startsWith("wait", "header", "wait", "window 1", "wait", "window 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      a,b,c,d/1,2,3,4                        => standard input: found no header with the columns minx
      minx,miny,maxx,maxy,MINX               => several columns are named minx
      Title//minx,miny,maxx,maxy/1,2,NaN,4   => line 4: column maxx: "NaN" is not a number
      minx,miny,maxx,maxy/1,2,3/             => line 2: column maxy: the value is missing
      minx,miny,maxx,maxy/1,5,2,3,4          => line 2: the row has 5 cells for 4 columns
      """)
  void refuses(String lines, String message) {
    assertThatThrownBy(
            () -> {
              try (WindowInput input = open(lines.replace("/", "\r\n"))) {
                input.forEach(window -> {});
              }
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      Total,4,6,10,12 => 2
      Sum:,,,,        => 2
      Total           => 2
      Total,1,2,7,8   => 3
      c,4,6,10,12     => 3
      """)
  void aRowOfTotalsIsNoWindow(String lastLine, int windows) {
    List<Long> numbers = new ArrayList<>();
    try (WindowInput input = open("n,minx,miny,maxx,maxy\na,1,2,3,4\nb,3,4,7,8\n" + lastLine)) {
      input.forEach(window -> numbers.add(window.number()));
    }

    assertThat(numbers).hasSize(windows);
    assertThat(warnings)
        .hasSize(3 - windows)
        .allMatch(it -> it.contains("line 4 is a row of totals"));
  }

  private WindowInput open(String text) {
    return WindowInput.open("-", new ByteArrayInputStream(text.getBytes(UTF_8)), warnings::add);
  }
}
