package org.isowatch.dashboard.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Objects;
import org.isowatch.dashboard.http.RemoteClient;
import org.jspecify.annotations.Nullable;

/** The cookies that a login sets. No script can read them, and no other site can send them. */
enum LoginCookie {
  SESSION("isowatch_session"),

  /** Outlasts a logout, and gives its browser an allowance of tries that no stranger can use up. */
  BROWSER("isowatch_browser");

  /** The longest that browsers allow. It is the server that ends a session. */
  private static final Duration LIFE = Duration.ofDays(400);

  private final String key;

  LoginCookie(String key) {
    this.key = key;
  }

  @Nullable String readFrom(RoutingContext context) {
    Cookie cookie = context.request().getCookie(key);
    return cookie == null ? null : cookie.getValue();
  }

  void set(RoutingContext context, String secret) {
    write(context, secret, LIFE);
  }

  void clear(RoutingContext context) {
    write(context, "", Duration.ZERO);
  }

  private void write(RoutingContext context, String value, Duration life) {
    String origin = Objects.requireNonNullElse(context.request().getHeader("Origin"), "");
    Cookie cookie =
        Cookie.cookie(key, value)
            .setPath("/")
            .setMaxAge(life.toSeconds())
            .setHttpOnly(true)
            .setSameSite(CookieSameSite.STRICT)
            .setSecure(RemoteClient.in(context).encrypted() || origin.startsWith("https:"));
    context.response().addCookie(cookie);
  }
}
