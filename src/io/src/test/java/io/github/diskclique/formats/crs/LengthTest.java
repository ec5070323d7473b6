package io.github.diskclique.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthTest {
  @ParameterizedTest
  @CsvSource({
    "250, planar, 250",
    "250, wgs84, 250",
    "1.1km, wgs84, 1100",
    "4.35 KM, EPSG:2154, 4350",
    "2mi, wgs84, 3218.688",
    "3ft, wgs84, 0.9144",
    "0.7ft, EPSG:2223, 0.7",
    "1mi, EPSG:2223, 5280",
    "1200m, EPSG:2263, 3937",
    "100usft, EPSG:2263, 100",
    "100ft, EPSG:2263, 99.9998",
    "20.1168m, EPSG:3140, 100"
  })
  void convertsExactlyOnTheDecimals(String text, String system, double expected) {
    assertThat(Length.parse(text).in(CoordinateSystem.parse(system).space())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "km", "-1", "1,5", "1 parsec", "NaN", "1e99999"})
  void refusesOtherText(String text) {
    assertThatThrownBy(() -> Length.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(text);
  }
}
