package org.isowatch.dashboard.access;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.Optional;
import org.isowatch.core.access.Role;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.UserTable;
import org.jspecify.annotations.Nullable;

/**
 * Decides who a request comes from, and whether it may pass. It asks the catalogue each time, as
 * commands change users from another process, and so it may block.
 */
public final class AccessControl {
  public static final String ADD_A_USER = "isowatch user add NAME --role admin --data DIR";

  private static final String CALLER = "caller";

  private final UserTable users;
  private final boolean loopbackOnly;

  /** A server that is for loopback only needs no login while there are no users. */
  public AccessControl(UserTable users, boolean loopbackOnly) {
    this.users = users;
    this.loopbackOnly = loopbackOnly;
  }

  /** Throws a {@link HttpError} unless the caller has at least that role. */
  Principal admit(RoutingContext request, Role least) {
    Credentials credentials = Credentials.of(request);
    Principal caller = identify(credentials).orElseThrow(() -> unknown(credentials));
    request.put(CALLER, caller);
    if (credentials.token() == null && !request.request().method().equals(HttpMethod.GET)) {
      requireOwnPage(request);
    }
    if (!caller.role().includes(least)) {
      throw new HttpError(403, "This needs the role " + least + ".");
    }
    return caller;
  }

  public Optional<Principal> identify(Credentials credentials) {
    String token = credentials.token();
    if (token != null) {
      return users.tokens().find(token).map(Principal::ofToken);
    }
    return Optional.ofNullable(credentials.session())
        .flatMap(session -> users.sessions().use(session, Instant.now()))
        .map(Principal::ofUser)
        .or(() -> isOpenTo(credentials) ? Optional.of(Principal.LOCAL) : Optional.empty());
  }

  private boolean isOpenTo(Credentials credentials) {
    return loopbackOnly && credentials.local() && users.isEmpty();
  }

  /** The name of whoever {@link #admit} found to have sent a request, even if it then refused. */
  static @Nullable String nameIn(RoutingContext request) {
    Principal caller = request.get(CALLER);
    return caller == null ? null : caller.name();
  }

  /** A browser lets another site's page add a header only by leave, which is never given. */
  static void requireOwnPage(RoutingContext request) {
    if (!"isowatch".equals(request.request().getHeader("X-Requested-With"))) {
      throw new HttpError(403, "Send the header 'X-Requested-With: isowatch', or an API token.");
    }
  }

  private HttpError unknown(Credentials credentials) {
    if (credentials.token() != null) {
      return new HttpError(401, "The API token is not valid.");
    }
    String noUsers = "There are no users, so nobody may come in from another machine. Add one: ";
    return new HttpError(401, users.isEmpty() ? noUsers + ADD_A_USER : "Log in first.");
  }
}
