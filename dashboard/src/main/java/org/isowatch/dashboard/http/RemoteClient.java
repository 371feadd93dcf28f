package org.isowatch.dashboard.http;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where a request comes from. Headers that say so count only from a trusted proxy.
 *
 * @param encrypted whether the client's own connection has TLS
 * @param relayed whether any proxy, trusted or not, says that it passed the request on
 */
public record RemoteClient(InetAddress address, boolean encrypted, boolean relayed) {
  private static final String KEY = "remote-client";
  private static final List<String> PROXY_HEADERS =
      List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Real-IP");

  static RemoteClient of(HttpServerRequest request, Predicate<InetAddress> isProxy) {
    InetAddress address = Connections.Connection.of(request.connection()).peer();
    boolean encrypted = request.isSSL();
    List<String> schemes = values(request, "X-Forwarded-Proto");
    if (isProxy.test(address) && !schemes.isEmpty()) {
      encrypted = schemes.stream().allMatch(scheme -> scheme.matches("(?i)https|wss"));
    }
    // Each proxy appends its own peer, so all before the first untrusted one is the client's
    // invention.
    List<String> hops = values(request, "X-Forwarded-For");
    for (int hop = hops.size() - 1; hop >= 0 && isProxy.test(address); hop--) {
      Optional<InetAddress> earlier = IpAddresses.parse(hops.get(hop));
      if (earlier.isEmpty()) {
        break;
      }
      address = earlier.get();
    }
    return new RemoteClient(
        address, encrypted, PROXY_HEADERS.stream().anyMatch(request.headers()::contains));
  }

  void keepIn(RoutingContext request) {
    request.put(KEY, this);
  }

  /** Empty for a request too malformed to have reached the {@link SecurityFilter}. */
  public static Optional<RemoteClient> find(RoutingContext request) {
    return Optional.ofNullable(request.get(KEY));
  }

  public static RemoteClient in(RoutingContext request) {
    return find(request).orElseThrow();
  }

  private static List<String> values(HttpServerRequest request, String header) {
    return request.headers().getAll(header).stream()
        .flatMap(line -> Stream.of(line.split(",")))
        .map(String::strip)
        .toList();
  }
}
