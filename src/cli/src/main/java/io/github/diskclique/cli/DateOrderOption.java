package io.github.diskclique.cli;

import io.github.diskclique.formats.DateOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of every command that compares a column's dates. */
final class DateOrderOption {
  static final String NAME = "--date-order";

  @Option(
      names = NAME,
      paramLabel = "dmy|mdy",
      description = "Which is first in 01/02/2024, where no date of its column shows it.")
  private @Nullable DateOrder order;

  @Nullable DateOrder order() {
    return order;
  }
}
