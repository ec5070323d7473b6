package io.github.diskclique.cli;

import io.github.diskclique.formats.view.UsageException;
import io.github.diskclique.web.Access;
import io.github.diskclique.web.BaseMap;
import io.github.diskclique.web.MapServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code diskclique serve}. */
@Command(
    name = "serve",
    description = "Show an index on a map, in a browser.",
    footer = {
      "  diskclique serve hotspots.dcq",
      "  diskclique serve hotspots.dcq --port 0",
      "  DISKCLIQUE_TOKEN=a-long-secret diskclique serve hotspots.dcq --host 0.0.0.0",
      "  diskclique serve hotspots.dcq --tiles 'http://localhost:8081/{z}/{x}/{y}.png'"
    })
final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INDEX", description = "The index to show.")
  private Path index;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on. Off loopback, requests need a token. Default: 127.0.0.1.")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on; 0 takes a free one. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "How long one request may search. Default: 10s.")
  private Duration timeout = Duration.ofSeconds(10);

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description = "The base map's tiles, with {z}, {x} and {y}. Default: OpenStreetMap's.")
  private BaseMap baseMap = BaseMap.OPENSTREETMAP;

  @Mixin private DateOrderOption dates;

  @Override
  public Integer call() throws IOException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new UsageException("--port must be 0 to 65535, not " + port);
    }
    InetSocketAddress socket = new InetSocketAddress(host, port);
    if (socket.isUnresolved()) {
      throw new UsageException("--host must be an address of this computer, not '" + host + "'");
    }
    Access access = Access.to(index, socket, System.getenv().getOrDefault("DISKCLIQUE_TOKEN", ""));
    try (MapServer server =
        MapServer.start(
            index,
            access,
            timeout,
            baseMap,
            dates.order(),
            Failures.warnings(spec.commandLine()))) {
      PrintWriter out = spec.commandLine().getOut();
      out.println(server.address());
      out.flush();
      spec.commandLine().getErr().println("Open that address in a browser. Ctrl-C stops the map.");
      new CountDownLatch(1).await();
    } catch (BindException e) {
      throw new IOException(
          "cannot listen on port %s of %s: %s; --port 0 takes a free one"
              .formatted(port, host, e.getMessage()));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }
}
