package io.github.diskclique.formats.input.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An element and all within it. Names have no prefix, and text has no padding. */
record XmlElement(
    String name, Map<String, String> attributes, String text, List<XmlElement> children) {
  String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** Returns the elements of this name at any depth, in order. */
  Stream<XmlElement> descendants(String wanted) {
    return children.stream()
        .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.descendants(wanted));
  }

  /** Returns the text of the first descendant of this name, or nothing. */
  String textOf(String wanted) {
    return descendants(wanted).findFirst().map(XmlElement::text).orElse("");
  }
}
