package org.isowatch.dashboard.web;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.api.AlertRoutes;
import org.isowatch.dashboard.api.DeliveryRoutes;
import org.isowatch.dashboard.api.MaintenanceRoutes;
import org.isowatch.dashboard.cap.CapRoutes;
import org.isowatch.dashboard.fleet.DeliveryReports;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.fleet.LivePush;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.DutyTable;
import org.jspecify.annotations.Nullable;

/** Passes the duty operator's orders on to delivery, and shows what became of the messages. */
public final class DutyDesk {
  private final Fleet fleet;
  private final Catalogue catalogue;
  private final LivePush push;
  private final Supplier<URI> publicUrl;
  private final DeliveryReports reports = new DeliveryReports();
  private final List<DutyOrder> unsent = new ArrayList<>();
  private @Nullable Line line;

  /** The way to delivery, which may be another process. */
  public interface Line {
    /** Returns whether the order is known to be on its way. */
    boolean send(DutyOrder order);
  }

  DutyDesk(Fleet fleet, Catalogue catalogue, LivePush push, Supplier<URI> publicUrl) {
    this.fleet = fleet;
    this.catalogue = catalogue;
    this.push = push;
    this.publicUrl = publicUrl;
  }

  void addTo(Routes routes) {
    new AlertRoutes(fleet, catalogue, this::submit).addTo(routes);
    new MaintenanceRoutes(fleet, catalogue.duty(), this::submit).addTo(routes);
    new DeliveryRoutes(reports, this::submit).addTo(routes);
    new CapRoutes(fleet, catalogue.alerts(), publicUrl).addTo(routes);
  }

  /** The pages are served before the broker is up. What was ordered meanwhile goes now. */
  public synchronized void connect(Line toDelivery) {
    line = toDelivery;
    unsent.forEach(toDelivery::send);
    unsent.clear();
  }

  private synchronized Optional<Line> lineOrKeep(DutyOrder order) {
    if (line == null) {
      unsent.add(order);
    }
    return Optional.ofNullable(line);
  }

  private void submit(DutyOrder order) {
    if (!lineOrKeep(order).map(open -> open.send(order)).orElse(true)) {
      throw new HttpError(
          503, "The broker did not confirm this, so it may not take effect. Try again.");
    }
    show(order);
  }

  /** Takes an order that was given here or at another dashboard. */
  public void show(DutyOrder order) {
    DutyTable table = catalogue.duty();
    Acknowledgement seen = order.acknowledgement();
    if (seen != null && table.save(seen)) {
      push.sendAbout(seen.building(), "acknowledgement", seen);
    }
    Optional.ofNullable(order.window()).ifPresent(window -> table.save(window, false));
    Optional.ofNullable(order.cancellation()).ifPresent(window -> table.save(window, true));
    Optional.ofNullable(order.test()).ifPresent(table::save);
  }

  public void show(Delivery delivery) {
    if (catalogue.duty().save(delivery)) {
      // No building has an empty id, so a test is sent only to those who see all.
      push.sendAbout(Objects.requireNonNullElse(delivery.building(), ""), "delivery", delivery);
    }
  }

  public void show(ChannelReport report) {
    reports.update(report);
    push.sendToEach("channels", reports::viewFor);
  }

  /** Writes to disk all that it has been shown. */
  public void flush() {
    catalogue.sync();
  }
}
