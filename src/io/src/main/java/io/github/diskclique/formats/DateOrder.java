package io.github.diskclique.formats;

/** Whether the day or the month is first in a date such as {@code 01/02/2024}. */
public enum DateOrder {
  DMY,
  MDY;

  /** Returns, for example, "the day first". */
  public String first() {
    return this == DMY ? "the day first" : "the month first";
  }
}
