package io.github.diskclique;

import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.work.Deadline;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Collects additions and removals, which take effect in order. Get one from {@link
 * CliqueFinder#edit}. Not thread-safe.
 *
 * <p>A bad value is refused at once with an {@link InvalidInputException}, and leaves the editor as
 * it was.
 *
 * @param <F> the kind of finder that is edited
 */
public sealed class CliqueEditor<F extends CliqueFinder> permits CliqueIndexEditor {
  private final CliqueFinder finder;
  private final Function<View, F> showing;
  private final Set<String> removed = new LinkedHashSet<>();
  private final Map<String, Member> added = new LinkedHashMap<>();

  CliqueEditor(CliqueFinder finder, Function<View, F> showing) {

    this.finder = finder;
    this.showing = showing;
  }

  /** Adds a point of weight 1 among equal disks, as {@link #add(Disk)} does. */
  public CliqueEditor<F> add(String id, double x, double y) {
    return add(Disk.at(id, x, y));
  }

  /**
   * Adds a point at the end of the input, in place of any that have its id. With no radius, it
   * takes that of the equal disks. No earlier {@linkplain CliqueFinder#filter filter} tests it.
   *
   * @throws InvalidInputException for no radius where radii differ, or unless it has a height and a
   *     time just if the other points do
   */
  public CliqueEditor<F> add(Disk disk) {
    Member point = finder.checkAddition(disk);
    View.checkAddedCount(added.size() + (added.containsKey(point.id()) ? 0 : 1));
    removed.add(point.id());
    added.remove(point.id());
    added.put(point.id(), point);
    return this;
  }

  /**
   * Removes every point that has an id.
   *
   * @throws UnknownIdException if none has it, after the edits so far
   */
  public CliqueEditor<F> remove(String id) {
    if (added.remove(Objects.requireNonNull(id, "id")) == null
        && (removed.contains(id) || finder.engine().pointsWithId(id, Deadline.NONE).isEmpty())) {
      throw new UnknownIdException(id);
    }
    removed.add(id);
    return this;
  }

  /**
   * Returns an immutable view with the edits so far. It holds them on the heap, and searches
   * nothing until it is asked. The finder is left as it was, and the editor can be used again.
   */
  public F apply() {
    return showing.apply(finder.view().edit(removed, added.values()));
  }
}
