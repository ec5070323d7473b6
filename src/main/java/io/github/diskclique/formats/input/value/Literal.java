package io.github.diskclique.formats.input.value;

import io.github.diskclique.internal.geometry.AsTyped;

/** A number or truth value that its format marks as one, so that its decimal mark is a point. */
public record Literal(String text) {
  /** Returns the shortest decimal that reads back as the value. */
  public static Literal of(double value) {
    return new Literal(AsTyped.text(value));
  }

  @Override
  public String toString() {
    return text;
  }
}
