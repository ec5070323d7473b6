package io.github.diskclique.formats.input.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;

/** The texts of a workbook, end to end. As strings, short ones would take five times the heap. */
final class SharedStrings {
  private final StringBuilder texts = new StringBuilder();
  private final IntList starts = IntArrayList.of(0);

  void add(String text) {
    starts.add(texts.append(text).length());
  }

  String get(int index) throws IOException {
    if (index < 0 || index >= starts.size() - 1) {
      throw new IOException("the workbook is damaged: a cell refers to a text that it lacks");
    }
    return texts.substring(starts.getInt(index), starts.getInt(index + 1));
  }
}
