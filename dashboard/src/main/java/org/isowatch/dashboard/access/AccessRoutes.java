package org.isowatch.dashboard.access;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.Set;
import org.isowatch.core.access.Role;
import org.isowatch.core.json.Json;
import org.isowatch.storage.catalogue.UserTable;
import org.jspecify.annotations.Nullable;

/** The routes of logging in and out, and the audit log. */
public record AccessRoutes(UserTable users, PasswordLogin logins, Runnable afterLogout) {
  static final String ME = Routes.API + "/me";

  private record Me(
      @Nullable String name, Role role, @Nullable Set<String> buildings, boolean loginRequired) {
    static Me of(Principal caller) {
      return new Me(caller.name(), caller.role(), caller.buildings(), caller.name() != null);
    }
  }

  public void addTo(Routes routes) {
    routes.add(HttpMethod.GET, ME, Role.VIEWER, this::me);
    routes.open(HttpMethod.POST, Routes.API + "/login", this::logIn);
    routes.post("/logout", Role.VIEWER, this::logOut);
    routes.add(HttpMethod.GET, Routes.API + "/audit", Role.ADMIN, this::audit);
  }

  private void audit(ApiCall call) {
    call.page("entries", users.audit()::list);
  }

  /** Sets the cookie again, so that a wall screen's never runs out. */
  private void me(ApiCall call) {
    Credentials credentials = Credentials.of(call.request());
    String session = credentials.session();
    if (session != null && credentials.token() == null && call.caller().name() != null) {
      LoginCookie.SESSION.set(call.request(), session);
    }
    call.json(Me.of(call.caller()));
  }

  private void logIn(RoutingContext request) {
    logins
        .logIn(request)
        .onSuccess(account -> ApiCall.send(request, Json.write(Me.of(Principal.ofUser(account)))))
        .onFailure(request::fail);
  }

  private void logOut(ApiCall call) {
    String session = LoginCookie.SESSION.readFrom(call.request());
    if (session != null) {
      users.sessions().end(session);
      LoginCookie.SESSION.clear(call.request());
      call.audit("logout", "");
      afterLogout.run();
    }
    call.json(Map.of());
  }
}
