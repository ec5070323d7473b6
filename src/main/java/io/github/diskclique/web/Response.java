package io.github.diskclique.web;

import io.github.diskclique.formats.output.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;

/** An answer to a request, whole before any of it is sent. Every body is UTF-8 text. */
record Response(int status, String mediaType, String body) {
  static final int OK = 200;

  static Response json(Object value) throws IOException {
    return json(OK, value);
  }

  static Response error(int status, String reason) throws IOException {
    return json(status, Map.of("error", reason));
  }

  private static Response json(int status, Object value) throws IOException {
    StringWriter body = new StringWriter();
    Json.writeLine(body, value);
    return new Response(status, "application/json", body.toString());
  }
}
