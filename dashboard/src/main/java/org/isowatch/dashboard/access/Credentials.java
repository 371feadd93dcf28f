package org.isowatch.dashboard.access;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.dashboard.http.IpAddresses;
import org.isowatch.dashboard.http.RemoteClient;
import org.isowatch.dashboard.http.SecurityFilter;
import org.jspecify.annotations.Nullable;

/**
 * What a request shows to say who sent it. A WebSocket keeps them, to be checked again.
 *
 * @param local whether it was made on this machine, to this machine's own name
 */
public record Credentials(@Nullable String token, @Nullable String session, boolean local) {
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer(?: +(.*))?");

  public static Credentials of(RoutingContext context) {
    HttpServerRequest request = context.request();
    RemoteClient client = RemoteClient.in(context);
    Matcher bearer =
        BEARER.matcher(Objects.requireNonNullElse(request.getHeader("Authorization"), ""));
    return new Credentials(
        bearer.matches() ? Objects.requireNonNullElse(bearer.group(1), "").strip() : null,
        LoginCookie.SESSION.readFrom(context),
        client.address().isLoopbackAddress()
            && !client.relayed()
            && IpAddresses.isLoopback(SecurityFilter.hostOf(request)));
  }

  /** Holds no secret, wherever it is printed. */
  @Override
  public String toString() {
    return "credentials";
  }
}
