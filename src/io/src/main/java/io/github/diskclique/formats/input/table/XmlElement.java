package io.github.diskclique.formats.input.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An element and all within it. Names have no prefix, and attributes have no padding. */
record XmlElement(
    String name, Map<String, String> attributes, String content, List<XmlElement> children) {
  /** Returns the element's own text without padding. */
  String text() {
    return content.strip();
  }

  Optional<XmlElement> child(String wanted) {
    for (XmlElement child : children) {
      if (child.name.equals(wanted)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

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
