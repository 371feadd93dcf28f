package org.isowatch.dashboard.access;

import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.concurrent.Executors;
import org.isowatch.core.json.Json;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.dashboard.http.RemoteClient;
import org.isowatch.storage.catalogue.AuditEntry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers a request that was refused or has failed, and audits a refusal of access. */
public record FailureHandler(AuditLog log) implements Handler<RoutingContext> {
  private static final Logger LOG = LoggerFactory.getLogger(FailureHandler.class);

  @Override
  public void handle(RoutingContext request) {
    HttpError error = errorIn(request);
    // Every page asks who is there before it shows the login.
    boolean routine = error.status == 401 && AccessRoutes.ME.equals(request.request().path());

    if (!error.awaitsAudit() || routine || RemoteClient.find(request).isEmpty()) {
      answer(request, error);
      return;
    }
    // The query is left out, as a client may have put its token there.
    String subject =
        request.request().method() + " " + request.request().path() + ": " + error.getMessage();
    String user = AccessControl.nameIn(request);
    Runnable audit = () -> log.add(request, user, "request", subject, AuditEntry.Outcome.REFUSED);
    request
        .vertx()
        .executeBlocking(Executors.callable(audit), false)
        .onComplete(written -> answer(request, error));
  }

  private static HttpError errorIn(RoutingContext request) {
    if (request.failure() instanceof HttpError known) {
      return known;
    }
    if (request.statusCode() == 413) {
      return new HttpError(413, "The body is too large.");
    }
    if ((request.statusCode() >= 400 && request.statusCode() < 500)
        || request.response().closed()) {
      return new HttpError(400, "The request is malformed.");
    }
    LOG.error("Failed to answer {}", request.request().path(), request.failure());
    return new HttpError(500, "The server failed; its log says why.");
  }

  public static void answer(RoutingContext request, HttpError error) {
    if (request.response().headWritten() || request.response().closed()) {
      return;
    }
    if (!request.request().isEnded()) {
      // A body that nobody reads would block the connection's next request.
      request.request().resume();
    }
    if (error.status == 401) {
      request.response().putHeader("WWW-Authenticate", "Bearer realm=\"isowatch\"");
    }
    request.response().setStatusCode(error.status);
    ApiCall.send(request, Json.write(Map.of("error", String.valueOf(error.getMessage()))));
  }
}
