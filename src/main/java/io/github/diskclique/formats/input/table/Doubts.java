package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the rows that raise each doubt, for one warning a doubt. */
public final class Doubts {
  private final String rowNoun;
  private final Map<Doubt, Tally> tallies = new LinkedHashMap<>();

  /**
   * The wording of a warning.
   *
   * @param rows what is odd about the rows, as in "with an empty id"
   * @param outcome what was done with them
   */
  public record Doubt(String rows, String outcome) {}

  private record Tally(long count, long firstRow) {
    Tally plus(Tally later) {
      return new Tally(count + later.count, firstRow);
    }
  }

  public Doubts(String rowNoun) {
    this.rowNoun = rowNoun;
  }

  public void add(Doubt doubt, long row) {
    tallies.merge(doubt, new Tally(1, row), Tally::plus);
  }

  public long count(Doubt doubt) {
    Tally tally = tallies.get(doubt);
    return tally == null ? 0 : tally.count;
  }

  /** Drops a doubt that the rest of the file has settled. */
  public void withdraw(Doubt doubt) {
    tallies.remove(doubt);
  }

  public List<String> warnings() {
    return tallies.entrySet().stream()
        .map(entry -> warning(entry.getKey(), entry.getValue()))
        .toList();
  }

  private String warning(Doubt doubt, Tally tally) {
    String where = (rowNoun.equals("line") ? "on " : "in ") + rowNoun + " " + tally.firstRow;
    return "%s %s, first %s; %s"
        .formatted(Text.count(tally.count, "row"), doubt.rows, where, doubt.outcome);
  }
}
