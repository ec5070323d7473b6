package io.github.diskclique.web;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;

/** What a route makes of a request: its response, or the search that must come first. */
sealed interface Reply permits Response, Reply.Search, Reply.Feed {
  /** A search whose response is sent whole, so that its status can tell how it went. */
  @FunctionalInterface
  non-sealed interface Search extends Reply {
    Response run() throws IOException;
  }

  /** A search whose findings are sent as they come. See {@link FeedWriter}. */
  @FunctionalInterface
  non-sealed interface Feed extends Reply {
    void run(Consumer<Map<String, ?>> findings);
  }
}
