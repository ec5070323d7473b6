package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.IsoDates;
import io.github.diskclique.formats.input.value.Literal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A workbook's dates: counts of days, which only the format of a cell's style tells from numbers.
 */
final class SheetDates {
  private static final LocalDateTime EPOCH_1900 = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final LocalDateTime EPOCH_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();

  /** Excel counts a 29 February 1900, so the days before this one are a day out. */
  private static final int FIRST_OF_MARCH_1900 = 61;

  private static final int YEAR_10000 = 2_958_466;
  private static final double MILLIS_A_DAY = 86_400_000;

  /** What a format prints as it stands, and its colours, locales and conditions. */
  private static final Pattern DECORATION = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+]");

  private static final Pattern DATE_FIELD = Pattern.compile("(?i)[ymdhs]");
  private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h++|m++|s++)]");

  private final Map<Integer, Boolean> isDateFormat = new HashMap<>();
  private final BitSet dateStyles = new BitSet();
  private int styles;
  private LocalDateTime epoch = EPOCH_1900;

  void readSettings(XmlElement settings) {
    epoch = List.of("1", "true").contains(settings.attribute("date1904")) ? EPOCH_1904 : EPOCH_1900;
  }

  void readFormat(XmlElement format) {
    String code = format.attribute("formatCode");
    isDateFormat.put(
        SheetCells.index(format.attribute("numFmtId")),
        !ELAPSED.matcher(code).find()
            && DATE_FIELD.matcher(DECORATION.matcher(code).replaceAll("")).find());
  }

  /** Reads the next style of cells. The formats must have been read. */
  void readStyle(XmlElement style) {
    int format = SheetCells.index(style.attribute("numFmtId"));
    dateStyles.set(styles++, isDateFormat.getOrDefault(format, isBuiltInDate(format)));
  }

  /** Returns the number, as a date if its style shows it as one. */
  Literal styled(Literal number, int style) {
    if (!dateStyles.get(Math.max(style, 0)) || number.value() < 0 || number.value() >= YEAR_10000) {
      return number;
    }
    double days = number.value();
    LocalDateTime moment = epoch.plus(Duration.ofMillis(Math.round(days * MILLIS_A_DAY)));
    boolean isDayOut = epoch.equals(EPOCH_1900) && days < FIRST_OF_MARCH_1900;
    return Literal.ofDate(
        number.text(),
        days < 1
            ? DateTimeFormatter.ISO_LOCAL_TIME.format(moment)
            : IsoDates.of(isDayOut ? moment.plusDays(1) : moment));
  }

  /** Returns a date that is saved in ISO form as if it were saved as a count of days. */
  Object ofIso(String text) {
    try {
      LocalDateTime moment =
          text.contains("T")
              ? LocalDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME)
              : LocalDate.parse(text).atStartOfDay();
      Duration since = Duration.between(epoch, moment);
      double days = (1000.0 * since.toSeconds() + since.toMillisPart()) / MILLIS_A_DAY;
      return Literal.ofDate(Literal.of(days).text(), IsoDates.of(moment));
    } catch (DateTimeParseException timeOrDuration) {
      return text;
    }
  }

  /** The ranges from 27 and from 50 are the formats of East Asia, and 46 is a duration. */
  private static boolean isBuiltInDate(int format) {
    return (format >= 14 && format <= 22)
        || (format >= 27 && format <= 36)
        || format == 45
        || format == 47
        || (format >= 50 && format <= 58);
  }
}
