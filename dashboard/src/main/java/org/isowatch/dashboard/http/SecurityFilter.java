package org.isowatch.dashboard.http;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Comes before every route. Keeps out other sites' pages, foreign host names and plain HTTP.
 *
 * @param hostNames to which the server answers, in lower case
 */
public record SecurityFilter(
    Predicate<InetAddress> isProxy,
    Set<String> hostNames,
    boolean allowsPlainHttp,
    @Nullable URI publicUrl)
    implements Handler<RoutingContext> {
  private static final String NOTHING =
      "default-src 'none'; base-uri 'none'; frame-ancestors 'none'";

  public static final String POLICY = "Content-Security-Policy";
  static final String POLICY_OF_PAGES =
      "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  /** A report holds its styles and pictures, and may run no script. */
  public static final String POLICY_OF_REPORTS =
      NOTHING + "; style-src 'unsafe-inline'; img-src data:; form-action 'none'";

  /** A browser's own viewer counts as an object with styles of its own. */
  public static final String POLICY_OF_PDF = "script-src 'none'; frame-ancestors 'none'";

  private static final Duration HTTPS_REMEMBERED = Duration.ofDays(180);

  @Override
  public void handle(RoutingContext context) {
    HttpServerRequest request = context.request();
    RemoteClient client = RemoteClient.of(request, isProxy);
    client.keepIn(context);
    HttpServerResponse response = context.response();
    response
        .putHeader("X-Content-Type-Options", "nosniff")
        .putHeader("Referrer-Policy", "same-origin")
        .putHeader("Cross-Origin-Resource-Policy", "same-origin")
        .putHeader(POLICY, NOTHING);
    requireOwnHost(request);
    if (client.encrypted() && !IpAddresses.isLoopback(hostOf(request))) {
      response.putHeader("Strict-Transport-Security", "max-age=" + HTTPS_REMEMBERED.toSeconds());
    }
    boolean safe = client.encrypted() || client.address().isLoopbackAddress() || allowsPlainHttp;
    // A load balancer asks for /health directly.
    if (!safe && !"/health".equals(request.path())) {
      throw new HttpError(
          403, "Use HTTPS. A proxy must be in 'trusted_proxies', and send X-Forwarded-Proto.");
    }
    if (isFromAnotherSite(request, client)) {
      throw new HttpError(403, "Pages of other sites may not use this server.");
    }
    context.next();
  }

  public static String hostOf(HttpServerRequest request) {
    HostAndPort authority = request.authority();
    return authority == null ? "" : authority.host();
  }

  /** Any site can make its own name resolve to this server, and so be of the same origin. */
  private void requireOwnHost(HttpServerRequest request) {
    String host = hostOf(request);
    Optional<InetAddress> literal = IpAddresses.parse(host);
    boolean own =
        IpAddresses.isLoopback(host)
            || hostNames.contains(host.toLowerCase(Locale.ROOT))
            || (literal.isPresent()
                && literal.equals(IpAddresses.parse(request.localAddress().hostAddress())));
    if (!own) {
      throw new HttpError(
          403,
          "This server does not answer to that host name. Give it as 'public_url', or under 'web' in 'hosts'.");
    }
  }

  private boolean isFromAnotherSite(HttpServerRequest request, RemoteClient client) {
    String origin = request.getHeader("Origin");
    if (origin != null) {

      String host = request.getHeader("Host");
      return !origin.equalsIgnoreCase("https://" + host)
          && !(!client.encrypted() && origin.equalsIgnoreCase("http://" + host))
          && !(publicUrl != null && origin.equalsIgnoreCase(originOf(publicUrl)));
    }
    // A picture or a script on another site sends no Origin. Following a link from there is fine.
    String site = request.getHeader("Sec-Fetch-Site");
    return ("cross-site".equals(site) || "same-site".equals(site))
        && !"navigate".equals(request.getHeader("Sec-Fetch-Mode"));
  }

  private static String originOf(URI url) {
    return (url.getScheme() + "://" + url.getAuthority())
        .replaceFirst("^(https:.*):443$|^(http:.*):80$", "$1$2");
  }
}
