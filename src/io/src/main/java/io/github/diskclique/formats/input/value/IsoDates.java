package io.github.diskclique.formats.input.value;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;

/** Writes the dates of typed formats as text that sorts as they do. */
public final class IsoDates {
  private IsoDates() {}

  /** Leaves out a time of midnight, since that is how spreadsheets and pandas store a plain day. */
  public static String of(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
  }
}
