package org.isowatch.dashboard.web;

import java.util.List;
import java.util.Map;
import org.isowatch.core.reading.Alert;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.Selection;

/** The routes of alerts. */
record AlertRoutes(Fleet fleet, Catalogue catalogue) {

  void addTo(Routes routes) {
    routes.get("/alerts", this::list);
    routes.get("/alerts/:id", this::history);
  }

  private void list(Call call) {
    Selection selection = call.selection();
    fleet.requireKnown(call.query("building"), () -> catalogue.alerts().select(selection, 0, 1));
    call.page("alerts", (offset, limit) -> catalogue.alerts().select(selection, offset, limit));
  }

  private void history(Call call) {
    List<Alert> updates = catalogue.alerts().history(call.id());
    if (updates.isEmpty()) {
      throw Refusal.notFound("alert", call.id());
    }
    call.requireSight(updates.get(0).building(), "alert", call.id());
    call.json(Map.of("updates", updates));
  }
}
