package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.internal.work.BadInputException;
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
      v=6                 -> 6|7|a|                          -> 6
      V = a & 1=c         -> a|b|c                           -> a|c
      v=a=b               -> a|a=b                           -> a=b
      v=<5                -> 4|<5                            -> <5
      v!=6                -> 6|6.0|7|a                       -> 7|a
      v!=a & v!=b         -> a|b|c                           -> c
      v!=                 -> |a|                             -> a
      v>=-75              -> -100|-75|-75.5|-8|-74,5|1e1     -> -75|-8|-74,5|1e1
      v>9 & v<=1000       -> 9|10|1 000|1000.1|1,000.5       -> 10|1 000
      v<9007199254740993  -> 9007199254740992|9007199254740993 -> 9007199254740992
      v<2024-02-01        -> 2024-01-31|2024-02-01|2023-12-31 23:00 -> 2024-01-31|2023-12-31 23:00
      v>=2024             -> 2023-12-31|2024-01-01           -> 2024-01-01
      v>0                 -> 1||0                            -> 1
      v=1 & v=3 & v>2     -> 1|2|3                           -> 3
      """)
  void keepsWithNoWarning(String conditions, String values, String kept) {
    List<String> warnings = new ArrayList<>();

    assertThat(audit(conditions, values, warnings)).isEqualTo(kept);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      v=6   -> 6|6.0|06|7 -> leaves out 2 rows with the same number, such as "6.0"
      v<5   -> 4||6       -> compared v as text in 1 row with no number there, such as ""
      v<5   -> 4|weak     -> such as "weak"
      v<45323 -> 2024-01-31 -> such as "2024-01-31"; give the date in that form
      v!=45322 -> 2024-01-31|a -> in 1 row with no number there, such as "2024-01-31"
      v=lte -> LTE|GSM|LTE -> no row matches --where, so there are no points; v has the values "LTE", "GSM"
      """)
  void warns(String conditions, String values, String warning) {
    List<String> warnings = new ArrayList<>();
    audit(conditions, values, warnings);

    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void listsOnlyTheFirstValuesSeen() {
    List<String> warnings = new ArrayList<>();
    audit(
        "v=a",
        String.join("|", IntStream.range(0, 99).mapToObj(Integer::toString).toList()),
        warnings);

    assertThat(warnings).singleElement().asString().endsWith("\"18\", \"19\" and more");
  }

  @ParameterizedTest
  @CsvSource({"a>=1, 1", "a<=1, 0", "a>1, 0", "b<c<1, 2", "b<c=1, 2", "b<c>=1, 2", "d=e>=1, 3"})
  void aColumnsWholeNameWinsOverAnOperator(String condition, int column) {
    ColumnNames names = new ColumnNames(List.of("a", "a>", "b<c", "d=e>"));

    assertThat(RowFilter.parse(List.of(condition), names).columns()).containsExactly(column);
  }

  @ParameterizedTest
  @CsvSource({
    "v=2024-01-31, true",
    "v=45322, true",
    "v>2024-01-30, true",
    "v<45323, true",
    "v>=2024, true",
    "v>=2025, false",
    "v!=45322, false",
    "v!=2024-01-31, false",
    "v>=2024-02-01, false"
  })
  void aDateCellIsItsIsoFormAndItsSerialNumber(String condition, boolean holds) {
    RowFilter filter = RowFilter.parse(List.of(condition), ONE_COLUMN);

    assertThat(filter.test(rowOf(Literal.ofDate("45322", "2024-01-31")))).isEqualTo(holds);
  }

  @Test
  void anUnknownColumnListsTheKnownOnes() {
    assertThatThrownBy(() -> RowFilter.parse(List.of("w>=1"), ONE_COLUMN))
        .isInstanceOf(BadInputException.class)
        .hasMessage("there is no column \"w\" for --where; the columns are v");
  }

  @Test
  void sqlsUnequalIsNotTakenForLessThan() {
    assertThatThrownBy(() -> RowFilter.parse(List.of("v<>6"), ONE_COLUMN))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("write != in place of <>");
  }

  private static RowValues rowOf(Object cell) {
    return new RowValues(column -> cell, column -> null);
  }

  private static String audit(String conditions, String values, List<String> warnings) {
    RowFilter filter = RowFilter.parse(List.of(conditions.split("&", -1)), ONE_COLUMN);
    FilterAudit audit = new FilterAudit(filter);
    List<String> all = List.of(values.split("\\|", -1));
    List<String> kept = all.stream().filter(value -> audit.test(rowOf(value))).toList();
    assertThat(all.stream().filter(value -> filter.test(rowOf(value)))).isEqualTo(kept);
    audit.report(warnings::add);
    return String.join("|", kept);
  }
}
