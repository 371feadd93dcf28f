package org.isowatch.dashboard.access;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import org.isowatch.core.access.Account;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.dashboard.http.IpAddresses;
import org.isowatch.dashboard.http.RemoteClient;
import org.isowatch.storage.catalogue.AuditEntry;
import org.isowatch.storage.catalogue.UserTable;
import org.jspecify.annotations.Nullable;

/**
 * Checks passwords on one thread of their own, so that no number of tries can slow other requests.
 * New and known browsers each have their own few slots in its queue.
 */
public final class PasswordLogin {
  private static final int QUEUE_SLOTS = 8;
  private static final int LONGEST_NAME = 200;
  private static final Duration WHEN_BUSY = Duration.ofSeconds(2);

  private record Form(@Nullable String name, @Nullable String password) {}

  private final UserTable users;
  private final AuditLog log;
  private final WorkerExecutor hashing;
  private final LoginThrottle throttle = new LoginThrottle();
  private final Semaphore newBrowsers = new Semaphore(QUEUE_SLOTS);
  private final Semaphore knownBrowsers = new Semaphore(QUEUE_SLOTS);

  public PasswordLogin(UserTable users, AuditLog log, Vertx vertx) {
    this.users = users;
    this.log = log;
    this.hashing = vertx.createSharedWorkerExecutor("isowatch-login", 1);
  }

  /** May block. The cookies are set by the time that the user is handed over. */
  Future<Account> logIn(RoutingContext request) {
    AccessControl.requireOwnPage(request);
    Form form = ApiCall.bodyOf(request, Form.class);
    String password = form.password;
    if (form.name == null || form.name.length() > LONGEST_NAME || password == null) {
      throw new HttpError(400, "Give 'name' and 'password'.");
    }
    String name = Account.nameOf(form.name);
    String browser = LoginCookie.BROWSER.readFrom(request);
    boolean known = browser != null && users.sessions().knowsBrowser(name, browser);
    String source =
        browser != null && known
            ? browser
            : IpAddresses.subscriberOf(RemoteClient.in(request).address());
    Semaphore slots = known ? knownBrowsers : newBrowsers;
    if (!slots.tryAcquire()) {
      throw throttled(request, name, WHEN_BUSY);
    }
    Duration wait = throttle.admit(source, name, Instant.now());
    if (!wait.isZero()) {
      slots.release();
      throw throttled(request, name, wait);
    }
    Callable<Account> attempt =
        () -> {
          Account account = check(request, name, password);
          throttle.succeeded(source, name);
          if (!known) {
            LoginCookie.BROWSER.set(request, users.sessions().rememberBrowser(name, Instant.now()));
          }
          return account;
        };
    return hashing.executeBlocking(attempt, false).andThen(outcome -> slots.release());
  }

  private Account check(RoutingContext request, String name, String password) {
    Instant now = Instant.now();
    String session = users.logIn(name, password, now).orElse(null);
    Account account = session == null ? null : users.sessions().use(session, now).orElse(null);
    if (session == null || account == null) {
      audit(request, name, AuditEntry.Outcome.REFUSED);
      throw new HttpError(401, "The name or the password is wrong.").audited();
    }
    Optional.ofNullable(LoginCookie.SESSION.readFrom(request)).ifPresent(users.sessions()::end);
    LoginCookie.SESSION.set(request, session);
    audit(request, name, AuditEntry.Outcome.DONE);
    return account;
  }

  private HttpError throttled(RoutingContext request, String name, Duration wait) {
    audit(request, name, AuditEntry.Outcome.THROTTLED);
    long seconds = wait.plusMillis(999).toSeconds();
    request.response().putHeader("Retry-After", Long.toString(seconds));
    return new HttpError(429, "Too many tries. Wait " + seconds + " s.");
  }

  /** A name that is no user's is left out, as it may be a password in the wrong field. */
  private void audit(RoutingContext request, String name, AuditEntry.Outcome outcome) {
    log.add(request, users.has(name) ? name : null, "login", null, outcome);
  }
}
