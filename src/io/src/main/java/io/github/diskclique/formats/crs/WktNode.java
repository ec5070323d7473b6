package io.github.diskclique.formats.crs;

import io.github.diskclique.InvalidInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A keyword and its bracketed arguments, in the well-known text of a coordinate system. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final int MAX_DEPTH = 32;
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]+");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[\\s,]*+(?:(?<keyword>\\w++)\\s*+[\\[(]|\"(?<quoted>(?:[^\"]++|\"\")*+)\"|(?<bare>[^\\s,\\[\\]()\"]++)|[\\])])");

  /** Reads WKT 1 or 2, or throws a {@link InvalidInputException}. */
  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find() && open.size() < MAX_DEPTH) {
      String value = token.group("quoted") != null ? token.group("quoted") : token.group("bare");
      if (token.group("keyword") != null) {
        open.push(
            new WktNode(
                token.group("keyword").toUpperCase(Locale.ROOT),
                new ArrayList<>(),
                new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (value != null) {
        open.element().values.add(value);
      } else {
        WktNode closed = open.pop();
        if (open.isEmpty()) {
          return closed;
        }
        open.element().children.add(closed);
      }
    }
    throw new InvalidInputException("its definition is not well-formed WKT");
  }

  /**
   * Returns a name in lower case with only its letters and digits, as programs differ in the rest.
   */
  static String fold(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  static boolean isAmong(String name, List<String> names) {
    return names.stream().map(WktNode::fold).anyMatch(fold(name)::equals);
  }

  boolean is(String... keywords) {
    return List.of(keywords).contains(keyword);
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    return values.stream()
        .skip(index)
        .findFirst()
        .flatMap(WktNode::finite)
        .orElseThrow(() -> new InvalidInputException("its " + keyword + " lacks a number"));
  }

  static Optional<Double> finite(String number) {
    try {
      return Optional.of(Double.parseDouble(number)).filter(Double::isFinite);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  Optional<WktNode> child(String... keywords) {
    return children.stream().filter(child -> child.is(keywords)).findFirst();
  }

  /** Returns the nodes with one of these keywords at any depth, this one included. */
  Stream<WktNode> all(String... keywords) {
    return is(keywords) ? Stream.of(this) : children.stream().flatMap(child -> child.all(keywords));
  }

  Optional<WktNode> first(String... keywords) {
    return all(keywords).findFirst();
  }

  /** Returns the node's own code, such as EPSG:2154. */
  Optional<String> code() {
    return child("AUTHORITY", "ID")
        .filter(id -> id.values.size() > 1)
        .map(id -> id.name() + ":" + id.values.get(1));
  }

  /** Returns the size of the unit of this node or of its axes, in metres or radians. */
  Optional<Double> unit() {
    return child("UNIT", "LENGTHUNIT", "ANGLEUNIT")
        .map(unit -> unit.number(1))
        .or(() -> child("AXIS").flatMap(WktNode::unit));
  }
}
