package io.github.diskclique.formats.input;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns that options ask for as text. Those of several files are matched by name. */
final class TextColumns {
  private final Map<String, String> requests;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> slotByName = new HashMap<>();
  private final Map<String, Set<Integer>> slotsByOption = new HashMap<>();

  /** Where one file has these columns. */
  final class Binding {
    private final Map<Integer, Integer> columnBySlot = new LinkedHashMap<>();

    Collection<Integer> columns() {
      return columnBySlot.values();
    }

    /** Returns a value for each of {@link #names()}. */
    List<String> read(Row row) {
      if (names.isEmpty()) {
        return List.of();
      }
      String[] texts = new String[names.size()];
      Arrays.fill(texts, "");
      columnBySlot.forEach((slot, column) -> texts[slot] = row.text(column));
      return List.of(texts);
    }
  }

  TextColumns(Map<String, String> requests) {
    this.requests = requests;
  }

  /** Returns whether an option asks for every column, even one that only a late row has. */
  boolean wantsAll() {
    return requests.containsValue(ColumnNames.ALL);
  }

  /** Finds the columns in one more file. */
  Binding bind(ColumnNames header) {
    Map<String, List<Integer>> found = new LinkedHashMap<>();
    requests.forEach((option, list) -> found.put(option, header.findAllOrEvery(option, list)));
    Binding binding = new Binding();
    found.forEach(
        (option, columns) -> {
          Set<Integer> slots = new LinkedHashSet<>();
          for (int column : columns) {
            int slot = slot(header.label(column));
            binding.columnBySlot.put(slot, column);
            slots.add(slot);
          }
          Set<Integer> before = slotsByOption.computeIfAbsent(option, first -> slots);
          if (!before.equals(slots) && !ColumnNames.ALL.equals(requests.get(option))) {
            throw new InvalidInputException(
                option
                    + " picks other columns than in the first file, "
                    + Messages.list(names(option)));
          }
          before.addAll(List.copyOf(slots));
        });
    return binding;
  }

  /** Returns what {@link Binding#read} gave, by name. */
  Map<String, String> attributes(List<String> texts) {
    Map<String, String> attributes = new LinkedHashMap<>();
    names.forEach(name -> attributes.put(name, texts.get(attributes.size())));
    return attributes;
  }

  List<String> names() {
    return List.copyOf(names);
  }

  List<String> names(String option) {
    return slotsByOption.getOrDefault(option, Set.of()).stream().map(names::get).toList();
  }

  private int slot(String name) {
    int slot = slotByName.computeIfAbsent(ColumnNames.fold(name), added -> names.size());
    if (slot == names.size()) {
      names.add(name);
    }
    return slot;
  }
}
