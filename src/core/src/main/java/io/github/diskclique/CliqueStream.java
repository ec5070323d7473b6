package io.github.diskclique;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A stream that asks for each clique only when it is needed, and ends at the empty one. */
final class CliqueStream extends Spliterators.AbstractSpliterator<Clique> {
  private final Supplier<Clique> next;

  private CliqueStream(Supplier<Clique> next) {
    super(Long.MAX_VALUE, ORDERED | NONNULL | IMMUTABLE);
    this.next = next;
  }

  static Stream<Clique> of(Supplier<Clique> next) {
    return StreamSupport.stream(new CliqueStream(next), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Clique> action) {
    Clique clique = next.get();
    if (clique.weight() > 0) {
      action.accept(clique);
    }
    return clique.weight() > 0;
  }

  /** Each clique depends on all before it, and splitting would read far ahead. */
  @Override
  public @Nullable Spliterator<Clique> trySplit() {
    return null;
  }
}
