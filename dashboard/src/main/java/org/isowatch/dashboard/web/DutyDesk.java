package org.isowatch.dashboard.web;

import java.net.URI;
import java.util.function.Supplier;
import org.isowatch.storage.catalogue.Catalogue;

/** What the duty engineer does about alerts, and what became of their messages. */
public final class DutyDesk {
  private final Fleet fleet;
  private final Catalogue catalogue;

  @SuppressWarnings("unused")
  DutyDesk(Fleet fleet, Catalogue catalogue, LivePush push, Supplier<URI> publicUrl) {
    this.fleet = fleet;
    this.catalogue = catalogue;
  }

  void addTo(Routes routes) {
    new AlertRoutes(fleet, catalogue).addTo(routes);
  }
}
