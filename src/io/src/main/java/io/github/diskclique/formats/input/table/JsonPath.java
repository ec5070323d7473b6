package io.github.diskclique.formats.input.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where records stand in a JSON file. Arrays take no step: any on the way is entered.
 *
 * @param steps the names of the members that lead there, or {@link #ANY} where keys are ids
 * @param hasParents whether the objects that hold the records are many, and so tell them apart
 * @param crs the system that the object around the records declares
 */
record JsonPath(List<String> steps, boolean hasParents, @Nullable String crs) {
  static final String ANY = "*";

  /** Returns the path of the value at hand. */
  static JsonPath here(@Nullable String crs) {
    return new JsonPath(List.of(), false, crs);
  }

  /** Returns this path as seen from the object that has it as a member. */
  JsonPath under(String step) {
    return new JsonPath(Stream.concat(Stream.of(step), steps.stream()).toList(), hasParents, crs);
  }

  /** Returns this path as one of many alike. */
  JsonPath repeated() {
    return new JsonPath(steps, !steps.isEmpty(), crs);
  }

  JsonPath declaring(@Nullable String system) {
    return new JsonPath(steps, hasParents, system);
  }

  JsonPath parent() {
    return new JsonPath(steps.subList(0, steps.size() - 1), false, null);
  }

  boolean isKeyed() {
    return !steps.isEmpty() && steps.get(steps.size() - 1).equals(ANY);
  }

  /** Returns the name that {@code layer} takes. */
  String name() {
    return String.join(".", steps);
  }
}
