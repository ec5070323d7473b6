package io.github.diskclique.web;

import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.formats.output.Json;
import io.github.diskclique.formats.view.Flags;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.util.Map;

/** An answer to a request, whole before any of it is sent. Every body is UTF-8 text. */
record Response(int status, String mediaType, String body) implements Reply {
  static final int OK = 200;

  /** Returns a response whose body is one line of JSON. */
  static Response json(Object value) {
    return json(OK, value);
  }

  static Response error(int status, String reason) {
    return json(status, Map.of("error", reason));
  }

  /** Returns the refusal that a failure calls for. Only a fault of our own is logged. */
  static Response of(Throwable failure) {
    String message = Flags.in(String.valueOf(failure.getMessage()));
    if (failure instanceof InvalidInputException) {
      return error(400, message);
    } else if (failure instanceof SearchStoppedException) {
      return error(503, message + "; ask for less, or give serve a longer --timeout");
    } else if (failure instanceof OutOfMemoryError) {
      return error(503, "the server ran out of memory; try a smaller window, or give Java more");
    } else if (failure instanceof InvalidIndexException) {
      return error(500, message);
    }
    System.getLogger(Response.class.getName()).log(Level.ERROR, "internal error", failure);
    return error(500, "internal error; the server's standard error has the details");
  }

  private static Response json(int status, Object value) {
    StringWriter body = new StringWriter();
    Json.writeLine(body, value);
    return new Response(status, "application/json", body.toString());
  }
}
