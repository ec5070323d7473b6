package io.github.diskclique.formats.output;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What all the answers of one output share.
 *
 * @param asking the columns of the file that asks the questions, or null for a single question
 * @param by the attributes that the categories differ in
 * @param kept the attributes to print with each point
 * @param radii whether to print each point's radius, even in formats that otherwise have none
 * @param rows the one kind of row to print, or null for the format's own choice
 * @param backdrop what a picture shows behind the answers
 */
public record Document(
    Space space,
    @Nullable List<String> asking,
    List<String> by,
    List<String> kept,
    boolean radii,
    @Nullable Rows rows,
    Backdrop backdrop) {

  /** What a row or a feature stands for. */
  public enum Rows {
    MEMBERS,
    GROUPS
  }

  /** Returns the document of a single question, with all that is known of each point. */
  public static Document of(Backdrop backdrop) {
    CliqueFinder points = backdrop.points();
    return new Document(
        points.space(),
        null,
        List.of(),
        points.attributeNames(),
        points.hasOwnRadii(),
        null,
        backdrop);
  }

  List<String> askingColumns() {
    return asking == null ? List.of() : asking;
  }

  /** Returns the cells or headings of a point's row, and then its radius if that is printed. */
  <T> List<T> withRadius(List<T> own, T radius) {
    return radii ? Stream.concat(own.stream(), Stream.of(radius)).toList() : own;
  }

  /** Returns the kept attributes that a category's values do not already give. */
  List<String> trailing() {
    return kept.stream().filter(name -> !by.contains(name)).toList();
  }

  /** Returns a category's values as one of its points spells them, such as 6.0 for 6. */
  static List<String> spelling(Map<String, String> category, Map<String, String> attributes) {
    List<String> cells = new ArrayList<>(category.size());
    category.forEach((name, value) -> cells.add(attributes.getOrDefault(name, value)));
    return cells;
  }

  /** Returns those of the kept attributes that a point has, in their order. */
  Map<String, String> attributesOf(Member point) {
    Map<String, String> values = new LinkedHashMap<>();
    kept.forEach(name -> values.compute(name, (key, none) -> point.attributes().get(key)));
    return values;
  }
}
