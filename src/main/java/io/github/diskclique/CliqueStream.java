package io.github.diskclique;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.query.DisjointCliques;
import io.github.diskclique.internal.query.Queries;
import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.SiteClique;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Finds each of an area's disjoint cliques only when it is asked for. */
final class CliqueStream implements Spliterator<Clique> {
  private final OpenIndex index;
  private final DisjointCliques rest;
  private final Function<Queries, SiteClique> first;
  private @Nullable SiteClique latest;

  private CliqueStream(OpenIndex index, DisjointCliques rest, Function<Queries, SiteClique> first) {
    this.index = index;
    this.rest = rest;
    this.first = first;
  }

  static Stream<Clique> of(
      OpenIndex index, Area area, Deadline deadline, Function<Queries, SiteClique> first) {
    DisjointCliques rest = index.queries().disjoint(area, deadline);
    return StreamSupport.stream(new CliqueStream(index, rest, first), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Clique> action) {
    Queries queries = index.queries();
    if (latest == null) {
      latest = first.apply(queries);
    } else if (latest.weight() > 0) {
      rest.take(latest);
      latest = rest.best();
    }
    if (latest.weight() == 0) {
      return false;
    }
    action.accept(index.clique(queries.file(), latest));
    return true;
  }

  /** Each clique depends on all before it, and splitting would read far ahead. */
  @Override
  public @Nullable Spliterator<Clique> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL | IMMUTABLE;
  }
}
