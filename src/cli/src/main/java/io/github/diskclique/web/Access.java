package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;

import com.sun.net.httpserver.Headers;
import io.github.diskclique.formats.view.UsageException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a server listens, and whom it answers.
 *
 * @param token what each request must show, or null if every user of this computer may ask
 */
public record Access(InetSocketAddress socket, @Nullable String token) {
  // Any port passes, so that a forwarded one works. Another name would be DNS rebinding.
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(127(\\.\\d+){3}|localhost|\\[[0:]+:1])(:\\d+)?");

  /**
   * Asks for a token unless all who can reach the server could read the index anyway.
   *
   * @param chosen the user's own token, which is then always asked for, or else blank
   */
  public static Access to(Path index, InetSocketAddress socket, String chosen) {
    if (!chosen.strip().matches("[!-~]*")) {
      throw new UsageException("DISKCLIQUE_TOKEN must be printable ASCII, with no space");
    }
    if (!chosen.isBlank()) {
      return new Access(socket, chosen.strip());
    }
    boolean open = socket.getAddress().isLoopbackAddress() && isPublic(index);
    return new Access(socket, open ? null : UUID.randomUUID().toString());
  }

  /** Returns whether every user can read a file, or a folder's files. If in doubt, they cannot. */
  static boolean isPublic(Path index) {
    try (Stream<Path> files = Files.isDirectory(index) ? Files.list(index) : Stream.of(index)) {
      for (Path file : files.toList()) {
        Path real = file.toRealPath();
        if (!Files.getPosixFilePermissions(real).containsAll(Set.of(GROUP_READ, OTHERS_READ))) {
          return false;
        }
        for (Path folder = real.getParent(); folder != null; folder = folder.getParent()) {
          if (!Files.getPosixFilePermissions(folder)
              .containsAll(Set.of(GROUP_EXECUTE, OTHERS_EXECUTE))) {
            return false;
          }
        }
      }
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Returns the address to open in a browser. */
  URI page(int port) {
    InetAddress address = socket.getAddress();
    String host = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
    return URI.create(
        "http://%s:%s/%s"
            .formatted(
                host.contains(":") ? "[" + host + "]" : host,
                port,
                token == null ? "" : "?token=" + URLEncoder.encode(token, UTF_8)));
  }

  /** Returns why a request is turned away, or null if it is not. */
  @Nullable Response refusal(Headers headers, String path, List<String> tokensInAddress) {
    String host = String.join(",", headers.getOrDefault("Host", List.of()));
    if (token == null && !LOCAL_HOST.matcher(host).matches()) {
      return Response.error(403, "the Host header must be 127.0.0.1 or localhost");
    }
    if (path.startsWith("/api") && isFromAnotherSite(headers, host)) {
      return Response.error(403, "another site's page may not ask this server");
    }
    Stream<String> bearers =
        headers.getOrDefault("Authorization", List.of()).stream()
            .map(header -> header.replaceFirst("(?i)^Bearer +", ""));
    if (token != null && Stream.concat(bearers, tokensInAddress.stream()).noneMatch(this::opens)) {
      return Response.error(
          401,
          "the token is missing or wrong; open the address that serve printed, or send Authorization: Bearer TOKEN");
    }
    return null;
  }

  /** Takes the same time however much of a guess is right. */
  private boolean opens(String guess) {
    return token != null && MessageDigest.isEqual(guess.getBytes(UTF_8), token.getBytes(UTF_8));
  }

  /** A browser says where a request is from in the first header, or failing that, in the second. */
  private static boolean isFromAnotherSite(Headers headers, String host) {
    String site = headers.getFirst("Sec-Fetch-Site");
    String origin = headers.getFirst("Origin");
    return site != null
        ? !Set.of("same-origin", "none").contains(site)
        : origin != null && !origin.endsWith("://" + host);
  }
}
