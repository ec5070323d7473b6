package io.github.diskclique.cli;

import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.view.Flags;
import io.github.diskclique.formats.view.UsageException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one line on standard error, and an exit code. */
final class Failures {
  static final int OTHER = 1;
  static final int USAGE = 2;
  static final int BAD_INPUT = 3;
  static final int BAD_INDEX = 4;
  static final int LIMIT = 5;

  static final String WARNING = "diskclique: warning: ";

  private record Failure(int exitCode, String message) {}

  private Failures() {}

  /** Prints the failure and returns its exit code. Only a fault of our own shows a stack trace. */
  static int report(Throwable thrown, PrintWriter err) {
    Throwable cause = unwrap(thrown);
    if (cause instanceof UncheckedOutput.ClosedPipeException) {
      return 0;
    }
    Failure failure = classify(cause);
    err.println("diskclique: " + Text.printable(Flags.in(failure.message())));
    if (failure.exitCode() == OTHER && !(cause instanceof IOException)) {
      cause.printStackTrace(err);
    }
    err.flush();
    return failure.exitCode();
  }

  /** Returns where a command sends its warnings, each of which is one line. */
  static Consumer<String> warnings(CommandLine command) {
    return warning -> command.getErr().println(WARNING + Text.printable(Flags.in(warning)));
  }

  private static Throwable unwrap(Throwable thrown) {
    for (Throwable link = thrown; link != null; link = link.getCause()) {
      if (link instanceof OutOfMemoryError) {
        return link;
      }
    }
    boolean wrapper =
        thrown instanceof ExecutionException
            || thrown instanceof CompletionException
            || thrown instanceof UncheckedIOException;
    return wrapper && thrown.getCause() != null ? unwrap(thrown.getCause()) : thrown;
  }

  private static Failure classify(Throwable cause) {
    String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    if (cause instanceof ParameterException usage) {
      return new Failure(USAGE, message.replaceFirst("^Error: ", "") + hint(usage));
    } else if (cause instanceof UsageException) {
      return new Failure(USAGE, message);
    } else if (cause instanceof InvalidIndexException) {
      return new Failure(BAD_INDEX, message);
    } else if (cause instanceof InternalError && message.contains("unsafe memory access")) {
      // The JVM says this, a little later, of reading a mapped page that is no longer there.
      return new Failure(
          BAD_INDEX, "the index was cut short while it was open; replace an index by renaming");
    } else if (cause instanceof LimitExceededException || cause instanceof SearchStoppedException) {
      return new Failure(LIMIT, message);
    } else if (cause instanceof OutOfMemoryError) {
      return new Failure(LIMIT, heapAdvice());
    } else if (cause instanceof InputException || cause instanceof InvalidInputException) {
      return new Failure(BAD_INPUT, message);
    } else if (cause instanceof NoSuchFileException missing) {
      return new Failure(BAD_INPUT, missing.getFile() + ": no such file");
    } else if (cause instanceof AccessDeniedException denied) {
      return new Failure(OTHER, denied.getFile() + ": permission denied");
    }
    return new Failure(OTHER, cause instanceof IOException ? message : "internal error");
  }

  private static String hint(ParameterException usage) {
    if (usage instanceof UnmatchedArgumentException unmatched) {
      List<String> suggestions = unmatched.getSuggestions();
      return suggestions.isEmpty()
          ? " (see " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help)"
          : " (did you mean " + String.join(" or ", suggestions) + "?)";
    }
    return "";
  }

  private static String heapAdvice() {
    long heap = Runtime.getRuntime().maxMemory();
    long gibibytes = 2 * heap / (1 << 30) + 1;
    return "out of memory with a heap of "
        + Text.bytes(heap)
        + "; give Java more, as with JAVA_OPTS=-Xmx"
        + gibibytes
        + "g or java -Xmx"
        + gibibytes
        + "g -jar";
  }
}
