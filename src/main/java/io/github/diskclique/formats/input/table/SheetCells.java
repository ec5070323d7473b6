package io.github.diskclique.formats.input.table;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Literal;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the value of each kind of cell in a workbook. */
record SheetCells(SharedStrings sharedStrings, SheetDates dates) {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d*+");

  /** Returns a text or a {@link Literal}, or null if the cell has no value. */
  @Nullable Object of(XmlElement cell) throws IOException {
    String type = cell.attribute("t");
    if (type.equals("inlineStr") && cell.child("is").isPresent()) {
      return richText(cell.child("is").get());
    }
    String saved = cell.child("v").map(XmlElement::content).orElse("");
    if (type.equals("str")) {
      return unescaped(saved);
    }
    String value = saved.strip();
    if (value.isEmpty()) {
      return null;
    }
    return switch (type) {
      case "s" -> sharedStrings.get(index(value));
      case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
      case "d" -> dates.ofIso(value);
      case "", "n" -> number(value, index(cell.attribute("s")));
      default -> value;
    };
  }

  /** Joins the runs of a text, less its phonetic guide. */
  static String richText(XmlElement item) {
    return unescaped(
        item.children().stream()
            .flatMap(part -> part.name().equals("r") ? part.children().stream() : Stream.of(part))
            .filter(part -> part.name().equals("t"))
            .map(XmlElement::content)
            .collect(joining()));
  }

  /** Returns the number in an attribute, or -1 if it has none. */
  static int index(String text) {
    double number = DecimalMark.parsePlain(text);
    return number == (int) number ? (int) number : -1;
  }

  private Object number(String text, int style) {
    double value = DecimalMark.parsePlain(text);
    if (!Double.isFinite(value)) {
      return text;
    }
    // Excel saves 0.1 as 0.10000000000000001; a whole number keeps every digit.
    return dates.styled(
        WHOLE.matcher(text).matches() ? new Literal(text) : Literal.of(value), style);
  }

  /** XML cannot hold control characters, so they are saved as _x000D_, and such text as _x005F_. */
  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
