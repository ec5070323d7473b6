package io.github.diskclique.formats.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.table.Opener;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Table;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The name of an input in messages, and the one place where its failures get their wording. */
record Location(String name) {
  static final String STANDARD_INPUT = "-";

  static Location of(String input) {
    return new Location(input.equals(STANDARD_INPUT) ? "standard input" : input);
  }

  static Path path(String input) {
    try {
      return Path.of(input);
    } catch (InvalidPathException e) {
      throw new InvalidInputException("this is no file's name here: " + e.getReason(), e);
    }
  }

  /** Returns the location of something within this one, such as "line 7". */
  Location at(String place) {
    return new Location(name + ", " + place);
  }

  InputException error(String cause) {
    return new InputException(name + ": " + cause);
  }

  /** Returns a refusal of a value or a limit as an exception that names this place. */
  RuntimeException refusal(IllegalArgumentException cause) {
    String message = name + ": " + cause.getMessage();
    return cause instanceof LimitExceededException
        ? new LimitExceededException(Text.printable(message))
        : new InputException(message, cause);
  }

  /** Returns a sink that puts this name before each warning. */
  Consumer<String> warnings(Consumer<String> sink) {
    return warning -> sink.accept(Text.printable(name + ": " + warning));
  }

  /** Runs a step, and words its failure. */
  <T> T read(Opener<T> step) {
    try {
      return step.open();
    } catch (IOException e) {
      throw failure(e);
    } catch (InvalidInputException e) {
      throw refusal(e);
    }
  }

  /** Runs a check, and words its refusal. */
  void check(Runnable check) {
    try {
      check.run();
    } catch (InvalidInputException e) {
      throw refusal(e);
    }
  }

  /** Returns the next row or null, and words a failure. */
  @Nullable Row next(Table table) {
    try {
      return table.next();
    } catch (IOException e) {
      throw failure(e);
    } catch (InvalidInputException e) {
      throw refusal(e);
    }
  }

  void close(Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(IOException cause) {
    if (cause instanceof StreamConstraintsException limit) {
      return refusal(new LimitExceededException("past a limit on JSON: " + reason(limit) + ")"));
    }
    return new InputException(name + ": " + explain(cause), cause);
  }

  private static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission to read it is denied";
    }
    if (failure instanceof CharacterCodingException) {
      return "the text is not all in one encoding; name the right one with PointFile.encoding";
    }
    if (failure instanceof JsonProcessingException json && !isCut(json)) {
      String line =
          json.getLocation() == null ? "" : "line " + json.getLocation().getLineNr() + ": ";
      return line + "malformed JSON: " + reason(json);
    }
    if (failure instanceof EOFException || failure instanceof JsonProcessingException) {
      return "the file is truncated";
    }
    String message = String.valueOf(failure.getMessage());
    return failure instanceof ZipException
        ? "the archive is damaged or truncated (" + message + ")"
        : message;
  }

  private static boolean isCut(JsonProcessingException failure) {
    return failure instanceof JsonEOFException || reason(failure).contains("end-of-input");
  }

  /** The rest of Jackson's message is about its own settings. */
  private static String reason(JsonProcessingException failure) {
    return String.valueOf(failure.getOriginalMessage())
        .replaceFirst("(?s)(, from `|: enable `| \\((for|start marker) ).*", "");
  }
}
