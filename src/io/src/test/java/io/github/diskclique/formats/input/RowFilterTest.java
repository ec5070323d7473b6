package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.value.Notation;
import io.github.diskclique.formats.input.value.ValueReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, "&" stands between conditions, and "|" between the values of the one column. */
class RowFilterTest {
  private static final ColumnNames ONE_COLUMN = new ColumnNames(List.of("v"));

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      v=6                 -> 6|6.0|+6|06|7|a|                -> 6|6.0|+6
      v=01234             -> 01234|1234|001234               -> 01234
      v>=6                -> 01|09|10                        -> 09|10
      V = a & 1=c         -> a|b|c                           -> a|c
      v=a=b               -> a|a=b                           -> a=b
      v=<5                -> 4|<5                            -> <5
      v!=6                -> 6|6.0|7|a|NA                    -> 7|a|NA
      v!=a & v!=b         -> a|b|c                           -> c
      v!=                 -> |a|                             -> a
      v=NA                -> NA|na|null|                     -> NA
      v<5                 -> 4||NA|#N/A|6                    -> 4
      v<n                 -> a||NA|z                         -> a
      v>=-75              -> -100|-75|-75.5|-8|1e1           -> -75|-8|1e1
      v>2.5               -> 2,4|2,500|1.234|2,6             -> 1.234|2,6
      v>2,500             -> 2,4|2,6                         -> 2,6
      v>2                 -> 1.234|2.500                     -> 2.500
      v>9 & v<=1000       -> 9|10|1 000|1000.1|1,000.5       -> 10|1 000
      v<9007199254740993  -> 9007199254740992|9007199254740993 -> 9007199254740992
      v>=20 & v!=5 W      -> 100|5 W|3                       -> 100
      v=1 & v=3 & v>2     -> 1|2|3                           -> 3
      v<2024-02-01        -> 2024-01-31|2024-02-01|2023-12-31 23:00 -> 2024-01-31|2023-12-31 23:00
      v<=2011-12-31       -> 2011-12-31T23:59:59.9|2012-01-01 -> 2011-12-31T23:59:59.9
      v>2020              -> 2020-12-31 12:00|2021-01-01     -> 2021-01-01
      v=2020-05           -> 2020-04-30|2020-05-31 23:00|2020-06-01 -> 2020-05-31 23:00
      v!=2020             -> 2020-04-30|2020|2021-01-01      -> 2021-01-01
      v=2024-05-01T00:00  -> 2024-05-01|2024-05-01 00:01     -> 2024-05-01
      v>=02/03/2023       -> 01/03/2023|03/02/2023|13/03/2023 -> 13/03/2023
      v>=02/03/2023       -> 01/03/2023|03/02/2023|03/13/2023 -> 03/02/2023|03/13/2023
      v>=15/03/2023       -> 2023-03-14|2023-03-15           -> 2023-03-15
      v>=09:00            -> 8:30|9:00|10:15|1:00 PM         -> 9:00|10:15|1:00 PM
      v=1.2.10            -> 1.2.10|1.02.10|2010-02-01       -> 1.2.10
      """)
  void keepsWithNoWarning(String conditions, String values, String kept) {
    List<String> warnings = new ArrayList<>();

    assertThat(filter(conditions, values, warnings)).isEqualTo(kept);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      2024-01-15T15:15:00Z           -> 2024-01-15T15:15:00Z
      2024-01-15 17:15:00.25+02:00   -> 2024-01-15T15:15:00.250Z
      2024-01-15T00:15-0530          -> 2024-01-15T05:45:00Z
      2024-01-15 15:15:00 UTC        -> 2024-01-15T15:15:00Z
      20240115T151500Z               -> 2024-01-15T15:15:00Z
      2024-01-15 24:00:00            -> 2024-01-16T00:00:00Z
      2024-01-15T24:00               -> 2024-01-16T00:00:00Z
      2024/01/15 15:15:00+00         -> 2024-01-15T15:15:00Z
      2024/01/15                     -> 2024-01-15T00:00:00Z
      15/01/2024                     -> 2024-01-15T00:00:00Z
      1/15/24 3:15 PM                -> 2024-01-15T15:15:00Z
      1/15/2024, 12:15:09 am         -> 2024-01-15T00:15:09Z
      15.01.2024 15:15               -> 2024-01-15T15:15:00Z
      15.01.24                       -> 2024-01-15T00:00:00Z
      15-01-2024                     -> 2024-01-15T00:00:00Z
      Jan 15, 2024                   -> 2024-01-15T00:00:00Z
      Monday, January 15, 2024       -> 2024-01-15T00:00:00Z
      Mon, 15 Jan 2024 15:15:00 GMT  -> 2024-01-15T15:15:00Z
      15-Jan-2024                    -> 2024-01-15T00:00:00Z
      15-SEP-68                      -> 2068-09-15T00:00:00Z
      15/01/69                       -> 1969-01-15T00:00:00Z
      """)
  void readsEachSpellingOfATime(String cell, String instant) {
    assertThat(readerOf(List.of(cell)).read(cell).time()).isEqualTo(Instant.parse(instant));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      v<5           -> 4|weak                 -> column v: "weak" is text
      v<5           -> 1.5|2.5|3,5            -> "3,5" is text
      v<5           -> 4|1,234                -> "1,234" could be 1.234 or 1234
      v=1234        -> 4|1,234                -> "1,234" could be 1.234 or 1234
      v<1,234       -> 4                      -> write 1,234 in PointFile.where with a decimal point
      v<45323       -> 2024-01-31             -> "2024-01-31" is a date
      v<2024-01-31  -> 45323                  -> "45323" is a number
      v<2024        -> 2023-02-30             -> "2023-02-30" is text
      v<2024        -> 2023-02-03 25:00:00    -> is text
      v<yesterday   -> 2024-01-31             -> "yesterday", which is text
      v<2024        -> 01/02/2023|02/03/2023  -> give PointFile.dateOrder dmy or mdy
      v=2024        -> 13/02/2023|02/13/2023  -> some dates have the day first and some the month
      v<01/02/2023  -> 2023-01-15             -> give PointFile.dateOrder dmy or mdy
      v!=15/03/2023 -> 03/15/2023             -> "15/03/2023" is no date with the month first
      """)
  void refusesWhatItCannotTell(String conditions, String values, String cause) {
    assertThatThrownBy(() -> filter(conditions, values, new ArrayList<>()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void listsOnlyTheFirstValuesSeen() {
    List<String> warnings = new ArrayList<>();
    filter(
        "v=a",
        String.join("|", IntStream.range(0, 99).mapToObj(Integer::toString).toList()),
        warnings);

    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("no row matches PointFile.where")
        .endsWith("\"18\", \"19\" and more");
  }

  @ParameterizedTest
  @CsvSource({"a>=1, 1", "a<=1, 0", "a>1, 0", "b<c<1, 2", "b<c=1, 2", "b<c>=1, 2", "d=e>=1, 3"})
  void aColumnsWholeNameWinsOverAnOperator(String condition, int column) {
    ColumnNames names = new ColumnNames(List.of("a", "a>", "b<c", "d=e>"));

    assertThat(new RowFilter(List.of(condition), names, name -> readerOf(List.of())).columns())
        .containsExactly(column);
  }

  @Test
  void anUnknownColumnListsTheKnownOnes() {
    assertThatThrownBy(() -> filterOf("w>=1", List.of()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("there is no column \"w\" for PointFile.where; the columns are v");
  }

  @Test
  void sqlsUnequalIsNotTakenForLessThan() {
    assertThatThrownBy(() -> filterOf("v<>6", List.of()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("write != in place of <>");
  }

  private static ValueReader readerOf(List<String> cells) {
    Notation.Survey survey = new Notation.Survey(false);
    cells.forEach(survey::add);
    return new ValueReader("v", survey::result, null);
  }

  private static RowFilter filterOf(String conditions, List<String> cells) {
    return new RowFilter(List.of(conditions.split("&", -1)), ONE_COLUMN, name -> readerOf(cells));
  }

  private static String filter(String conditions, String values, List<String> warnings) {
    List<String> all = List.of(values.split("\\|", -1));
    RowFilter filter = filterOf(conditions, all);
    List<String> kept = all.stream().filter(value -> filter.test(column -> value)).toList();
    filter.report(warnings::add);
    return String.join("|", kept);
  }
}
