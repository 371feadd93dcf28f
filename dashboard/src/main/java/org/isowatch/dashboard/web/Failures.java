package org.isowatch.dashboard.web;

import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.concurrent.Executors;
import org.isowatch.core.json.Json;
import org.isowatch.storage.catalogue.AuditEntry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers a request that was refused or has failed, and audits a refusal of access. */
record Failures(AuditLog log) implements Handler<RoutingContext> {
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

  @Override
  public void handle(RoutingContext request) {
    Refusal refusal = refusalIn(request);
    // Every page asks who is there before it shows the login.
    boolean routine = refusal.status == 401 && AccessRoutes.ME.equals(request.request().path());
    Visitor visitor = Visitor.find(request).orElse(null);
    if (!refusal.awaitsAudit() || routine || visitor == null) {
      answer(request, refusal);
      return;
    }
    // The query is left out, as a client may have put its token there.
    String subject =
        request.request().method() + " " + request.request().path() + ": " + refusal.getMessage();
    request
        .vertx()
        .executeBlocking(
            Executors.callable(
                () ->
                    log.add(
                        Gate.nameIn(request),
                        visitor,
                        "request",
                        subject,
                        AuditEntry.Outcome.REFUSED)),
            false)
        .onComplete(written -> answer(request, refusal));
  }

  private static Refusal refusalIn(RoutingContext request) {
    if (request.failure() instanceof Refusal known) {
      return known;
    }
    if (request.statusCode() == 413) {
      return new Refusal(413, "The body is too large.");
    }
    if ((request.statusCode() >= 400 && request.statusCode() < 500)
        || request.response().closed()) {
      return new Refusal(400, "The request is malformed.");
    }
    LOG.error("Failed to answer {}", request.request().path(), request.failure());
    return new Refusal(500, "The server failed; its log says why.");
  }

  static void answer(RoutingContext request, Refusal refusal) {
    if (request.response().headWritten() || request.response().closed()) {
      return;
    }
    if (!request.request().isEnded()) {
      // A body that nobody reads would block the connection's next request.
      request.request().resume();
    }
    if (refusal.status == 401) {
      request.response().putHeader("WWW-Authenticate", "Bearer realm=\"isowatch\"");
    }
    request.response().setStatusCode(refusal.status);
    Call.send(request, Json.write(Map.of("error", String.valueOf(refusal.getMessage()))));
  }
}
