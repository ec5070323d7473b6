package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.UnknownIdException;
import io.github.diskclique.formats.view.Category;
import io.github.diskclique.formats.view.KeptColumns;
import io.github.diskclique.formats.view.WhatIf;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What {@code query} and {@code solve} ask about a region. */
final class QuestionOptions {
  static final String BY = "--by";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--containing",
      paramLabel = "ID",
      description = "The first group must hold the point with this id.")
  private @Nullable String containing;

  @Option(
      names = "--at",
      paramLabel = "X,Y[,R]",
      description = "As --containing, for a point that is not there yet. Its id is new.")
  private @Nullable String at;

  @Option(
      names = "--without",
      paramLabel = "ID",
      description = "Leave out the point with this id. May be repeated. With --at, it is a move.")
  private List<String> without = new ArrayList<>();

  @Option(
      names = BY,
      paramLabel = "COLS",
      description = "Answer apart for each combination of these columns' values: A,B.")
  private @Nullable String by;

  @Option(
      names = "--top",
      paramLabel = "K",
      converter = Quantities.Count.class,
      description = "List up to K disjoint groups, each the best of what the earlier ones left.")
  private @Nullable Long top;

  @Option(
      names = "--at-least",
      paramLabel = "WEIGHT",
      converter = Quantities.Count.class,
      description = "List disjoint groups until one weighs less than this.")
  private @Nullable Long atLeast;

  @Option(
      names = "--each-point",
      description = "List every point, with the weight of the best group that holds it.")
  private boolean eachPoint;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Quantities.Threads.class,
      description = "How many threads a long search uses. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  private @Nullable Disk added;

  int threads() {
    return threads;
  }

  boolean isEachPoint() {
    return eachPoint;
  }

  /** Returns the columns of the categories, as they were typed. */
  @Nullable String by() {
    return by;
  }

  Stream<String> namedIds() {
    return Stream.concat(without.stream(), Stream.ofNullable(containing));
  }

  boolean listsGroups() {
    return firstMember() != null || isList();
  }

  /** Returns whether a question may have several groups for its answer. */
  boolean isList() {
    return top != null || atLeast != null;
  }

  /** Returns whether light groups are left out, so that there may be none to list. */
  boolean hasFloor() {
    return atLeast != null;
  }

  /** Returns the share of a list that is done, or NaN if only a weight will end it. */
  double shareListed(int groups) {
    return top == null ? Double.NaN : (double) groups / (double) top;
  }

  void validate() {
    if (containing != null && at != null) {
      throw misuse("give either --containing or --at, not both");
    }
    if (containing != null && without.contains(containing)) {
      throw misuse("--containing and --without name the same point");
    }
  }

  /**
   * Returns the points to ask about, category by category. An unknown or repeated id is refused
   * here, before anything is printed.
   *
   * @param where conditions on the points' attributes
   * @param unread those of {@link #namedIds} that a filter has left out already
   * @param columns the attributes that {@link #by} names
   */
  List<Category<CliqueFinder>> categories(
      CliqueFinder all,
      KeptColumns kept,
      List<String> where,
      Set<String> unread,
      List<String> columns) {
    List<String> removed = without.stream().filter(id -> !unread.contains(id)).toList();
    CliqueFinder finder =
        kept.where(WhatIf.without(all, removed), where, Failures.warnings(spec.commandLine()));
    List<Category<CliqueFinder>> categories = Category.split(finder, columns, kept);
    if (at != null) {
      added = added(finder, at);
    }
    if (containing == null) {
      return categories;
    }
    String id = containing;
    List<Category<CliqueFinder>> holders =
        categories.stream().filter(each -> each.finder().member(id).isPresent()).toList();
    if (holders.isEmpty()) {
      throw all.member(id).isPresent() || unread.contains(id)
          ? new InvalidInputException("--where leaves out the point \"" + id + "\"")
          : new UnknownIdException(id);
    }
    return holders;
  }

  /** Returns the groups, best first, searching for each only when it is asked for. */
  Stream<Clique> find(CliqueFinder finder, Region region) {
    String id = containing;
    if (!isList() && added != null) {
      return Stream.of(finder.maximumCliqueWith(added, region));
    }
    if (!isList()) {
      return Stream.of(
          id == null ? finder.maximumClique(region) : finder.maximumCliqueContaining(id, region));
    }
    long floor = atLeast == null ? 1 : atLeast;
    return (added != null
            ? finder.cliquesStartingWith(added, region)
            : id == null ? finder.cliques(region) : finder.cliquesStartingWith(id, region))
        .takeWhile(group -> group.weight() >= floor)
        .limit(top == null ? Long.MAX_VALUE : top);
  }

  private @Nullable String firstMember() {
    return at != null ? WhatIf.NEW_ID : containing;
  }

  private Disk added(CliqueFinder finder, String place) {
    try {
      return WhatIf.at(finder, place);
    } catch (InvalidInputException e) {
      throw misuse("--at: " + e.getMessage());
    }
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
