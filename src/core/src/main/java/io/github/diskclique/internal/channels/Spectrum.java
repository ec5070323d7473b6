package io.github.diskclique.internal.channels;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The channels of one plan, and which of them clash. They are numbered from 1, under a separation
 * by their values. Number 0 has the empty name, and clashes with no other. Immutable.
 */
final class Spectrum {
  private final List<String> names = new ArrayList<>(List.of(""));
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();

  /** The channels too close to each one, itself among them, are from here up to its end. */
  final int[] starts;

  final int[] ends;

  /** Channels that are equal under the modulo share a number above 0. Without one, all have 0. */
  final int[] residues;

  /** Whether any two channels are too close. */
  final boolean crowded;

  Spectrum(Collection<String> channels, Rules rules) {
    names.addAll(channels);
    int size = names.size();
    if (rules.separation > 0) {
      names.subList(1, size).sort(Comparator.comparing(BigDecimal::new));
    }
    names.forEach(name -> numbers.put(name, numbers.size()));
    starts = IntStream.range(0, size).toArray();
    ends = IntStream.rangeClosed(1, size).toArray();
    for (int low = 1, high = 1; rules.separation > 0 && low < size; ends[low++] = high) {
      for (; high < size && rules.areClose(value(low), value(high)); high++) {
        starts[high] = low;
      }
    }
    crowded = IntStream.range(0, size).anyMatch(channel -> starts[channel] < channel);
    residues = new int[size];
    BigDecimal modulo = BigDecimal.valueOf(rules.modulo);
    Map<BigDecimal, Integer> seen = new TreeMap<>();
    for (int channel = 1; rules.modulo > 0 && channel < size; channel++) {
      BigDecimal value = value(channel);
      BigDecimal whole = value.divide(modulo, 0, RoundingMode.FLOOR).multiply(modulo);
      residues[channel] = seen.computeIfAbsent(value.subtract(whole), first -> seen.size() + 1);
    }
  }

  /** Returns the highest number. */
  int size() {
    return names.size() - 1;
  }

  List<String> names() {
    return names;
  }

  int numberOf(String name) {
    return numbers.getInt(name);
  }

  /** Returns the numbers of some names, ascending. */
  int[] numbersOf(Collection<String> some) {
    return some.stream().mapToInt(this::numberOf).sorted().distinct().toArray();
  }

  /** Returns how far the value of one channel is above that of another. */
  double span(int lowest, int highest) {
    return value(highest).subtract(value(lowest)).doubleValue();
  }

  boolean areClose(int one, int other) {
    return starts[one] <= other && other < ends[one];
  }

  int residueCount() {
    return Arrays.stream(residues).max().orElse(0);
  }

  /** Returns the most of some ascending channels of which no two are too close, lowest first. */
  int[] apart(int[] channels) {
    IntStream.Builder apart = IntStream.builder();
    int next = 1;
    for (int channel : channels) {
      if (channel >= next) {
        apart.add(channel);
        next = ends[channel];
      }
    }
    return apart.build().toArray();
  }

  private BigDecimal value(int channel) {
    return new BigDecimal(names.get(channel));
  }
}
