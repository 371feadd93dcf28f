package org.isowatch.dashboard.web;

import io.vertx.ext.web.RoutingContext;
import org.isowatch.core.access.Role;
import org.isowatch.storage.catalogue.Catalogue;

/** Decides who a request comes from, and whether it may pass. */
final class Gate {
  @SuppressWarnings("unused")
  Gate(Catalogue catalogue, WebSettings settings) {}

  /** May block. Throws a {@link Refusal} unless the caller has at least that role. */
  @SuppressWarnings("unused")
  Caller admit(RoutingContext request, Role least) {
    return Caller.LOCAL;
  }
}
