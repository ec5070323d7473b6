package io.github.diskclique.formats.input.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalMarkTest {
  @Test
  void everyNumberIsReadAsTheJdkReadsIt() {
    Random random = new Random(1);
    for (int round = 0; round < 100_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(20), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), random.nextInt(8) == 0 ? "" : ".");
      text.insert(0, List.of("", "-", "+").get(random.nextInt(3)));
      text.append(random.nextInt(4) == 0 ? "e" + random.nextInt(-330, 330) : "");
      String number = text.toString();

      assertThat(DecimalMark.parsePlain(number)).as(number).isEqualTo(Double.parseDouble(number));
      assertThat(DecimalMark.COMMA.parseUngrouped(number.replace('.', ',')))
          .as(number)
          .isEqualTo(Double.parseDouble(number));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1e+",
        ".e5",
        "1.2.3",
        "1f",
        "0x1p3",
        "NaN",
        "Infinity",
        "1 2",
        "--1",
        "1,23,456"
      })
  void otherTextIsNoNumber(String text) {
    assertThat(DecimalMark.parsePlain(text)).isNaN();
    assertThat(Cells.isNumeric(text)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,234     |
      1.234     |
      1 234     |
      0,234     | COMMA
      1234,567  | COMMA
      1.234,5   | COMMA
      1.234.567 | COMMA
      1,234,567 | POINT
      1'234.5   | POINT
      """)
  void aValueSettlesTheMarkIfOnlyOneFits(String text, DecimalMark mark) {
    assertThat(DecimalMark.settledBy(text)).isEqualTo(mark);
  }
}
