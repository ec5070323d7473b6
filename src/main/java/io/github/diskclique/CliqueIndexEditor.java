package io.github.diskclique;

import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.work.Deadline;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Collects additions and removals, which take effect in order. Get one from {@link
 * CliqueIndex#edit}. Not thread-safe.
 *
 * <p>A bad value is refused at once with an {@link IllegalArgumentException}, and leaves the editor
 * as it was.
 */
public final class CliqueIndexEditor {
  private final CliqueIndex index;
  private final Set<String> removed = new LinkedHashSet<>();
  private final Map<String, Member> added = new LinkedHashMap<>();

  CliqueIndexEditor(CliqueIndex index) {
    this.index = index;
  }

  /** Adds a point of weight 1 to an index of equal disks, as {@link #add(Disk)} does. */
  public CliqueIndexEditor add(String id, double x, double y) {
    return add(Disk.at(id, x, y));
  }

  /**
   * Adds a point at the end of the input, in place of any that have its id. With no radius, it
   * takes that of the index's equal disks.
   *
   * @throws IllegalArgumentException for a ball, or for no radius where radii differ
   */
  public CliqueIndexEditor add(Disk disk) {
    CliqueIndexBuilder.checkFlat(disk);
    Member point =
        index
            .view()
            .checkAddition(
                new Member(
                    disk.id(),
                    disk.x(),
                    disk.y(),
                    disk.z(),
                    disk.radius(),
                    disk.weight(),
                    disk.attributes()));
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
  public CliqueIndexEditor remove(String id) {
    if (added.remove(Objects.requireNonNull(id, "id")) == null
        && (removed.contains(id) || index.engine().pointsWithId(id, Deadline.NONE).isEmpty())) {
      throw new UnknownIdException(id);
    }
    removed.add(id);
    return this;
  }

  /**
   * Returns an immutable view with the edits so far. It holds them on the heap, and searches
   * nothing until it is asked. The index is left as it was, and the editor can be used again.
   */
  public CliqueIndex apply() {
    return index.showing(index.view().edit(removed, added.values()));
  }
}
