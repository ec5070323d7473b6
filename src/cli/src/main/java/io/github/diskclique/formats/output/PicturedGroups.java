package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * Chooses the groups that a picture draws in full, however many it is given: the foremost, up to a
 * number of groups and of members. Of the others it keeps only the place.
 */
final class PicturedGroups {
  static final int MAX_GROUPS = 100;
  static final int MAX_MEMBERS = 2000;

  private record Entry(Row answer, long serial) {}

  /** Each question's first group comes before any second one. */
  private static final Comparator<Entry> FOREMOST_FIRST =
      Comparator.comparingInt((Entry entry) -> entry.answer.rank())
          .thenComparingLong(entry -> -entry.answer.clique().weight())
          .thenComparingLong(Entry::serial);

  private final NavigableSet<Entry> drawn = new TreeSet<>(FOREMOST_FIRST);
  private final DoubleList otherPlaces = new DoubleArrayList();
  private @Nullable Entry foremostOther;
  private long count;
  private int members;

  void add(Row answer) {
    Entry entry = new Entry(answer, count++);
    if (foremostOther != null && FOREMOST_FIRST.compare(entry, foremostOther) > 0) {
      keepPlace(entry);
      return;
    }
    drawn.add(entry);
    members += membersDrawn(entry);
    while (drawn.size() > MAX_GROUPS || members > MAX_MEMBERS) {
      Entry last = drawn.last();
      drawn.remove(last);
      members -= membersDrawn(last);
      keepPlace(last);
      foremostOther = last;
    }
  }

  long count() {
    return count;
  }

  /** Returns the heaviest of the questions' first groups. */
  Optional<Row> foremost() {
    return drawn.stream().findFirst().map(Entry::answer);
  }

  /** Returns the groups to draw in full, in the order in which they came. */
  List<Row> drawn() {
    return drawn.stream()
        .sorted(Comparator.comparingLong(Entry::serial))
        .map(Entry::answer)
        .toList();
  }

  void forEachOtherPlace(Consumer<Coordinate> visitor) {
    for (int i = 0; i < otherPlaces.size(); i += 2) {
      visitor.accept(new Coordinate(otherPlaces.getDouble(i), otherPlaces.getDouble(i + 1)));
    }
  }

  /** Returns a group's members, or an even sample of them if they alone are too many. */
  static List<Member> sample(Clique clique) {
    List<Member> all = clique.members();
    int size = Math.min(all.size(), MAX_MEMBERS);
    return LongStream.range(0, size).mapToObj(i -> all.get((int) (i * all.size() / size))).toList();
  }

  private static int membersDrawn(Entry entry) {
    return Math.min(entry.answer.clique().size(), MAX_MEMBERS);
  }

  private void keepPlace(Entry entry) {
    Point centroid = entry.answer.clique().centroid();
    otherPlaces.add(centroid.getX());
    otherPlaces.add(centroid.getY());
  }
}
